import type { ElementSpec } from '@scenewright/core';
import { hitTest } from '../geometry/hit-test.ts';
import { outlineOf } from '../geometry/outline.ts';
import { tracePath } from '../geometry/trace-path.ts';
import type { Mark, Point } from '../marks.ts';
import { flatProjection, linkOf } from './figure-link.ts';
import { unitOf } from './paint-figure.ts';

/** How far from a path a point may be, in CSS pixels. An editor shows the stage smaller than life. */
const SLACK = 8;

const pointsOf = (flat: ArrayLike<number>, x = 0, y = 0): Point[] =>
  Array.from({ length: flat.length / 2 }, (_, at) => ({ x: x + flat[2 * at]!, y: y + flat[2 * at + 1]! }));

function lineOf(mark: Mark | undefined): Point[] {
  if (mark?.type === 'path') return pointsOf(tracePath(mark).line.toArray());
  if (mark?.type !== 'box') return [];
  const points = pointsOf(outlineOf(mark), mark.x, mark.y);
  return [...points, points[0]!];
}

/** Finds a figure's items on the screen. An item's first mark is its outline. */
export const locate: NonNullable<ElementSpec['locate']> = (timeline, element, frame, viewport) => {
  const link = linkOf(timeline, element.id);
  const painted = link.paint(timeline, element, frame, viewport);
  if (!painted) return undefined;
  const { drawing } = painted;
  const projection = link.view ?? flatProjection(painted, viewport);
  return {
    idAt: (point) => hitTest(drawing, projection.toMarks(point), SLACK / unitOf(painted))?.id,
    outlineOf: (id) =>
      lineOf(drawing.items.find((item) => item.id === id)?.marks[0]).map((one) => projection.toViewport(one)),
  };
};
