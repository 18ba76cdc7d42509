import { describeValue, diagnose, type Diagnostic, type Place, type Problem } from '../diagnostics.ts';
import type { Registry } from '../registry.ts';
import type { SceneSnapshotContext } from '../story.ts';
import { isProblem } from './hook-results.ts';
import { Input, InputLog, isPortrait, type DependencyValues } from './inputs.ts';

/** The state of one run of the compiler. */
export interface Compilation {
  readonly registry: Registry;
  readonly cache: Map<string, unknown>;
  readonly shipsCache: boolean;
  readonly load: (url: string, mostBytes?: number) => Promise<ArrayBuffer>;
  readonly diagnostics: Diagnostic[];
  readonly inputs: InputLog;
  report(problem: Problem, place?: Place): void;
  isPortrait(): boolean;
  contextFor(sceneIndex: number, numScenes: number): SceneSnapshotContext;
}

type CacheAndFiles = { readonly [Name in 'cache' | 'shipsCache' | 'load']?: Compilation[Name] | undefined };

/** A mistake made in a loop can repeat 200,000 times; past this many, no more of that severity are listed. */
const MAX_DIAGNOSTICS = 200;

const loadNothing = () =>
  Promise.reject(new Error('the compiler was given no `load` option to read it with'));

export function startCompilation(
  dependencyValues: DependencyValues,
  registry: Registry,
  { cache = new Map<string, unknown>(), load = loadNothing, shipsCache = false }: CacheAndFiles,
): Compilation {
  const { width, height } = dependencyValues.viewport;
  const viewport = { width, height, aspect: width / height };
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0 };
  const inputs = new InputLog();

  function read<Value>(input: number, value: Value): Value {
    inputs.read |= input;
    return value;
  }

  return {
    registry,
    cache,
    shipsCache,
    load,
    diagnostics,
    inputs,
    report(problem, place) {
      // It comes from a plugin's hook, whose caller reports what is thrown here.
      if (!isProblem(problem))
        throw new TypeError(`report was given ${describeValue(problem)}; expected { code, message, fix }.`);
      inputs.read |= Input.mistake;
      const severity = problem.severity ?? 'error';
      const count = ++counts[severity];
      if (count <= MAX_DIAGNOSTICS) diagnostics.push(diagnose(problem, place));
      if (count !== MAX_DIAGNOSTICS + 1) return;
      const message = `There are more than ${MAX_DIAGNOSTICS} ${severity}s; the rest are not listed.`;
      diagnostics.push({ code: 'too-many-diagnostics', severity, message, fix: 'Fix these first.' });
    },
    isPortrait: () => read(Input.portrait, isPortrait(viewport)),
    contextFor: (sceneIndex, numScenes) => ({
      get sceneIndex() {
        return read(Input.order, sceneIndex);
      },
      get numScenes() {
        return read(Input.order, numScenes);
      },
      get viewport() {
        return read(Input.viewport, viewport);
      },
      get variables() {
        return read(Input.variables, dependencyValues.variables ?? {});
      },
      get assetsReady() {
        return read(Input.assetsReady, dependencyValues.assetsReady);
      },
    }),
  };
}
