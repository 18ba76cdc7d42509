import { describeError, mixOf, nearestState, type Frame, type LiveElement } from '@scenewright/core';
import type { Stage } from '@scenewright/core/view';
import { linkOf } from './figure-link.ts';
import type { PaintedFigure } from './paint-figure.ts';

/** How wide the fade at the edge of a clipped figure is, in CSS pixels. */
export const CLIP_FADE = 14;

/** Paints a figure for a view. A painter that throws loses its own figure, not the others. */
export function paintOnStage(
  stage: Pick<Stage, 'timeline' | 'viewport' | 'report'>,
  element: LiveElement,
  frame: Frame,
): PaintedFigure | undefined {
  try {
    return linkOf(stage.timeline, element.id).paint(stage.timeline, element, frame, stage.viewport);
  } catch (error) {
    const message = `it could not be painted: ${describeError(error)}`;
    const problem = { code: 'element-threw', message, fix: 'Check its props against its manual.' };
    stage.report(problem, nearestState(element, mixOf(frame, element)));
    return undefined;
  }
}
