import { expect, it } from 'vitest';
import { expectColor, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./look.fixture.tsx', import.meta.url));

it('shows the background through glass, and an unlit colour as given, compiling nothing on the way', async () => {
  const page = await open('Glass');
  expectColor((await page.picture()).at(0.85, 0.5), [0xf0, 0x80, 0x30], 1);
  const { shaderLinks } = await page.counters();
  const pictureOf = async (progress: number) => {
    await page.seek(progress);
    await page.evaluate('engine.drawn()');
    return page.picture();
  };
  // Glass also reflects a little of its surroundings.
  expectColor((await pictureOf(0.25)).at(0.52, 0.6), [0x00, 0x1a, 0x4d], 24);
  const gradient = await pictureOf(0.5);
  expectColor(gradient.at(0.53, 0.4), [0xa0, 0x20, 0x20], 24);
  expectColor(gradient.at(0.52, 0.6), [0x20, 0xa0, 0x20], 24);
  expect((await pictureOf(1)).at(0.52, 0.6)[2]).toBeGreaterThan(220);
  expect((await page.counters()).shaderLinks).toBe(shaderLinks);
  expect([page.problems, await page.diagnostics()]).toEqual([[], []]);
});

it('lays a contact shadow round a box, with no floor, wherever the box goes', async () => {
  const page = await open('Shadows');
  async function shadow() {
    const { left, right, top, bottom } = (await page.picture()).find(
      ([red, green]) => red > 240 && green < 248,
    );
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  }
  const before = await shadow();
  await page.seek(1);
  const after = await shadow();
  expect([before.x, before.y, after.x, after.y].map((share) => Math.round(share * 20))).toEqual([
    6, 10, 14, 14,
  ]);
});

it('keeps a floor’s colour under coloured surroundings, and widens a shadow that falls from a height', async () => {
  const picture = await (await open('Ground')).picture();
  expectColor(picture.at(0.7, 0.5), [0xe8, 0xd9, 0xc5], 1);
  const row = Array.from({ length: 100 }, (_, step) => picture.at(0.36 + step / 400, 0.4)[0]);
  const darkest = Math.min(...row);
  expect(darkest).toBeLessThan(190);
  // One unit is 20 pixels. three's own filter would take 2.
  expect(row.filter((red) => red > darkest + 3 && red < 0xe8 - 3).length).toBeGreaterThanOrEqual(4);
});
