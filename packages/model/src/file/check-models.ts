import {
  describeError,
  type BrowserStandIns,
  type ElementState,
  type Problem,
  type Timeline,
} from '@scenewright/core';
import { checkNames } from './check-names.ts';
import { openModel } from './inspect-model.ts';
import { modelLoader } from './model-loader.ts';
import type { ModelStructure } from './model-structure.ts';

const isRemote = (url: string): boolean => /^(https?:)?\/\//i.test(url);

/**
 * Reports what a browser would once the story's models had loaded: files that are missing or broken, and names
 * that they lack. It reads local URLs with `fetch`, and skips those of other hosts. Without `browser`, it decodes
 * neither images nor Draco meshes.
 */
export async function checkModels(
  { segments }: Timeline,
  report: (problem: Problem, state: ElementState) => void,
  browser?: BrowserStandIns,
): Promise<void> {
  const structures = new Map<string, ModelStructure | undefined>();
  for (const { url, loader, state, prop } of segments.flatMap(({ assets }) => assets)) {
    if (loader !== modelLoader || isRemote(url) || structures.has(url)) continue;
    try {
      const { structure, problems } = await openModel(url, browser);
      structures.set(url, structure);
      for (const problem of problems) report(problem, state);
    } catch (error) {
      structures.set(url, undefined);
      const message = `${prop}="${url}" could not be loaded: ${describeError(error)}.`;
      const fix = 'Check the URL. A file in public/ is served at the root, as "/name.ext".';
      report({ code: 'asset-failed', message, fix }, state);
    }
  }
  for (const state of segments.flatMap(({ states }) => [...states.values()])) {
    for (const problem of checkNames(state, (url) => structures.get(url))) report(problem, state);
  }
}
