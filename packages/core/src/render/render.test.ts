import { makeHdr, sharedData, useFixtures } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="${fill}" d="M0 0h8v8H0z"/></svg>`;
const hdr = sharedData('environments/spiaggia_di_mondello_1k.hdr');
const files = Object.fromEntries(
  ['red', 'lime', 'blue', 'white'].map((fill) => [`/${fill}.svg`, square(fill)]),
);
const fixtures = useFixtures(new URL('./render.fixture.tsx', import.meta.url), {
  files: { ...files, '/sky': makeHdr(), ...(hdr && { '/beach': readFileSync(hdr) }) },
});

/** Twice as wide as high: with the fixtures' usual camera, the view is 20 units by 10. */
const open = (name, options = {}) =>
  fixtures.open(name, { viewport: { width: 400, height: 200 }, ...options });

const isRed = ([r, g, b]) => r > 100 && g < r / 2 && b < r / 2;
const isGreen = ([r, g, b]) => g > 100 && r < g / 2 && b < g / 2;
const red = async (page) => (await page.picture()).find(isRed);

function expectColor(actual, expected, tolerance = 3) {
  expect(
    Math.max(...actual.map((channel, index) => Math.abs(channel - expected[index]))),
    `got ${actual}`,
  ).toBeLessThanOrEqual(tolerance);
}

async function rerender(page, props) {
  await page.evaluate((props) => window.render(props), props);
  await page.evaluate('engine.drawn()');
  return page.picture();
}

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

  it('draws a thousand different boxes in one call, and in two while they fade', async () => {
    const page = await open('Crowd', { props: { count: 1000 } });
    const drawsAt = async (progress) => {
      const { draws } = await page.counters();
      await page.seek(progress);
      return (await page.counters()).draws - draws;
    };
    expect([await drawsAt(0.1), await drawsAt(0.425)]).toEqual([1, 2]);
  });

  it('fades an assembly as a whole, sorts glass, and passes a group’s transform and opacity down', async () => {
    const page = await open('Fading');
    await page.seek(0.25);
    const fading = await page.picture();
    expectColor(fading.at(0.3, 0.5), [128, 0, 0]);
    expectColor(fading.at(0.72, 0.5), [128, 0, 0]);
    await page.seek(0.5);
    const glass = await page.picture();
    expectColor(glass.at(0.5, 0.5), [128, 0, 64]);
    expectColor(glass.at(0.7, 0.3), [0, 128, 0]);
  });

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
    expect((await rerender(page, { bloom: 1 })).at(...beside)[0]).toBeGreaterThan(
      plain.at(...beside)[0] + 30,
    );
    expect(page.problems).toEqual([]);
  });

  it('compiles no shader after it is ready, whatever later scenes bring', async () => {
    const page = await open('Changing');
    const { shaderLinks } = await page.counters();
    for (const progress of [0.15, 0.29, 0.4, 0.62, 0.66, 1]) await page.seek(progress);
    expect((await page.counters()).shaderLinks).toBe(shaderLinks);
    expect(page.problems).toEqual([]);
  });

  it('is lit by six cube faces, and shows them', async () => {
    const src = ['white', 'white', 'white', 'white', 'lime', 'red'].map((fill) => `/${fill}.svg`);
    const picture = await (await open('Surroundings', { props: { src } })).picture();
    expect([isRed(picture.at(0.3, 0.5)), isGreen(picture.at(0.5, 0.5))]).toEqual([true, true]);
  });

  it.for(['/sky', '/beach'])(
    'reads the HDR %s by its bytes: sky above, sand below',
    async (src, { skip }) => {
      skip(src === '/beach' && !hdr);
      const picture = await (await open('Surroundings', { props: { src, intensity: 0.5 } })).picture();
      const blueness = (x, y) => picture.at(x, y)[2] - picture.at(x, y)[0];
      expect([
        blueness(0.3, 0.05) > 20,
        blueness(0.3, 0.95) < 0,
        blueness(0.5, 0.42) > 20,
        blueness(0.5, 0.58) < 0,
      ]).toEqual([true, true, true, true]);
    },
  );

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

describe('the camera', () => {
  it('frames content of any size and place by default, moves along the sphere, and blends modes and projections', async () => {
    const page = await open('Cameras', { props: { cameras: [null], size: 3000, at: [9000, 0, -500] } });
    const framed = await red(page);
    expect([framed.x, framed.y]).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);
    expect(framed.bottom - framed.top).toSatisfy((height) => height > 0.4 && height < 0.9);

    const orbit = { mode: 'orbit', distance: 8, fov: 60 };
    const cameras = [
      orbit,
      { ...orbit, azimuth: Math.PI },
      { position: [0, 0, 8], fov: 60 },
      { position: [0, 0, 8], fov: 60, projection: 'orthographic' },
      { mode: 'fit', targetId: 'marker', padding: 0.5, azimuth: 0, projection: 'orthographic' },
    ];
    await rerender(page, { cameras });
    // At a steady distance the ball keeps its size; a straight path would pass through it.
    for (const position of [0, 0.5, 1, 1.5, 2.5, 3]) {
      await page.seek(position / 5);
      const { top, bottom } = await red(page);
      expect(bottom - top, `at ${position}`).toBeCloseTo(1 / (8 * Math.tan(Math.PI / 6)), 1);
    }
    await page.seek(1 / 5);
    expect((await page.picture()).find(isGreen).x).toBeLessThan(0.35);
    await page.seek(4 / 5);
    expect((await page.picture()).find(isGreen)).toMatchObject({
      x: expect.closeTo(0.5),
      top: expect.closeTo(0.25),
      bottom: expect.closeTo(0.75),
    });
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
