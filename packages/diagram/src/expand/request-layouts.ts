import type { ExpandContext } from '@scenewright/core';
import { clamp } from '../box.ts';
import { blocksUnder, type Graph, type Layout } from '../layout/graph.ts';
import type { LayoutRequest } from '../layout/lay-out.ts';
import { cachedOrComputed } from '../stored-results.ts';

/** Part of the key under which layouts are stored. Raise it when the same request would be laid out differently. */
const VERSION = 2;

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

/** The region's shape on a typical screen, in coarse steps, so that one stored layout serves every window. */
function nominalAspect({ w, h }: { w: number; h: number }, portrait: boolean): number {
  const aspect = ((portrait ? 0.5 : 16 / 9) * w) / h || 1;
  return Number((2 ** (Math.round(clamp(Math.log2(aspect), -3, 3) * 4) / 4)).toFixed(2));
}

/** A layout for each graph. The layout code is loaded only for those that are not stored. */
export async function requestLayouts(
  graphs: readonly Graph[],
  regions: readonly { w: number; h: number }[],
  context: ExpandContext,
): Promise<Layout[]> {
  const layouts: Layout[] = [];
  const portrait = context.isPortrait();
  for (const run of runsOf(graphs)) {
    // Scenes that differ only in colour or focus are laid out, and stored, once.
    const texts = run.map((index) => JSON.stringify(graphs[index]));
    const distinct = run.filter((_, at) => texts[at] !== texts[at - 1]);
    const request: LayoutRequest = {
      graphs: distinct.map((index) => graphs[index]!),
      aspect: nominalAspect(regions[run.at(-1)!]!, portrait),
      portrait,
    };
    const compute = async () => (await import('../layout/lay-out.ts')).layOut(request, context);
    // A manual layout follows every resize, so storing it would only fill the cache.
    const manual = request.graphs[0]!.root.arrangement.kind === 'manual';
    const results = await (manual
      ? compute()
      : cachedOrComputed(
          context,
          { VERSION, request },
          (schemas) => schemas.layoutsSchema(request.graphs),
          compute,
        ));
    for (const index of run) layouts.push(results[distinct.findLastIndex((first) => first <= index)]!);
  }
  return layouts;
}
