import { compileSegments, type CompiledSegment } from './compile/segment.ts';
import type { Plugin } from './define-plugin.ts';
import { describeError } from './diagnostics.ts';
import { startCompilation, type Compilation } from './expand/compilation.ts';
import { expandComposites, type Expanded } from './expand/expand-composites.ts';
import { changedInputs, Input, type DependencyValues } from './expand/inputs.ts';
import { keyStates, type KeyedStory } from './expand/key-states.ts';
import { readScenes, type SceneNode } from './expand/read-scenes.ts';
import { countUnreadColors } from './kinds/color-reader.ts';
import { loadAllColors } from './kinds/load-all-colors.ts';
import { createRegistry, type Registry } from './registry.ts';
import { sameItems } from './same-items.ts';
import type { Props, Story, Viewport } from './story.ts';
import { createTimeline, type Timeline } from './timeline.ts';

/** How to compile a story. */
export interface CompileOptions {
  readonly plugins?: readonly Plugin[] | undefined;
  /** Accept every element, and add the plugin that it needs. */
  readonly inferPlugins?: boolean | undefined;
  /** Default 1280 × 720. */
  readonly viewport?: Viewport | undefined;
  readonly variables?: Props | undefined;
  /** Default `true`. */
  readonly assetsReady?: boolean | undefined;
  /** Results of composites' slow work, by a hash of its input. Keep it between compilations. */
  readonly cache?: Map<string, unknown> | undefined;
  /** Whether `cache` is going to be shipped beside the site's files, and so may stand in for them. */
  readonly shipsCache?: boolean | undefined;
  /** Reads a file that a composite needs, such as a table. It rejects with the cause, and may refuse more than `mostBytes`. */
  readonly load?: ((url: string, mostBytes?: number) => Promise<ArrayBuffer>) | undefined;
  /**
   * The story's last timeline, so that only what has changed is compiled. Nodes, plugins and variables count as
   * unchanged when they are the same objects. If nothing that it depends on has changed, it is itself the result.
   */
  readonly previous?: Timeline | undefined;
}

/** What each stage of a compilation made, for the same stage of the next to reuse. */
interface Stages {
  readonly story: Story;
  readonly dependencyValues: DependencyValues;
  readonly inputs: number;
  readonly registry: Registry;
  readonly scenes: readonly SceneNode[];
  readonly expanded: Expanded;
  readonly keyed: KeyedStory;
  readonly segments: readonly CompiledSegment[];
}

const stagesOf = new WeakMap<Timeline, Stages>();

/** A registry outlives its compilation and only grows, so it must start again when such a plugin's last element goes. */
function dropsInferredPlugin({ given, plugins }: Registry, before: KeyedStory, now: KeyedStory): boolean {
  const isUsed = ({ elements }: Plugin, { definitions }: KeyedStory) =>
    elements.some((one) => definitions.has(one));
  return plugins.slice(given.length).some((plugin) => isUsed(plugin, before) && !isUsed(plugin, now));
}

/** Fetches the reader of the rarer colours, and tells whether it came. */
async function fetchAllColors(compilation: Compilation): Promise<boolean> {
  try {
    await loadAllColors();
    return true;
  } catch (error) {
    compilation.report({
      code: 'module-failed',
      message: `The code for colours could not be loaded: ${describeError(error)}`,
      fix: 'Reload the page.',
    });
    return false;
  }
}

/** Compiles a story. Mistakes never throw: they become diagnostics, and the rest of the story compiles. */
export async function compileStory(story: Story, options: CompileOptions = {}): Promise<Timeline> {
  const { plugins = [], inferPlugins = false, variables, assetsReady = true, previous } = options;
  const dependencyValues = {
    viewport: { width: 1280, height: 720, ...options.viewport },
    variables,
    assetsReady,
  };
  let earlier = previous && stagesOf.get(previous);
  if (earlier?.registry.infers !== inferPlugins || !sameItems(earlier.registry.given, plugins))
    earlier = undefined;
  const changed = earlier ? changedInputs(earlier.dependencyValues, dependencyValues) : 0;
  if (earlier?.story === story && (earlier.inputs & changed) === 0) return previous!;

  const unreadColors = countUnreadColors();
  const registry = earlier?.registry ?? createRegistry(plugins, inferPlugins);
  const compilation = startCompilation(dependencyValues, registry, options);
  compilation.inputs.changed = changed | Input.mistake;
  for (const diagnostic of story.diagnostics ?? []) compilation.diagnostics.push(diagnostic);
  const scenes = readScenes(story.scenes, compilation, earlier?.scenes);
  if (scenes.length === 0) {
    compilation.report({
      code: 'no-scenes',
      message: 'The story has no scenes.',
      fix: 'Add at least one <Scene key="name">.',
    });
  }
  const expanded = await expandComposites(scenes, compilation, earlier?.expanded);
  const keyed = keyStates(expanded.scenes, compilation, earlier?.keyed);
  const readsMoreColors = countUnreadColors() > unreadColors && (await fetchAllColors(compilation));
  if (readsMoreColors || (earlier && dropsInferredPlugin(registry, earlier.keyed, keyed)))
    return compileStory(story, { ...options, previous: undefined });
  const segments = compileSegments(scenes, keyed, earlier?.segments);
  const timeline = createTimeline(segments, keyed, compilation);
  const inputs = compilation.inputs.read;
  stagesOf.set(timeline, { story, dependencyValues, inputs, registry, scenes, expanded, keyed, segments });
  return timeline;
}
