import { describe, expect, it } from 'vitest';
import { isGreen, isRed, red, rerender, useStages } from '../elements/pictures.fixture.ts';

const open = useStages(new URL('./render.fixture.tsx', import.meta.url));

describe('drawing', () => {
  it('moves 3D and overlays in the same frame, and then rests', async () => {
    const page = await open('Slide');
    expect(await red(page)).toMatchObject({
      x: expect.closeTo(0.3),
      y: expect.closeTo(0.5),
      share: expect.closeTo(0.02, 3),
    });
    const inOneFrame = (progress) =>
      page.evaluate(`{
        const { draws } = readCounters();
        engine.seek(${progress});
        new Promise((done) => requestAnimationFrame(() => done([readCounters().draws - draws, document.querySelector('.sw-box').style.left])));
      }`);
    expect(await inOneFrame(0.25)).toEqual([1, '50%']);
    expect((await red(page)).x).toBeCloseTo(0.5);
    // Passing halfway renders the box, which places it too. This move renders nothing.
    const [draws, left] = await inOneFrame(0.3);
    const { x } = await red(page);
    expect([draws, x > 0.52, parseFloat(left) / 100]).toEqual([1, true, expect.closeTo(x)]);

    const before = await page.counters();
    await page.evaluate('render({})');
    await page.waitForTimeout(400);
    expect(await page.counters()).toEqual(before);
    expect(page.problems).toEqual([]);
  });

  it('compiles no shader after it is ready, whatever later scenes bring', async () => {
    const page = await open('Changing');
    const { shaderLinks } = await page.counters();
    for (const progress of [0.15, 0.29, 0.4, 0.62, 0.66, 1]) await page.seek(progress);
    expect((await page.counters()).shaderLinks).toBe(shaderLinks);
    expect(page.problems).toEqual([]);
  });

  it('follows the pixel ratio up to maxPixelRatio', async () => {
    const page = await open('Slide', { deviceScaleFactor: 3 });
    const width = () => page.locator('canvas').evaluate((canvas) => canvas.width);
    expect(await width()).toBe(800);
    await rerender(page, { canvas: { maxPixelRatio: 1 } });
    expect(await width()).toBe(400);
  });

  it('cuts instead of travelling under reduced motion', async () => {
    const page = await open('Slide', { reducedMotion: 'reduce' });
    await page.seek(0.4);
    expect((await red(page)).x).toBeCloseTo(0.3);
    await page.seek(0.48);
    expect((await red(page)).x).toBeCloseTo(0.7);
  });
});

describe('the page around it', () => {
  it('leaves one live canvas under StrictMode, and nothing after unmounting', async () => {
    const before = (page) =>
      page.addInitScript(
        `addEventListener('scenewright:mount', ({ detail }) => (window.mounts ??= []).push(detail))`,
      );
    const page = await open('Doubled', { before, wait: false });
    expect(await page.evaluate('mounts.map(({ handle }) => handle === engine)')).toEqual([true, true]);
    await page.evaluate('engine.ready');
    expect((await red(page)).x).toBeCloseTo(0.3);
    expect([await page.locator('canvas').count(), (await page.counters()).contexts]).toEqual([1, 1]);
    await page.seek(0.5);
    expect((await red(page)).x).toBeCloseTo(0.7);
    await page.evaluate('unmount()');
    const first = await page.counters();
    for (let round = 0; round < 4; round++)
      await page.evaluate('render(); engine.ready.then(() => { engine.next(); unmount(); })');
    await page.evaluate('render(); unmount()');
    await page.waitForTimeout(200);
    expect(await page.counters()).toMatchObject({ contexts: 0, gpuObjects: 0, listeners: first.listeners });
    expect(page.problems).toEqual([]);
  });

  it('shows thirty reels at once on five contexts', async () => {
    const page = await open('Many', {
      props: { count: 30 },
      viewport: { width: 600, height: 360 },
      wait: false,
    });
    await page.evaluate('Promise.all(reels.map(({ ready }) => ready))');
    const picture = await page.picture();
    const shown = Array.from({ length: 30 }, (_, index) =>
      (index % 2 ? isRed : isGreen)(picture.at(((index % 6) + 0.5) / 6, (Math.floor(index / 6) + 0.5) / 5)),
    );
    expect(shown).toEqual(Array(30).fill(true));
    expect((await page.counters()).contexts).toBe(5);
  });

  it('comes back to the same frame after a lost context', async () => {
    const page = await open('Ground', { props: { castShadow: true, reflectivity: 0.5 } });
    const before = await page.picture();
    await page.evaluate(`new Promise((done) => {
      const canvas = document.querySelector('canvas');
      const lose = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      canvas.addEventListener('webglcontextlost', () => setTimeout(() => lose.restoreContext()));
      canvas.addEventListener('webglcontextrestored', () => engine.drawn().then(done));
      lose.loseContext();
    })`);
    expect((await page.picture()).differenceFrom(before)).toBe(0);
  });

  it('plays its text and shows the fallback without WebGL', async () => {
    const before = (page) => page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
    const page = await open('Slide', { before, props: { canvas: { fallback: 'No 3D here' } } });
    await page.seek(0.5);
    expect((await page.locator('[data-id=caption]').boundingBox()).x).toBeCloseTo(280);
    expect(await page.getByText('No 3D here').isVisible()).toBe(true);
    expect(await page.diagnostics()).toMatchObject([{ code: 'no-webgl', severity: 'warning' }]);
  });

  it('sizes itself and takes clicks in a scaled parent that starts hidden', async () => {
    const page = await open('Clickable', { props: { hidden: true } });
    expect((await page.counters()).draws).toBe(0);
    await page.evaluate('render({})');
    await expect.poll(async () => (await red(page)).x).toBeCloseTo(0.25);
    expect(await page.locator('canvas').evaluate(({ width, height }) => [width, height])).toEqual([400, 200]);
    // Ten pixels to a unit, about (100, 50). The middle is the ring's hole.
    for (const x of [100, 130, 170]) await page.mouse.click(x, 50);
    expect(await page.evaluate('clicks')).toEqual(['group group/ring', 'ball ball']);
  });
});

describe('plugins', () => {
  it('lets a system drive the camera and loop, drops a view that throws, and stills loops on request', async () => {
    const page = await open('Plugged');
    expect((await red(page)).x).toBeCloseTo(0.3);
    expect(await page.diagnostics()).toMatchObject([
      { code: 'view-failed', message: expect.stringMatching(/Faulty.*boom/) },
    ]);
    await expect.poll(() => page.evaluate('clocks.at(-1)')).toBeGreaterThan(0.1);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(() => page.evaluate('clocks.at(-1)')).toBe(0);
    const frames = await page.evaluate('clocks.length');
    await page.waitForTimeout(300);
    expect(await page.evaluate('clocks.length')).toBe(frames);
  });
});
