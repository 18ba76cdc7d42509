import type { Plugin } from '../define-plugin.ts';
import { diagnose, type Diagnostic, type Place, type Problem } from '../diagnostics.ts';
import { createRegistry, type Registry } from '../registry.ts';
import type { Props, SceneSnapshotContext, Viewport } from '../story.ts';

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
  /** Reads a file that a composite needs, such as a table. It rejects with the cause. */
  readonly load?: ((url: string) => Promise<ArrayBuffer>) | undefined;
}

/** Something outside the story that a compilation read. `portrait` is the viewport's orientation alone. */
export type Dependency = 'viewport' | 'portrait' | 'variables' | 'assetsReady';

/** The state of one run of the compiler. */
export interface Compilation {
  readonly registry: Registry;
  readonly cache: Map<string, unknown>;
  readonly load: (url: string) => Promise<ArrayBuffer>;
  readonly diagnostics: Diagnostic[];
  readonly reads: Set<Dependency>;
  report(problem: Problem, place?: Place): void;
  isPortrait(): boolean;
  contextFor(sceneIndex: number, numScenes: number): SceneSnapshotContext;
}

/** A mistake made in a loop can repeat 200,000 times; past this many, no more of that severity are listed. */
const MOST_DIAGNOSTICS = 200;

export function startCompilation(options: CompileOptions): Compilation {
  const { width, height } = options.viewport ?? { width: 1280, height: 720 };
  const viewport = { width, height, aspect: width / height };
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0 };
  const reads = new Set<Dependency>();

  function read<Value>(dependency: Dependency, value: Value): Value {
    reads.add(dependency);
    return value;
  }

  return {
    registry: createRegistry(options.plugins ?? [], options.inferPlugins ?? false),
    cache: options.cache ?? new Map<string, unknown>(),
    load:
      options.load ??
      (() => Promise.reject(new Error('the compiler was given no `load` option to read it with'))),
    diagnostics,
    reads,
    report(problem, place) {
      const severity = problem.severity ?? 'error';
      const count = ++counts[severity];
      if (count <= MOST_DIAGNOSTICS) diagnostics.push(diagnose(problem, place));
      if (count !== MOST_DIAGNOSTICS + 1) return;
      const message = `There are more than ${MOST_DIAGNOSTICS} ${severity}s; the rest are not listed.`;
      diagnostics.push({ code: 'too-many-diagnostics', severity, message, fix: 'Fix these first.' });
    },
    isPortrait: () => read('portrait', height > width),
    contextFor: (sceneIndex, numScenes) => ({
      sceneIndex,
      numScenes,
      get viewport() {
        return read('viewport', viewport);
      },
      get variables() {
        return read('variables', options.variables ?? {});
      },
      get assetsReady() {
        return read('assetsReady', options.assetsReady ?? true);
      },
    }),
  };
}
