import type { Diagnostic, Timeline, Viewport } from '@scenewright/core';
import { sceneToSvg } from '@scenewright/marks/server';
import { compileExports, diagnosticsOf } from './compile-story.ts';
import { load } from './local-files.ts';
import type { Job } from './serve-job.ts';

interface Wanted {
  readonly viewport: Viewport;
  readonly outlines: boolean;
}

interface Drawings {
  readonly scenes: readonly { readonly id: string; readonly svg: string }[];
  readonly diagnostics: readonly Diagnostic[];
}

async function drawScenes(timeline: Timeline, wanted: Wanted, onProblem: (problem: Diagnostic) => void) {
  const scenes = [];
  for (const { id, start } of timeline.scenes) {
    const svg = await sceneToSvg(timeline, { progress: start, whole: true, ...wanted, load, onProblem });
    scenes.push({ id, svg });
    if (svg.includes(' data-id="')) continue;
    const message = `Scene "${id}" has no figure, so its SVG is only its background.`;
    const fix = 'SVG holds flat figures, and neither 3D elements nor text boxes.';
    onProblem({ code: 'nothing-to-draw', severity: 'warning', message, sceneId: id, fix });
  }
  return scenes;
}

/** Draws every scene, of every engine, at rest. */
const svg: Job<Wanted, Drawings> = async (exports, request) => {
  const timelines = await compileExports(exports, request, { viewport: request.input.viewport });
  const diagnostics = await diagnosticsOf(timelines, request);
  const missing = diagnostics.filter(({ code }) => code === 'missing-file');
  function onProblem(problem: Diagnostic): void {
    const url = problem.code === 'asset-failed' && /".*"/.exec(problem.message)?.[0];
    const isKnown =
      (url && missing.some(({ message }) => message.includes(url))) ||
      diagnostics.some(({ message }) => message === problem.message);
    if (!isKnown) diagnostics.push(problem);
  }
  const scenes = [];
  for (const timeline of timelines) scenes.push(...(await drawScenes(timeline, request.input, onProblem)));
  return { scenes, diagnostics };
};

export default svg;
