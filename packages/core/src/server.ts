import { compileStory, type CompileOptions, type Diagnostic, type Timeline } from '@scenewright/compiler';
import { createElement, type ReactNode } from 'react';
import { download } from './assets/download.ts';
import type { Fiber } from './collect/fiber.ts';
import { renderHeadless } from './collect/headless-renderer.ts';
import { readStory, type Collected } from './collect/read-story.ts';
import { sceneWrapperName } from './collect/scene-wrappers.ts';
import { sourceOf } from './collect/source-positions.ts';
import { StoryRoot, type StoryRootProps, type StorySettings } from './collect/story-root.tsx';
import { NO_STAGE } from './player/missing-stage.ts';
import { SceneCanvas } from './player/scene-canvas.tsx';
import { SceneEngine } from './player/scene-engine.tsx';
import { canvasTimelines } from './render/canvas-timelines.ts';
import { checkCanvasElements, checkCanvasSystems } from './render/check-canvas.ts';

export { formatDiagnostic } from '@scenewright/compiler';
export type { Diagnostic, ElementValues, SceneSpan, Snapshot, Timeline } from '@scenewright/compiler';

/** How to compile JSX without a browser. `plugins` defaults to `[corePlugin()]`, and `load` to a fetch. */
export interface CompileScenesOptions extends CompileOptions {
  /** How long to wait for lazy components, in milliseconds. Default 30,000. */
  readonly timeout?: number | undefined;
  /** Warn of a `SceneEngine` that has scenes and no layer to show them in. */
  readonly needsStage?: boolean | undefined;
  /** Called with the speaker's notes of each slide that has some. */
  readonly onNotes?: ((notes: ReactNode) => void) | undefined;
}

const fetchFile = (url: string, mostBytes?: number) => download(url, { mostBytes });

type Found = Collected & { readonly settings: StorySettings; readonly root: Fiber };

function noStage(root: Fiber): Diagnostic {
  let engine: Fiber | null = root;
  while (engine && engine.type !== SceneEngine) engine = engine.return;
  return {
    ...NO_STAGE,
    source: engine ? sourceOf(engine.memoizedProps, engine._debugStack) : undefined,
  };
}

/** Whether the engine at `root` has a `SceneCanvas` of its own with `renderer="canvas"`. */
function drawsOnCanvas({ root, nested }: Found): boolean {
  const pending = [root];
  for (const fiber of pending) {
    if (fiber.type === SceneCanvas) return fiber.memoizedProps.renderer === 'canvas';
    if (!nested.includes(fiber))
      for (let child = fiber.child; child; child = child.sibling) pending.push(child);
  }
  return false;
}

/** The `notes` of the components that stand for scenes, enabled or not. */
function notesUnder(root: Fiber): ReactNode[] {
  const fibers = [root];
  for (const fiber of fibers) for (let child = fiber.child; child; child = child.sibling) fibers.push(child);
  return fibers
    .filter(({ type, memoizedProps }) => sceneWrapperName(type) && memoizedProps.notes)
    .map(({ memoizedProps }) => memoizedProps.notes as ReactNode);
}

function withCanvasWarnings(timeline: Timeline): Timeline {
  const warnings = [...checkCanvasElements(timeline), ...checkCanvasSystems(timeline)];
  canvasTimelines.add(timeline);
  return Object.assign(timeline, { diagnostics: [...timeline.diagnostics, ...warnings] });
}

/** The stories under an engine. One with no scenes of its own, around other engines, is only their page. */
function storiesUnder(root: Fiber): Found[] {
  const collected = readStory(root);
  const inner = collected.nested.flatMap(storiesUnder);
  const { scenes, diagnostics = [] } = collected.story;
  const [first, ...rest] = inner;
  if (scenes.length > 0 || !first) {
    return [
      { ...collected, root, settings: (root.memoizedProps as unknown as StoryRootProps).settings },
      ...inner,
    ];
  }
  const story = { ...first.story, diagnostics: [...diagnostics, ...(first.story.diagnostics ?? [])] };
  return [{ ...first, story, suspended: first.suspended || collected.suspended }, ...rest];
}

/** Compiles every story on a page, in order: one for scenes alone, otherwise one for each engine. */
export async function compilePage(page: ReactNode, options: CompileScenesOptions = {}): Promise<Timeline[]> {
  const { plugins, inferPlugins, variables, timeout = 30_000, load = fetchFile } = options;
  const engine = createElement(SceneEngine, { plugins, inferPlugins, variables }, page);
  const found = await renderHeadless(engine, StoryRoot, timeout, (top) => {
    if (options.onNotes) for (const notes of notesUnder(top)) options.onNotes(notes);
    return storiesUnder(top).map((one) => {
      // Scenes alone get their stage from whoever shows them.
      const lacksStage = options.needsStage && one.root !== top && !one.staged && one.story.scenes.length > 0;
      return { ...one, isFlat: drawsOnCanvas(one), warnings: lacksStage ? [noStage(one.root)] : [] };
    });
  });
  const timelines: Timeline[] = [];
  for (const { story, suspended, settings, warnings, isFlat } of found) {
    const diagnostics = [...(story.diagnostics ?? []), ...warnings];
    if (suspended) {
      const message = `Part of the story was still suspended after ${timeout} ms, and is left out.`;
      const fix = 'Check that its lazy imports and promises settle.';
      diagnostics.push({ code: 'still-loading', severity: 'error', message, fix });
    }
    const timeline = await compileStory({ ...story, diagnostics }, { ...options, ...settings, load });
    timelines.push(isFlat ? withCanvasWarnings(timeline) : timeline);
  }
  return timelines;
}

/** Compiles scenes, or the first story of a page, without a browser. Components render; effects do not run. */
export async function compileScenes(story: ReactNode, options: CompileScenesOptions = {}): Promise<Timeline> {
  const [first] = await compilePage(story, options);
  return first!;
}
