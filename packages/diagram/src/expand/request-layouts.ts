import type { ExpandContext } from '@scenewright/core';
import { clamp, type Pair } from '../box.ts';
import { blocksUnder, type Graph, type Layout } from '../layout/graph.ts';
import type { LayoutRequest } from '../layout/lay-out.ts';
import { cachedOrComputed } from '../stored-results.ts';
import type { Typesetting } from '../text/typesetting.ts';
import type { SceneGraph } from './build-graph.ts';
import { typicalScreen } from './typical-screen.ts';

/** Part of the key under which layouts are stored. Raise it when the same request would be laid out differently. */
const VERSION = 4;

/** Scenes are laid out together while they share some block and the root keeps its kind of arrangement. */
function runsOf(graphs: readonly Graph[]): number[][] {
  const runs: number[][] = [];
  let seen = new Set<string>();
  graphs.forEach(({ root }, index) => {
    const ids = blocksUnder(root).map(({ id }) => id);
    const sameKind = root.arrangement.kind === graphs[index - 1]?.root.arrangement.kind;
    if (!sameKind || !ids.some((id) => seen.has(id))) {
      runs.push([]);
      seen = new Set();
    }
    runs.at(-1)!.push(index);
    for (const id of ids) seen.add(id);
  });
  return runs;
}

/** The nearest of `count` steps to each doubling. */
const inSteps = (value: number, count: number): number => 2 ** (Math.round(Math.log2(value) * count) / count);

/** The region's size on a typical screen, in coarse steps, so that one stored layout serves every window. */
function nominalRegion({ w, h }: { w: number; h: number }, portrait: boolean): Pair {
  const [width, height] = typicalScreen(portrait);
  const aspect = inSteps(clamp((width * w) / (height * h) || 1, 1 / 8, 8), 8);
  const tall = height * inSteps(clamp(h, 1 / 8, 1), 4);
  return [Math.round(tall * aspect), Math.round(tall)];
}

/** All that another typesetting of a scene depends on. There is none if the author has sized anything that holds text. */
function textsOf({ measured, labels }: SceneGraph): unknown[] | undefined {
  const all = [...measured.values()];
  if (all.some(({ member, frame, content }) => frame ?? (member.props.size && content.size[0] > 0)))
    return undefined;
  return [
    all.map(({ shape, nodeText, content }) => [shape, nodeText, content.size]),
    labels.map((label) => label?.lines.map(({ text }) => text)),
  ];
}

/**
 * A layout for each scene. The layout code is loaded only for those that are not stored.
 * `retypeset` measures a scene again, with its text set in another way.
 */
export async function requestLayouts(
  scenes: readonly SceneGraph[],
  regions: readonly { w: number; h: number }[],
  retypeset: (scene: number, typesetting: Typesetting) => SceneGraph,
  context: ExpandContext,
): Promise<Layout[]> {
  const layouts: Layout[] = [];
  const portrait = context.isPortrait();
  const graphs = scenes.map(({ graph }) => graph);
  const texts = scenes.map(textsOf);
  for (const run of runsOf(graphs)) {
    // Scenes that differ only in colour or focus are laid out, and stored, once.
    const keys = run.map((index) => JSON.stringify([graphs[index], texts[index]]));
    const distinct = run.filter((_, at) => keys[at] !== keys[at - 1]);
    const request: LayoutRequest = {
      graphs: distinct.map((index) => graphs[index]!),
      region: nominalRegion(regions[run.at(-1)!]!, portrait),
    };
    const graphsIn = distinct.every((index) => texts[index])
      ? (typesetting: Typesetting) => distinct.map((index) => retypeset(index, typesetting).graph)
      : undefined;
    const compute = async () => (await import('../layout/lay-out.ts')).layOut(request, graphsIn, context);
    // A manual layout follows every resize, so storing it would only fill the cache.
    const manual = request.graphs[0]!.root.arrangement.kind === 'manual';
    const results = await (manual
      ? compute()
      : cachedOrComputed(
          context,
          { VERSION, request, portrait, texts: distinct.map((index) => texts[index]) },
          (schemas) => schemas.layoutsSchema(request.graphs),
          compute,
        ));
    for (const index of run) layouts.push(results[distinct.findLastIndex((first) => first <= index)]!);
  }
  return layouts;
}
