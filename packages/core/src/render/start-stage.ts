import { describeError, type ElementState, type Timeline } from '@scenewright/compiler';
import type { CanvasPresentation } from '../collect/canvas-contract.ts';
import { presentationOf, type Presentation } from '../collect/define-element.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import { hasFittedGroup } from '../elements/primitives/is-fitted.ts';
import type { Engine } from '../engine/engine.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';
import type { ToneMappingName, ViewLoader } from '../collect/view-contract.ts';

/** `SceneCanvas`'s props, read afresh for each frame. */
export interface CanvasSettings {
  readonly maxPixelRatio: number;
  readonly minPixelRatio: number;
  readonly toneMapping: ToneMappingName;
}

/** How a timeline's elements are shown, without those whose view has nothing to do in it. */
function presentationsIn({ definitions, segments }: Timeline): Presentation[] {
  return [...definitions].flatMap((definition) => {
    const presentation = presentationOf(definition);
    const { usesView } = presentation;
    const usesIt = (state: ElementState) => state.definition === definition && usesView!(state.props);
    return !usesView || segments.some(({ states }) => [...states.values()].some(usesIt)) ? presentation : [];
  });
}

/** The views and systems that a timeline needs. */
export function viewLoadersOf(timeline: Timeline): ViewLoader[] {
  const views = presentationsIn(timeline).flatMap(({ view }) => view ?? []);
  return [...new Set([...views, ...(timeline.plugins as Plugin[]).flatMap(({ systems }) => systems ?? [])])];
}

/** The same for `renderer="canvas"`. */
export function canvasViewsOf({ definitions }: Timeline): CanvasPresentation[] {
  return [...definitions].flatMap((definition) => presentationOf(definition).canvas ?? []);
}

/** Whether a timeline has anything to draw on a canvas. */
export function needsStage({ definitions, plugins }: Timeline): boolean {
  return (
    [...definitions].map(presentationOf).some(({ view, passiveView }) => view && !passiveView) ||
    (plugins as Plugin[]).some(({ systems = [] }) => systems.length > 0)
  );
}

export function hasClicks({ segments }: Timeline): boolean {
  return segments.some(({ states }) =>
    [...states.values()].some(({ props }) => typeof props.onClick === 'function'),
  );
}

/** What `startStageWhenNeeded` imports for a timeline. */
export function stageImportsOf(timeline: Timeline, isFlat: boolean): string[] {
  if (!needsStage(timeline)) return [];
  if (isFlat)
    return ['./run-canvas-stage.ts', ...canvasViewsOf(timeline).flatMap(({ imports }) => imports ?? [])];
  const declarations = [...presentationsIn(timeline), ...(timeline.plugins as Plugin[])];
  const fitting = hasFittedGroup(timeline) ? ['../elements/primitives/fit-group.ts'] : [];
  const clicks = hasClicks(timeline) ? ['./bind-clicks.ts'] : [];
  return ['./run-stage.ts', ...fitting, ...clicks, ...declarations.flatMap(({ imports }) => imports ?? [])];
}

/** Loads a renderer and starts drawing into `host`, if and when the story has something to draw. `isFlat` chooses Canvas 2D. */
export function startStageWhenNeeded(
  engine: Engine,
  host: HTMLElement,
  settings: CanvasSettings,
  isFlat: boolean,
  onUnavailable: () => void,
): () => void {
  async function load(): Promise<() => () => void> {
    // Side by side with the renderer, rather than after it. It reports those that fail.
    const timeline = engine.timeline.value!;
    const loaders = isFlat ? canvasViewsOf(timeline).map(({ view }) => view) : viewLoadersOf(timeline);
    void Promise.allSettled(loaders.map(async (loadView) => loadView()));
    const runStage = isFlat
      ? (await import('./run-canvas-stage.ts')).runStage
      : (await import('./run-stage.ts')).runStage;
    return () => runStage(engine, host, settings);
  }

  return loadWhenNeeded(engine, needsStage, load, (error) => {
    onUnavailable();
    const reason = describeError(error);
    engine.diagnostics.report(
      isFlat
        ? {
            code: 'no-canvas',
            severity: 'warning',
            message: `The canvas could not start (${reason}), so figures are shown as SVG.`,
            fix: 'Reload the page.',
          }
        : {
            code: 'no-webgl',
            severity: 'warning',
            message: `WebGL could not start (${reason}), so the story plays without its 3D.`,
            fix: 'Use a browser with WebGL 2, or give SceneCanvas a fallback.',
          },
    );
  });
}

/** Device pixels for each CSS pixel in this frame. `largest` is the most that the canvas can hold. */
export function pixelRatioOf({ resolution }: Engine, settings: CanvasSettings, largest: number): number {
  const full = Math.min(devicePixelRatio, settings.maxPixelRatio, largest);
  return Math.max(full * resolution.scale, Math.min(full, settings.minPixelRatio));
}
