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

it.each([...easeNames, ...spellings, ...configured])('%s is the curve that GSAP gives', (name) => {
  const [ours, theirs] = [parseEase(name)!, gsap.parseEase(name)];
  for (let step = 1; step < 97; step++) expect(ours(step / 97)).toBeCloseTo(theirs(step / 97), 9);
});

it('knows every name that GSAP does', () => {
  const names = Object.keys((gsap.parseEase as unknown as () => object)());
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name) => !/^(steps|SteppedEase)$/.test(name) && !parseEase(name))).toEqual([]);
});

it.each(['', 'power9', 'sine.sideways', 'back.out(x)', 'steps(0)', 'constructor'])('refuses "%s"', (name) => {
  expect(parseEase(name)).toBeUndefined();
});
