import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutLabels } from './lay-out-labels.ts';

const SPACE = { width: 390, height: 600 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const label = fc.record({
  x: between(0, 1),
  y: between(0, 1),
  wish: fc.record({
    x: between(-1, 2),
    y: between(-1, 2),
    dx: between(-200, 200),
    dy: between(-200, 200),
    side: between(-1, 1),
  }),
  opacity: fc.constant(1),
  size: fc.record({ width: between(30, 180), height: between(20, 50) }),
});

it('keeps labels inside the viewport and off each other', () => {
  const holds = fc.property(fc.array(label, { maxLength: 10 }), (labels) => {
    const boxes = layOutLabels(labels, SPACE);
    boxes.forEach((box, index) => {
      expect(Math.abs(box.x - SPACE.width / 2) + box.width / 2).toBeLessThanOrEqual(SPACE.width / 2);
      expect(Math.abs(box.y - SPACE.height / 2) + box.height / 2).toBeLessThanOrEqual(SPACE.height / 2);
      for (const other of boxes.slice(0, index)) {
        const across = Math.abs(box.x - other.x) - (box.width + other.width) / 2;
        expect(Math.max(across, Math.abs(box.y - other.y) - (box.height + other.height) / 2)).toBeGreaterThan(
          0,
        );
      }
    });
  });
  fc.assert(holds, { numRuns: 500, seed: 1 });
});

it('leaves a lone label where it wishes to be, and parts two evenly', () => {
  const one = {
    x: 0.2,
    y: 0.5,
    wish: { x: 0.5, y: 0.5, dx: 10, dy: 0, side: 1 },
    opacity: 1,
    size: { width: 100, height: 30 },
  };
  expect(layOutLabels([one], SPACE)).toMatchObject([{ x: 255, y: 300 }]);
  expect(layOutLabels([one, one], SPACE).map(({ y }) => y)).toEqual([282, 318]);
});
