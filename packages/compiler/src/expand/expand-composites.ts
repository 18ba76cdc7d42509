import type { ElementDefinition } from '../define-element.ts';
import { describeValue, type Problem } from '../diagnostics.ts';
import { providerOf } from '../registry.ts';
import { sameItems } from '../same-items.ts';
import type { ElementNode, SceneSnapshotContext, StoryNode } from '../story.ts';
import type { Compilation } from './compilation.ts';
import { findComposites, placeOf, replaceComposites, type Site } from './find-composites.ts';
import { hashJson } from './hash.ts';
import { assertExpanded, hookFailure, MalformedResult } from './hook-results.ts';
import type { Work } from './inputs.ts';
import { readElement } from './read-element.ts';
import { readingAt, type Reading } from './read-props.ts';
import type { SceneNode } from './read-scenes.ts';

/** A composite in one of its scenes. */
export interface Appearance {
  readonly sceneId: string;
  readonly node: ElementNode;
  /** Reading from it makes the story compile again when what was read changes. */
  readonly context: SceneSnapshotContext;
  /** The scene's setting with this id, its own or carried. Asking makes the composite expand again when that changes. */
  setting(id: string): ElementNode | undefined;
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
  /** The bytes of a file, of at most `mostBytes`. It rejects with a cause that completes "could not be loaded: ...". */
  readonly load: (url: string, mostBytes?: number) => Promise<ArrayBuffer>;
  /** Runs `compute` once for each distinct `input`. Both must be JSON, so that a build can store the result. */
  cached<Result>(input: unknown, compute: () => Result | Promise<Result>): Promise<Result>;
  /** Whether a build is going to ship those results, which can then spare the page a file that `load` has read. */
  readonly shipsCache?: boolean;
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

/** A composite's sites, in story order, and what it expanded to in each. */
interface Composite {
  readonly sites: { readonly site: Site; readonly sceneIndex: number }[];
  /** The ids of the settings that its expansion asked for. */
  settingIds: Set<string>;
  expansion?: Work<Expansion>;
}

/** A scene whose composites have been replaced. */
export interface ExpandedScene {
  readonly id: string;
  /** The same array as in the last compilation if none has changed. */
  readonly elements: readonly ElementNode[];
  readonly unexpanded: readonly ElementNode[];
  readonly sites: readonly Site[];
  readonly results: Expansion;
}

export interface Expanded {
  readonly scenes: readonly ExpandedScene[];
  readonly composites: ReadonlyMap<ElementDefinition, ReadonlyMap<string, Composite>>;
}

const settingOf = ({ elements }: Pick<SceneNode, 'elements'>, id: string): ElementNode | undefined =>
  elements.find(({ definition }) => definition.setting === id);

function appearanceOf(scene: SceneNode, node: ElementNode, reading: Reading, asked: Set<string>): Appearance {
  return {
    sceneId: scene.id,
    node,
    context: reading.context,
    setting(id) {
      asked.add(id);
      return settingOf(scene, id);
    },
    create(child) {
      const element = readElement(child, reading, 1, true);
      return typeof element === 'object' ? element : undefined;
    },
    report: (problem, ...path) => reading.compilation.report(problem, path.reduce(placeOf, reading.place)),
  };
}

const NOT_EXPANDED = 'it could not be expanded';

/** What `expand` gave, without the entries that are malformed. */
function readExpansion(result: unknown, appearances: readonly Appearance[]): Expansion {
  if (!Array.isArray(result))
    throw new MalformedResult(
      'expand',
      describeValue(result),
      'a list with one entry for each of its scenes',
    );
  if (result.length !== appearances.length) {
    appearances[0]!.report({
      code: 'expansion-length',
      severity: 'warning',
      message: `its expand gave a list of ${result.length}; expected ${appearances.length}, one entry for each of its scenes.`,
      fix: 'Return appearances.map(…), with undefined for a scene that it is left out of.',
    });
  }
  return appearances.map((appearance, index) => {
    const node: unknown = result[index];
    try {
      if (node !== undefined) assertExpanded(node);
      return node;
    } catch (error) {
      appearance.report(hookFailure(NOT_EXPANDED, error));
      return undefined;
    }
  });
}

async function expandOne(
  definition: ElementDefinition,
  id: string,
  appearances: readonly Appearance[],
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
    // To the end of the map, which so lists its entries from the least recently used.
    const result = cache.get(key) as Result;
    cache.delete(key);
    cache.set(key, result);
    return result;
  }

  try {
    const expansion: unknown = await definition.expand!(appearances, {
      id,
      options: providerOf(registry, definition)?.options,
      load: compilation.load,
      isPortrait: () => compilation.isPortrait(),
      cached,
      shipsCache: compilation.shipsCache,
    });
    return readExpansion(expansion, appearances);
  } catch (error) {
    appearances[0]!.report(hookFailure(NOT_EXPANDED, error));
    return [];
  }
}

function groupSites(sitesByScene: readonly (readonly Site[])[]): Expanded['composites'] {
  const composites = new Map<ElementDefinition, Map<string, Composite>>();
  sitesByScene.forEach((sites, sceneIndex) => {
    for (const site of sites) {
      const byId = composites.get(site.node.definition) ?? new Map<string, Composite>();
      const composite = byId.get(site.id) ?? { sites: [], settingIds: new Set() };
      composites.set(site.node.definition, byId.set(site.id, composite));
      // A second one in the same scene is a duplicate id, which keying reports.
      if (composite.sites.at(-1)?.sceneIndex !== sceneIndex) composite.sites.push({ site, sceneIndex });
    }
  });
  return composites;
}

/** A carried setting is the same node in many scenes, so the scenes' ids count too. */
function signatureOf(
  { sites }: Composite,
  scenes: readonly Pick<SceneNode, 'id' | 'elements'>[],
  settingIds: Set<string>,
): unknown[] {
  return sites.flatMap(({ site, sceneIndex }) => {
    const scene = scenes[sceneIndex]!;
    return [site.node, scene.id, ...Array.from(settingIds, (id) => settingOf(scene, id))];
  });
}

/** Replaces each outermost composite with its expansion. One that is unchanged in all its scenes is not run again. */
export async function expandComposites(
  scenes: readonly SceneNode[],
  compilation: Compilation,
  earlier?: Expanded,
): Promise<Expanded> {
  const { inputs } = compilation;
  const unchanged = new Map(earlier?.scenes.map((scene) => [scene.unexpanded, scene]));
  const sitesByScene = scenes.map((scene) => unchanged.get(scene.elements)?.sites ?? findComposites(scene));
  const composites = groupSites(sitesByScene);

  const resultOf = new Map<Site, ElementNode | undefined>();
  // One at a time, so that diagnostics come in the same order on every run.
  for (const [definition, byId] of composites) {
    for (const [id, composite] of byId) {
      const before = earlier?.composites.get(definition)?.get(id);
      const same =
        before &&
        sameItems(
          signatureOf(before, earlier!.scenes, before.settingIds),
          signatureOf(composite, scenes, before.settingIds),
        );
      if (before) composite.settingIds = before.settingIds;
      let expansion = same ? before.expansion : undefined;
      if (!expansion || !inputs.reuses(expansion)) {
        const appearances = composite.sites.map(({ site: { node, place }, sceneIndex }) => {
          const context = compilation.contextFor(sceneIndex, scenes.length);
          return appearanceOf(
            scenes[sceneIndex]!,
            node,
            readingAt(compilation, context, place),
            composite.settingIds,
          );
        });
        expansion = inputs.end(inputs.begin(), await expandOne(definition, id, appearances, compilation));
      }
      composite.expansion = expansion;
      composite.sites.forEach(({ site }, order) => resultOf.set(site, expansion.value[order]));
    }
  }

  const expanded = scenes.map((scene, index) => {
    const sites = sitesByScene[index]!;
    const results = sites.map((site) => (resultOf.has(site) ? resultOf.get(site) : site.node));
    const before = unchanged.get(scene.elements);
    if (before && sameItems(before.results, results)) return before;
    let next = 0;
    const elements = sites.length > 0 ? replaceComposites(scene, () => results[next++]) : scene.elements;
    return { id: scene.id, elements, unexpanded: scene.elements, sites, results };
  });
  return { scenes: expanded, composites };
}
