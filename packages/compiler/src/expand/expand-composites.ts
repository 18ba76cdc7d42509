import type { ElementDefinition } from '../define-element.ts';
import { describeError, describeValue, type Place, type Problem } from '../diagnostics.ts';
import type { ElementNode, SceneSnapshotContext, StoryNode } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { hashJson } from './hash.ts';
import { siblingNamer } from './name-siblings.ts';
import { readElement } from './read-element.ts';
import type { Reading } from './read-props.ts';
import type { SceneNode } from './read-scenes.ts';

/** A composite in one of its scenes. */
export interface Appearance {
  readonly sceneId: string;
  readonly node: ElementNode;
  /** Reading from it makes the story compile again when what was read changes. */
  readonly context: SceneSnapshotContext;
  /** Validates a generated child and fills in its defaults. One with an error gives `undefined`. */
  create(child: StoryNode): ElementNode | undefined;
  /** Reports a problem of the composite or, given the way down to it, of an element under it. */
  report(problem: Problem, ...path: ElementNode[]): void;
}

/** What `expand` gets besides the appearances. */
export interface ExpandContext {
  /** The composite's full id. */
  readonly id: string;
  /** The options of the plugin that provides it. */
  readonly options: unknown;
  /** Whether the viewport is taller than wide. Unlike `context.viewport`, it does not change on every resize. */
  isPortrait(): boolean;
  /** The bytes of a file. It rejects with a cause that completes "could not be loaded: ...". */
  readonly load: (url: string) => Promise<ArrayBuffer>;
  /** Runs `compute` once for each distinct `input`. Both must be JSON, so that a build can store the result. */
  cached<Result>(input: unknown, compute: () => Result | Promise<Result>): Promise<Result>;
}

type Expansion = readonly (ElementNode | undefined)[];

/**
 * Sees a composite in all of its scenes at once, and returns what stands in its place in each: usually
 * the same node with other children, or `undefined` to leave it out of that scene.
 */
export type Expand = (
  appearances: readonly Appearance[],
  context: ExpandContext,
) => Expansion | Promise<Expansion>;

/** The appearances of one composite, and the list and index where each one's result goes. */
interface Composite {
  readonly appearances: Appearance[];
  readonly slots: [siblings: (ElementNode | undefined)[], index: number][];
}

type Composites = Map<ElementDefinition, Map<string, Composite>>;

const placeOf = (parent: Place, { definition, id, source }: ElementNode): Place => ({
  name: definition.name,
  id,
  source,
  parent,
});

function appearanceOf(sceneId: string, node: ElementNode, reading: Reading): Appearance {
  return {
    sceneId,
    node,
    context: reading.context,
    create(child) {
      const element = readElement(child, reading, 1, true);
      return typeof element === 'object' ? element : undefined;
    },
    report: (problem, ...path) => reading.compilation.report(problem, path.reduce(placeOf, reading.place)),
  };
}

function findComposites(
  siblings: readonly ElementNode[],
  sceneId: string,
  parentId: string | undefined,
  outer: Reading,
  found: Composites,
): void {
  const nameOf = siblingNamer(sceneId, parentId);
  siblings.forEach((node, index) => {
    const { definition } = node;
    const id = nameOf(node);
    if (!definition.expand && node.children.length === 0) return;
    const reading = { ...outer, place: placeOf(outer.place, node) };
    if (!definition.expand) return findComposites(node.children, sceneId, id, reading, found);
    const byId = found.get(definition) ?? new Map<string, Composite>();
    const composite = byId.get(id) ?? { appearances: [], slots: [] };
    found.set(definition, byId.set(id, composite));
    // A second one in the same scene is a duplicate id, which keying reports.
    if (composite.appearances.at(-1)?.sceneId === sceneId) return;
    composite.appearances.push(appearanceOf(sceneId, node, reading));
    composite.slots.push([siblings as ElementNode[], index]);
  });
}

async function expandOne(
  definition: ElementDefinition,
  id: string,
  { appearances }: Composite,
  compilation: Compilation,
): Promise<Expansion> {
  const { cache, registry } = compilation;
  /** Appearances that are expanded side by side often ask for the same result before it is there. */
  const pending = new Map<string, Promise<unknown>>();

  async function cached<Result>(input: unknown, compute: () => Result | Promise<Result>): Promise<Result> {
    const key = `${definition.name}:${hashJson(input)}`;
    if (!cache.has(key)) {
      if (!pending.has(key)) pending.set(key, Promise.resolve(compute()));
      cache.set(key, await pending.get(key));
    }
    return cache.get(key) as Result;
  }

  try {
    const expansion: unknown = await definition.expand!(appearances, {
      id,
      options: registry.providerOf(definition)?.options,
      load: compilation.load,
      isPortrait: () => compilation.isPortrait(),
      cached,
    });
    if (Array.isArray(expansion)) return expansion as Expansion;
    throw new TypeError(`its expand gave ${describeValue(expansion)} instead of a list`);
  } catch (error) {
    const message = `it could not be expanded: ${describeError(error)}`;
    appearances[0]!.report({ code: 'element-threw', message, fix: 'Check its props against its manual.' });
    return [];
  }
}

/** Replaces each outermost composite with its expansion, in place. */
export async function expandComposites(
  scenes: readonly SceneNode[],
  compilation: Compilation,
): Promise<void> {
  const found: Composites = new Map();
  for (const scene of scenes) findComposites(scene.elements, scene.id, undefined, scene.reading, found);

  const withGaps = new Set<(ElementNode | undefined)[]>();
  // One at a time, so that diagnostics come in the same order on every run.
  for (const [definition, byId] of found) {
    for (const [id, composite] of byId) {
      const expansion = await expandOne(definition, id, composite, compilation);
      composite.slots.forEach(([siblings, index], order) => {
        siblings[index] = expansion[order];
        if (!expansion[order]) withGaps.add(siblings);
      });
    }
  }
  for (const siblings of withGaps) {
    let kept = 0;
    for (const node of siblings) if (node) siblings[kept++] = node;
    siblings.length = kept;
  }
}
