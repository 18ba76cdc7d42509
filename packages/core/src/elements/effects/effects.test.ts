import { expect, it } from 'vitest';
import { expectColor, rerender, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./effects.fixture.tsx', import.meta.url));

it('blurs what is far from the focus, and leaves the rest sharp', async () => {
  const page = await open('Depths', { props: { depthOfField: 2 } });
  // Three pixels outside and inside each square's top edge.
  const edges = (picture: Awaited<ReturnType<typeof rerender>>) =>
    [
      picture.at(0.25, 0.285)[0],
      picture.at(0.25, 0.315)[0],
      picture.at(0.75, 0.285)[1],
      picture.at(0.75, 0.315)[1],
    ].map((value) => (value < 3 ? 'off' : value > 252 ? 'on' : 'between'));
  expect(edges(await page.picture())).toEqual(['off', 'on', 'between', 'between']);
  const refocused = await rerender(page, { depthOfField: 2, focus: [0, 0, -15] });
  expect(edges(refocused)).toEqual(['between', 'between', 'off', 'on']);
  expect(page.problems).toEqual([]);
});

it('darkens a crease, and no open surface', async () => {
  const page = await open('Corner', { props: { ambientOcclusion: true } });
  const picture = await page.picture();
  expect(picture.at(0.5, 0.74)[0]).toBeLessThan(200);
  expectColor(picture.at(0.5, 0.4), [255, 255, 255]);
  expectColor(picture.at(0.5, 0.88), [255, 255, 255]);
  expect(page.problems).toEqual([]);
});
