import { expect, it } from 'vitest';
import { expectColor, isRed, rerender, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./floor.fixture.tsx', import.meta.url));

it('casts shadows, reflects, fogs and blooms', async () => {
  const page = await open('Ground');
  const plain = await page.picture();
  // The light comes from the left at 45 degrees, so the ball's shadow falls 1.5 units to the right.
  const [lit] = plain.at(0.62, 0.5);
  const shadowed = await rerender(page, { castShadow: true });
  expect(shadowed.at(0.62, 0.5)[0]).toBeLessThan(lit / 2);
  expectColor(shadowed.at(0.38, 0.5), plain.at(0.38, 0.5));
  expect(isRed(plain.at(0.5, 0.71))).toBe(false);
  expect(isRed((await rerender(page, { reflectivity: 1 })).at(0.5, 0.71))).toBe(true);
  expect((await rerender(page, { fog: true })).at(0.5, 0.26)[2]).toBeGreaterThan(200);
  const beside = [0.5, 0.1];
  expect((await rerender(page, { bloom: 1 })).at(...beside)[0]).toBeGreaterThan(plain.at(...beside)[0] + 30);
  expect(page.problems).toEqual([]);
});
