import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const { open } = useFixtures(new URL('./host-page.fixture.tsx', import.meta.url));

it('keeps overlays in front of the canvas, unless they are given a lower z-index', async () => {
  const page = await open('HandMade');
  const inFront = [];
  for (const props of [{ canvas: 1 }, { canvas: 20 }, { canvasLast: true }, { canvas: 3, overlay: 2 }]) {
    await page.evaluate(`unmount(), render(${JSON.stringify(props)}), engine.ready`);
    inFront.push(await page.evaluate('document.elementFromPoint(50, 50).tagName'));
  }
  expect(inFront).toEqual(['BUTTON', 'BUTTON', 'BUTTON', 'DIV']);
});
