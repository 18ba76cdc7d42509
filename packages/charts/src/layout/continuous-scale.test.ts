import { expect, it } from 'vitest';
import { continuousScale, continuousTicks, niceDomain } from './continuous-scale.ts';

it('places values, finds them again, and keeps a gap a gap', () => {
  const linear = continuousScale('linear', [0, 50], 300, 100);
  expect([linear.place(25), linear.invert(100), linear.place(NaN)]).toEqual([200, 50, NaN]);
  const log = continuousScale('log', [1, 1000], 0, 300);
  expect([log.place(10), log.invert(200), log.place(0)]).toEqual([
    expect.closeTo(100),
    expect.closeTo(100),
    -Infinity,
  ]);
});

it.each([
  [[1, 10], 10, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  [[0.1, 10], 5, [0.1, 0.2, 0.5, 1, 2, 5, 10]],
  [[1, 1000], 5, [1, 3, 10, 30, 100, 300, 1000]],
  [[1e4, 1], 3, [1, 10, 100, 1000, 1e4]],
  [[21, 24], 3, [21, 22, 23, 24]],
])('gives a log axis over %j about %i ticks', (domain, count, ticks) => {
  expect(continuousTicks('log', domain, count)).toEqual(ticks);
});

it('puts the ticks of a time axis at midnight in UTC', () => {
  const days = [1, 2, 3, 4].map((day) => Date.UTC(2024, 2, day));
  expect(continuousTicks('time', [days[0] - 1000, days[3] + 1000], 3)).toEqual(days);
});

it('widens a domain to round values', () => {
  expect(niceDomain([-3, 97])).toEqual([-10, 100]);
});
