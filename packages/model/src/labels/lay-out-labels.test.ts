import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layOutLabels } from './lay-out-labels.ts';

const SPACE = { width: 390, height: 600 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const label = fc.record({
  x: between(0, 1),
  y: between(0, 1),
  preferred: fc.record({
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
    const boxes = layOutLabels(labels, SPACE, []);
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
    preferred: { x: 0.5, y: 0.5, dx: 10, dy: 0, side: 1 },
    opacity: 1,
    size: { width: 100, height: 30 },
  };
  expect(layOutLabels([one], SPACE, [])).toMatchObject([{ x: 255, y: 300 }]);
  expect(layOutLabels([one, one], SPACE, []).map(({ y }) => y)).toEqual([282, 318]);
});

describe('beside text', () => {
  const WIDE = { width: 1280, height: 720 };
  const size = { width: 100, height: 30 };
  const pointing = (x: number, y: number, dx: number, dy: number) => {
    const anchor = { x: x / WIDE.width, y: y / WIDE.height };
    return { ...anchor, preferred: { ...anchor, dx, dy, side: 0 }, opacity: 1, size };
  };
  const text = { x: 900, y: 300, width: 400, height: 200, opacity: 1 };

  it('labels stop short of it, on the side of their anchor', () => {
    const labels = [pointing(500, 300, 250, 0), pointing(900, 600, 0, -350), pointing(200, 600, 0, -350)];
    expect(layOutLabels(labels, WIDE, [text])).toMatchObject([
      { x: 630, y: 300 },
      { x: 900, y: 423 },
      { x: 200, y: 250 },
    ]);
  });

  it('a label makes way by degrees as the text fades in', () => {
    const heightAt = (opacity: number) =>
      layOutLabels([pointing(900, 600, 0, -277)], WIDE, [{ ...text, opacity }])[0]!.y;
    expect([0, 0.125, 0.25].map(heightAt)).toEqual([323, 373, 423]);
  });

  it('no label covers it, wherever it points', () => {
    const holds = fc.property(fc.array(label, { maxLength: 3 }), (labels) => {
      for (const { x, y, width, height } of layOutLabels(labels, WIDE, [text])) {
        const across = Math.abs(x - text.x) - (width + text.width) / 2;
        expect(Math.max(across, Math.abs(y - text.y) - (height + text.height) / 2)).toBeGreaterThan(0);
      }
    });
    fc.assert(holds, { numRuns: 1000, seed: 1 });
  });
});
