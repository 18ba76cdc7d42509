import { gsap } from 'gsap';
import { expect, it } from 'vitest';
import { easeNames, parseEase } from './ease.ts';

const spellings = ['power2', 'Power3.easeOut', 'Sine.easeInOut', 'linear', 'back', 'elastic', 'bounce'];
const configured = [
  'back.in(3)',
  'back.inOut(0.5)',
  'back(2)',
  'elastic.out(1.5, 0.4)',
  'elastic.in(0.5)',
  'elastic.inOut(1,0.2)',
  'elastic.out(1, 0)',
  'steps(1)',
  'steps(5)',
  'steps(4, true)',
];

const gsapNames = easeNames.filter((name) => name !== 'spring');

it.each([...gsapNames, ...spellings, ...configured])('%s is the curve that GSAP gives', (name) => {
  const [ours, theirs] = [parseEase(name)!, gsap.parseEase(name)];
  for (let step = 1; step < 97; step++) expect(ours(step / 97)).toBeCloseTo(theirs(step / 97), 9);
});

it('knows every name that GSAP does', () => {
  const names = Object.keys((gsap.parseEase as unknown as () => object)());
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name) => !/^(steps|SteppedEase)$/.test(name) && !parseEase(name))).toEqual([]);
});

it('gives a spring that starts from rest, overshoots by its bounce and settles', () => {
  const peakOf = (name: string) =>
    Math.max(...Array.from({ length: 1001 }, (_, step) => parseEase(name)!(step / 1000)));
  // A damping ratio of 0.6 overshoots by exp(-0.75π).
  expect(peakOf('spring')).toBeCloseTo(1 + Math.exp(-0.75 * Math.PI), 3);
  expect(peakOf('spring(0)')).toBeCloseTo(1, 9);
  expect(parseEase('spring')!(0.001)).toBeCloseTo(0, 3);
  expect(parseEase('spring')!(0.999)).toBeCloseTo(1, 4);
});

it('gives a CSS curve', () => {
  // Halfway along the curve, each coordinate is 3/8 of the sum of the control points', plus 1/8.
  expect(parseEase('cubic-bezier(0.2, 0.8, 0, 1.2)')!(0.2)).toBeCloseTo(0.875, 9);
});

it.each([
  ...['', 'power9', 'sine.sideways', 'back.out(x)', 'steps(0)', 'constructor'],
  ...['spring(1)', 'spring.in', 'cubic-bezier(0, 0, 1)', 'cubic-bezier(0, 0, 1.1, 1)'],
])('refuses "%s"', (name) => {
  expect(parseEase(name)).toBeUndefined();
});
