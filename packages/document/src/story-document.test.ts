import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const deckWith = (label: string) =>
  JSON.stringify({
    scenewright: 1,
    uses: ['@scenewright/slides', '@scenewright/diagram'],
    story: [
      {
        type: 'SlidePlayer',
        props: { inferPlugins: true, renderer: 'canvas' },
        children: [
          {
            type: 'Slide',
            key: 'plan',
            children: [{ type: 'Heading', children: ['The <b>plan</b>'] }, { type: 'script' }],
          },
          {
            type: 'Slide',
            key: 'flow',
            children: [
              {
                type: 'Diagram',
                props: { id: 'd' },
                children: [{ type: 'DiagramNode', props: { id: 'a', label, color: '#ff0000' } }],
              },
            ],
          },
        ],
      },
    ],
  });

const site = useFixtures(new URL('./story-document.fixture.tsx', import.meta.url), {
  files: { '/first.json': deckWith('Shop'), '/second.json': deckWith('Market') },
});

it('plays a fetched deck without its mistake, and keeps the slide when the document changes', async () => {
  const viewport = { width: 320, height: 180 };
  const page = await site.open('Fetched', {
    props: { url: '/first.json' },
    viewport,
    reducedMotion: 'reduce',
    wait: false,
  });
  await page.getByRole('heading', { name: 'The <b>plan</b>' }).first().waitFor();
  await page.evaluate('engine.ready');
  expect(await page.diagnostics()).toMatchObject([{ code: 'unsafe-markup' }]);

  const redShare = async () => (await page.picture()).find(([r, g, b]) => r > 150 && g < 80 && b < 80).share;
  expect(await redShare()).toBe(0);
  await page.keyboard.press('ArrowRight');
  await expect.poll(redShare).toBeGreaterThan(0);
  await expect.poll(() => page.sceneId()).toBe('flow');

  await page.evaluate(`render({ url: '/second.json' })`);
  await page.getByText('Market').first().waitFor({ state: 'attached' });
  expect(await page.sceneId()).toBe('flow');
});
