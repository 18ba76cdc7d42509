import { heldBack, useFixtures } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';

const site = useFixtures(new URL('./scrolling.fixture.tsx', import.meta.url), { scrollbars: true });
const { open } = site;

const scrollY = (page) => page.evaluate('scrollY');
const arrivesAt = (page, progress) => expect.poll(page.progress).toBeCloseTo(progress, 6);

async function scrollTo(page, y, progress) {
  await page.evaluate(`scrollTo(0, ${y})`);
  await arrivesAt(page, progress);
}

/** Waits until the story is at a progress, and that scene's text is all that shows. */
async function landsOn(page, progress, text) {
  await arrivesAt(page, progress);
  await expect.poll(() => page.locator('.sw-box[data-shown]').allTextContents()).toEqual([text]);
}

describe('scrolling', () => {
  it('follows a real wheel forwards and back', async () => {
    const page = await open('Page');
    await page.mouse.wheel(0, 1500);
    await arrivesAt(page, 0.375);
    expect(await page.sceneId()).toBe('b');
    await page.mouse.wheel(0, -1100);
    await arrivesAt(page, 0.1);
    expect(page.problems).toEqual([]);
  });

  it('takes its length from scroll units or from the number of scenes', async () => {
    const page = await open('Page', { props: { pixelsPerUnit: 0.5, pacing: { scrollUnits: 600 } } });
    const height = () => page.locator('.sw-scroll').evaluate((node) => node.clientHeight);
    expect(await height()).toBe(4 * 300 + 360);
    await page.evaluate(`render({ scrollHeightMode: 'scene-count', pixelsPerScene: 1200 })`);
    await expect.poll(height).toBe(4 * 1200 + 360);
  });

  it('trails the scroll position by its smoothing, and not at all with none', async () => {
    const afterJump = `scrollTo(0, 2000); new Promise((done) => addEventListener('scroll', () => done(engine.progress), { once: true }))`;
    expect(await (await open('Page', { props: { smoothing: 0 } })).evaluate(afterJump)).toBe(0.5);
    const page = await open('Page', { props: { smoothing: 0.2 } });
    expect(await page.evaluate(afterJump)).toBe(0);
    await arrivesAt(page, 0.5);
  });

  it('stays put when the window changes height, as under an address bar', async () => {
    const page = await open('Page');
    await scrollTo(page, 1500, 0.375);
    await page.setViewportSize({ width: 640, height: 300 });
    await page.nextFrame();
    expect(await page.progress()).toBe(0.375);

    // On a phone the window's height changes while `vh` does not, and the page goes on scrolling.
    await page.addStyleTag({ content: ':root { --sw-stage-height: 300px }' });
    await page.setViewportSize({ width: 640, height: 240 });
    await scrollTo(page, 1600, 0.4);
    // `dvh` follows the bar, and nothing can make a desktop browser show that.
    expect(await page.locator('style[data-href*=scenewright]').textContent()).not.toMatch(/\ddv[hb]/);
  });

  it('keeps the scene and re-fits regions when the device turns', async () => {
    const page = await open('Page');
    await scrollTo(page, 1000, 0.25);
    await page.setViewportSize({ width: 360, height: 640 });
    await expect
      .poll(async () => (await page.getByText('Scene b').boundingBox()).y)
      .toBeCloseTo(0.4 * 640, 0);
    expect(await page.progress()).toBe(0.25);
  });

  it('comes back to the same place after a reload, in the story or past it', async () => {
    const page = await open('Page', { props: { hash: true } });
    await scrollTo(page, 2600, 0.65);
    // The browser finds the place by itself only if the story happens to compile before the page has loaded.
    for (const restoration of ['manual', 'auto']) {
      await page.evaluate(`history.scrollRestoration = '${restoration}'`);
      await page.reload();
      await page.evaluate('engine.ready');
      expect([await page.progress(), await scrollY(page)]).toEqual([0.65, 2600]);
      await landsOn(page, 0.65, 'Scene c');
    }
    await scrollTo(page, 5200, 1);
    await page.reload();
    await page.evaluate('engine.ready');
    expect([await page.progress(), await scrollY(page)]).toEqual([1, 5200]);
  });

  it('opens at a #scene link, follows later ones, and keeps the URL current with `hash`', async () => {
    const page = await open('Page', { hash: '#c', props: { hash: true, above: 500 } });
    expect([await page.sceneId(), await scrollY(page)]).toEqual(['c', 2500]);
    await landsOn(page, 0.5, 'Scene c');
    await page.evaluate(`location.hash = 'a'`);
    await expect.poll(() => scrollY(page)).toBe(500);
    await scrollTo(page, 3600, 0.775);
    expect(new URL(page.url()).hash).toBe('#d');
  });

  it('follows a dragged scrollbar', async () => {
    const page = await open('Page');
    await page.mouse.move(633, 25);
    await page.mouse.down();
    await page.mouse.move(633, 150, { steps: 5 });
    await page.mouse.up();
    await page.nextFrame();
    const top = await scrollY(page);
    expect(top).toSatisfy((pixels) => pixels > 2000 && pixels < 2800);
    await landsOn(page, top / 4000, 'Scene c');
  });

  it('is in step with the page after an image above it loads late', async () => {
    const image = heldBack('<svg xmlns="http://www.w3.org/2000/svg" width="100" height="700"/>');
    site.server.files['/late.svg'] = image;
    const page = await open('Page');
    await page.evaluate(`render({ image: '/late.svg' })`);
    await scrollTo(page, 2000, 0.5);
    image.release();
    await page.locator('img').evaluate((node) => node.decode());
    await page.nextFrame();
    await arrivesAt(page, ((await scrollY(page)) - 700) / 4000);
    await scrollTo(page, 3700, 0.75);
  });

  it('stays in step when content above the stage grows late', async () => {
    const page = await open('Page');
    await page.addStyleTag({ content: '* { overflow-anchor: none }' });
    await scrollTo(page, 2000, 0.5);
    await page.evaluate(`render({ above: 400 })`);
    await arrivesAt(page, 0.4);
  });

  it('moves the page when it is told to seek, and keeps the scene when a recompile adds one before it', async () => {
    const page = await open('Page');
    await page.seek(0.625);
    expect(await scrollY(page)).toBe(2500);
    await page.evaluate(`render({ extra: true })`);
    await expect.poll(() => scrollY(page)).toBe(3500);
    await arrivesAt(page, 0.7);
    expect(await page.sceneId()).toBe('c');
  });

  it('does not pull back a viewer who is past the story when it recompiles', async () => {
    const page = await open('Page');
    await scrollTo(page, 5500, 1);
    await page.evaluate(`render({ pacing: { hold: 0.5 } })`);
    await page.nextFrame();
    expect(await scrollY(page)).toBe(5500);
  });

  it('snaps to the nearer scene, but lets the viewer out at the end', async () => {
    const page = await open('Page', { props: { snap: true } });
    await scrollTo(page, 1700, 0.5);
    expect(await scrollY(page)).toBe(2000);
    await scrollTo(page, 2300, 0.5);
    await expect.poll(() => scrollY(page)).toBe(2000);
    await scrollTo(page, 3400, 0.85);
    await page.waitForTimeout(600);
    expect(await scrollY(page)).toBe(3400);
  });

  it('advances by itself as far as `max`, scrolling the page with it', async () => {
    const page = await open('Page', { props: { pacing: { autoAdvance: { duration: 0.3, max: 0.6 } } } });
    await arrivesAt(page, 0.15);
    expect(await scrollY(page)).toBe(600);
    const { animationFrames } = await page.counters();
    await page.waitForTimeout(300);
    expect((await page.counters()).animationFrames - animationFrames).toBeLessThanOrEqual(1);
  });
});

describe('autoAdvance', () => {
  it.each([
    [true, 0],
    [false, 1],
  ])(
    'with pauseOnScroll %s goes on for %d s of the second after a scroll, and then in any case',
    async (pauseOnScroll, seconds) => {
      const autoAdvance = { duration: 10, pauseOnScroll };
      const before = (page) => page.clock.install();
      const page = await open('Page', { before, props: { smoothing: 0, pacing: { autoAdvance } } });
      await page.clock.pauseAt(Date.now() + 600_000);
      await scrollTo(page, 2100, 0.525);
      // A scene is a quarter of the story, so a second is a fortieth.
      const played = async () => ((await page.progress()) - 0.525) * 40;
      await page.clock.runFor(1000);
      expect(await played()).toBeCloseTo(seconds, 1);
      await page.clock.runFor(1200);
      expect(await played()).toBeCloseTo(pauseOnScroll ? 1 : 2.2, 1);
      await page.getByRole('button', { name: 'Pause' }).dispatchEvent('click');
      await page.clock.runFor(1000);
      expect(await played()).toBeCloseTo(pauseOnScroll ? 1 : 2.2, 1);
    },
  );
});

describe('other pages', () => {
  it('drives two stories separately, by wheel and by keyboard', async () => {
    const page = await open('Two');
    await page.evaluate('second.ready');
    await scrollTo(page, 4360 + 1000, 1);
    await expect.poll(() => page.evaluate('second.progress')).toBe(0.25);
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => page.evaluate('second.progress')).toBe(0.5);
    await page.keyboard.press('ArrowUp');
    expect(await page.evaluate('[engine.destination, second.destination]')).toEqual([1, 0.25]);
  });

  it.each([{}, { byRef: true }, { scale: 0.5 }])('plays in a scrolling panel %j', async (props) => {
    const page = await open('Panel', { props });
    expect(await page.locator('.sw-stage').evaluate((node) => node.clientHeight)).toBe(200);
    await page.evaluate('panel.scrollTop = 1500');
    await arrivesAt(page, 0.375);
    await page.seek(0.75);
    expect(await page.evaluate('panel.scrollTop')).toBe(3000);
  });

  it('sits under a sticky header', async () => {
    const page = await open('UnderHeader');
    await scrollTo(page, 2000, 0.5);
    expect(await page.locator('.sw-stage').boundingBox()).toMatchObject({ y: 60, height: 300 });
  });
});

describe('the keyboard', () => {
  it('steps through scenes, loses no fast press, and goes to both ends', async () => {
    const page = await open('Page');
    for (const key of ['ArrowRight', 'Space', 'PageDown']) await page.keyboard.press(key);
    await arrivesAt(page, 0.75);
    for (const key of ['ArrowUp', 'Shift+Space']) await page.keyboard.press(key);
    await arrivesAt(page, 0.25);
    await page.keyboard.press('End');
    await landsOn(page, 1, 'Scene d');
    await page.keyboard.press('Home');
    await arrivesAt(page, 0);
  });

  it('leaves the key to the page at the last scene', async () => {
    const page = await open('Page');
    await page.seek(1);
    await page.keyboard.press('PageDown');
    await expect.poll(() => scrollY(page)).toBeGreaterThan(4100);
  });

  it('is silent while someone types', async () => {
    const page = await open('Page');
    await page.getByLabel('Field a').click();
    await page.keyboard.type('a b');
    await page.keyboard.press('ArrowRight');
    await page.nextFrame();
    expect([await page.getByLabel('Field a').inputValue(), await page.progress()]).toEqual(['a b', 0]);
  });
});
