import { mixOf, nearestState, type LiveElement } from '@scenewright/core';
import type { CanvasViewFactory } from '@scenewright/core/view';
import { flatPlacement, flatProjection, linkOf } from '../figure/figure-link.ts';
import type { PaintedFigure } from '../figure/paint-figure.ts';
import { CLIP_FADE, paintOnStage } from '../figure/paint-on-stage.ts';
import type { Mark, Rect } from '../marks.ts';
import { FlatSpace } from '../svg/flat-space.ts';
import { drawArea, drawDots, drawPath } from './draw-lines.ts';
import { drawPolygons } from './draw-polygons.ts';
import { drawArc, drawBox } from './draw-solids.ts';
import { Labels } from './labels.ts';
import { createContext, type Pen } from './pen.ts';

function drawMark(pen: Pen, labels: Labels, mark: Mark): void {
  switch (mark.type) {
    case 'box':
      return drawBox(pen, mark);
    case 'arc':
      return drawArc(pen, mark);
    case 'path':
      return drawPath(pen, mark);
    case 'area':
      return drawArea(pen, mark);
    case 'dots':
      return drawDots(pen, mark);
    case 'polygons':
      return drawPolygons(pen, mark);
    case 'text':
      return labels.drawText(pen, mark);
    case 'icon':
      return labels.drawIcon(pen, mark);
  }
}

/** Erases what lies outside a region, and fades what is near its edges. */
function cutToRegion(context: CanvasRenderingContext2D, { x, y, width, height }: Rect): void {
  context.globalAlpha = 1;
  context.globalCompositeOperation = 'destination-in';
  for (const [across, down] of [
    [width, 0],
    [0, height],
  ] as const) {
    const gradient = context.createLinearGradient(x, y, x + across, y + down);
    const fade = Math.min(CLIP_FADE / (across + down), 0.5);
    [0, fade, 1 - fade, 1].forEach((at, stop) => gradient.addColorStop(at, stop % 3 ? '#000' : '#0000'));
    context.fillStyle = gradient;
    context.fillRect(x, y, width, height);
  }
}

/** Draws every diagram and chart of a stage face on, in Canvas 2D. */
const canvasView: CanvasViewFactory = (stage) => {
  const labels = new Labels(stage);
  const invalidate = () => stage.invalidate();
  /** A clipped figure is drawn here first, so that its cut erases nothing of the others. */
  let spare: CanvasRenderingContext2D | undefined;

  function drawFigure(context: CanvasRenderingContext2D, painted: PaintedFigure, clock: number): void {
    const pen = {
      context,
      space: new FlatSpace(flatPlacement(painted)),
      pixelRatio: stage.pixelRatio,
      clock,
    };
    context.save();
    context.lineCap = context.lineJoin = 'round';
    context.textAlign = 'left';
    context.direction = 'ltr';
    context.textRendering = 'geometricPrecision';
    context.imageSmoothingQuality = 'high';
    for (const item of painted.drawing.items) {
      for (const mark of item.marks) {
        const opacity = Math.min((item.opacity ?? 1) * (mark.opacity ?? 1), 1) * painted.opacity;
        if (!(opacity > 0)) continue;
        context.globalAlpha = opacity;
        drawMark(pen, labels, mark);
        if (mark.type === 'path' && mark.flow) stage.keepLooping();
      }
    }
    if (painted.drawing.clip) cutToRegion(context, painted.region);
    context.restore();
  }

  function drawClipped(painted: PaintedFigure, clock: number): void {
    const { context, viewport } = stage;
    const { width, height } = context.canvas;
    spare ??= createContext();
    const { canvas } = spare;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    spare.setTransform(context.getTransform());
    spare.clearRect(0, 0, viewport.width, viewport.height);
    drawFigure(spare, painted, clock);
    context.drawImage(canvas, 0, 0, viewport.width, viewport.height);
  }

  return {
    draw(elements, frame) {
      const shown: { element: LiveElement; painted: PaintedFigure }[] = [];
      for (const element of stage.printing ? [] : elements) {
        const painted = paintOnStage(stage, element, frame);
        if (painted) shown.push({ element, painted });
      }
      for (const { element, painted } of shown.sort((a, b) => a.painted.z - b.painted.z)) {
        linkOf(stage.timeline, element.id).view = { ...flatProjection(painted, stage.viewport), invalidate };
        labels.typeface = painted.typeface;
        labels.files.owner = nearestState(element, mixOf(frame, element));
        if (painted.drawing.clip) drawClipped(painted, frame.clock);
        else drawFigure(stage.context, painted, frame.clock);
      }
    },
    dispose() {
      labels.dispose();
      if (spare) spare.canvas.width = 0;
    },
  };
};

export default canvasView;
