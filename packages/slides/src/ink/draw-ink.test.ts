import { expect, it } from 'vitest';
import { MAX_POINTS, pathOf, startStroke, undoStroke } from './draw-ink.ts';
import { clearStrokes, createInk } from './ink.ts';

it('undoes and clears on one slide only', () => {
  const ink = createInk();
  ['a', 'a', 'b'].forEach((slide, order) => startStroke(ink, slide, [order / 4, 0]));
  const left = () => ink.strokes.get().map(({ slide, points }) => `${slide} ${points[0]![0]}`);
  undoStroke(ink, 'a');
  expect(left()).toEqual(['a 0', 'b 0.5']);
  clearStrokes(ink, 'a');
  expect(left()).toEqual(['b 0.5']);
});

it('drops the oldest strokes past its limit', () => {
  const ink = createInk();
  ink.strokes.set([{ slide: 'old', points: Array.from({ length: MAX_POINTS - 1 }, () => [0, 0] as const) }]);
  const extend = startStroke(ink, 'new', [0, 0]);
  expect(ink.strokes.get()).toHaveLength(2);
  extend([1, 1]);
  expect(ink.strokes.get().map(({ slide, points }) => [slide, points.length])).toEqual([['new', 2]]);
});

it('draws a tap as a dot', () => {
  expect(pathOf([[0.5, 0.25]], 200, 100)).toBe('M100 25Q100 25 100 25');
});
