import { expect, it } from 'vitest';
import { Resolution } from './resolution.ts';

const REFRESH = 1 / 60;

/** Moves for some frames, each taking the whole refreshes that `cost` needs at its share of the pixels. */
function move(resolution: Resolution, frames: number, cost: (pixels: number) => number): number[] {
  return Array.from({ length: frames }, () => {
    resolution.markMoved();
    resolution.observe(Math.ceil(cost(resolution.scale ** 2) / REFRESH) * REFRESH);
    return resolution.scale;
  });
}

const slowGpu = (pixels: number) => 0.06 * pixels;

it('stays at full size on a fast GPU, whatever stalls now and then', () => {
  let frame = 0;
  expect(new Set(move(new Resolution(), 500, () => (++frame % 5 ? 0.01 : 0.3)))).toEqual(new Set([1]));
});

it('goes down as far as a slow GPU needs, is back at rest, and starts the next move low', () => {
  const resolution = new Resolution();
  const scales = move(resolution, 400, slowGpu);
  expect(scales.filter((scale) => scale === 0.5).length).toBeGreaterThan(360);
  expect(Math.min(...scales)).toBe(0.5);
  resolution.observe(0.05);
  expect(resolution.scale).toBe(0.5);
  resolution.observe(0.11);
  expect(resolution.scale).toBe(1);
  expect(move(resolution, 2, slowGpu)).toEqual([1, 0.5]);
});

it('is back at full size within a second of a stall', () => {
  const resolution = new Resolution();
  expect(move(resolution, 22, () => 0.1).at(-1)).toBeLessThan(0.5);
  expect(move(resolution, 60, () => 0.005).at(-1)).toBe(1);
});

it('gives up where fewer pixels do not help', () => {
  const scales = move(new Resolution(), 1000, () => 0.03);
  expect(new Set(scales.slice(30))).toEqual(new Set([1]));
});
