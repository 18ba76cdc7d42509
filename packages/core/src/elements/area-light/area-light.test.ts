import { it } from 'vitest';
import { expectColor, rerender, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./area-light.fixture.tsx', import.meta.url));

it('lights a shape and the floor by how much of their sky it fills, on the side that it faces', async () => {
  // The form factor of a square that is twice as wide as it is far away: 0.554.
  const share = ((4 / Math.PI) * Math.atan(Math.SQRT1_2)) / Math.SQRT2;
  const grey = Array(3).fill(255 * (1.055 * share ** (1 / 2.4) - 0.055));
  const page = await open('Softbox');
  expectColor((await page.picture()).at(0.5, 0.5), grey, 6);
  expectColor((await rerender(page, { floor: true })).at(0.5, 0.5), grey, 6);
  expectColor((await rerender(page, { floor: true, facing: 1 })).at(0.5, 0.5), [0, 0, 0]);
});
