import { useFixtures } from '@scenewright/testing';
import { expect } from 'vitest';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="${fill}" d="M0 0h8v8H0z"/></svg>`;
const squares = Object.fromEntries(
  ['red', 'lime', 'blue', 'white'].map((fill) => [`/${fill}.svg`, square(fill)]),
);

/** Opens a module's fixtures in pages twice as wide as high: with `tenHigh`, the view is 20 units by 10. */
export function useStages(module: URL, files = {}) {
  const fixtures = useFixtures(module, { files: { ...squares, ...files } });
  return (name, options = {}) => fixtures.open(name, { viewport: { width: 400, height: 200 }, ...options });
}

export const isRed = ([r, g, b]) => r > 100 && g < r / 2 && b < r / 2;
export const isGreen = ([r, g, b]) => g > 100 && r < g / 2 && b < g / 2;
export const red = async (page) => (await page.picture()).find(isRed);

export function expectColor(actual, expected, tolerance = 3) {
  expect(
    Math.max(...actual.map((channel, index) => Math.abs(channel - expected[index]))),
    `got ${actual}`,
  ).toBeLessThanOrEqual(tolerance);
}

export async function rerender(page, props) {
  await page.evaluate((props) => window.render(props), props);
  await page.evaluate('engine.drawn()');
  return page.picture();
}
