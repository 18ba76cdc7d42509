import {
  cutShort,
  heldBack,
  inTurn,
  sharedData,
  status,
  useFixtures,
  type Picture,
} from '@scenewright/testing';
import { compressedModel, galleryModel, greenTexturedModel } from '@scenewright/testing/models';
import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import type { Page } from 'playwright-core';
import { PerspectiveCamera } from 'three';
import { beforeEach, describe, expect, it } from 'vitest';
import { boneOracle } from './bone-oracle.fixture.ts';
import { io, skinnedToyDocument, toy, toyGltf } from './toy.fixture.ts';

const models = sharedData('models');
const glb = await toy();
const { json, bin } = await toyGltf();
const textured = {
  ...json,
  images: [{ uri: 'gone.png' }],
  textures: [{ source: 0 }],
  materials: (json.materials as object[]).map((material) => ({ ...material, emissiveTexture: { index: 0 } })),
};

const robot = galleryModel('robot');
const made = {
  '/made/Robot.glb': readFileSync(robot),
  '/made/Robot-draco.glb': await compressedModel(robot, 'draco'),
  '/made/Robot-meshopt.glb': await compressedModel(robot, 'meshopt'),
  '/made/green-png.glb': await greenTexturedModel(galleryModel('hat'), 'png'),
  '/made/green-webp.glb': await greenTexturedModel(galleryModel('hat'), 'webp'),
  '/made/green-ktx2.glb': await greenTexturedModel(galleryModel('hat'), 'ktx2'),
};

/** In each set one animated model, the walker, comes in several encodings. */
const SETS = [
  {
    name: 'our own models',
    files: Object.keys(made),
    counts: [6, 3],
    walker: 'Robot',
    path: robot,
    moving: {
      src: '/made/Robot.glb',
      clip: 'Walk',
      bone: 'Foot.L',
      camera: { position: [5, 1, 1], target: [0, 0.6, 0] },
    },
    movesAlong: 'x',
  },
  {
    name: 'the sample models',
    files: (models ? readdirSync(models, { recursive: true, encoding: 'utf8' }) : [])
      .filter((name) => /\.gl(b|tf)$/.test(name))
      .map((name) => `/models/${name}`),
    counts: [11, 5],
    walker: 'Fox',
    path: models && `${models}/Fox.glb`,
    moving: {
      src: '/models/Fox.glb',
      clip: 'Run',
      bone: 'b_Head_05',
      camera: { position: [260, 70, 90], target: [0, 40, 0] },
    },
    movesAlong: 'y',
  },
];

const fixtures = useFixtures(new URL('./drawing.fixture.tsx', import.meta.url), {
  folders: models ? { '/models/': models } : {},
  files: {
    ...made,
    '/toy.glb': glb,
    '/skinned.glb': await io.writeBinary(skinnedToyDocument()),
    '/cut.glb': glb.slice(0, 2000),
    '/page.glb': '<!doctype html><p>Not found',
    '/toy.bin': bin,
    '/no-texture.gltf': JSON.stringify(textured),
    '/no-bin.gltf': JSON.stringify({ ...json, buffers: [{ uri: 'gone.bin', byteLength: 8 }] }),
  },
});

const SMALL = { viewport: { width: 320, height: 180 } };
type Rgb = readonly [number, number, number];
const isLit = ([red, green, blue]: Rgb) => red + green + blue > 12;
const isRed = ([red, green, blue]: Rgb) => red > green + 40 && red > blue + 40;
const isGreen = ([red, green, blue]: Rgb) => green > red + 20 && green > blue + 20;
const isBlue = ([red, green, blue]: Rgb) => blue > red + 80 && blue > green + 80;
const isMagenta = ([red, green, blue]: Rgb) => red > green + 80 && blue > green + 80;

async function goTo(page: Page, progress: number): Promise<void> {
  await page.evaluate(`engine.seek(${progress}), engine.drawn()`);
}

describe.each(SETS)('$name', ({ files, counts, walker, path, moving, movesAlong }) => {
  beforeEach(({ skip }) => skip(!path));

  it('all fit their region, under a strict CSP and with no other host, and every encoding looks alike', async () => {
    const hosts = new Set<string>();
    async function before(page: Page): Promise<void> {
      // On every answer, since a worker takes its policy from its own script.
      await page.context().route('**', async (route) => {
        hosts.add(new URL(route.request().url()).origin);
        if (!/^\/$|\.js$/.test(new URL(route.request().url()).pathname)) return route.continue();
        const response = await route.fetch();
        const policy = "script-src 'self' 'wasm-unsafe-eval'";
        await route.fulfill({
          response,
          headers: { ...response.headers(), 'content-security-policy': policy },
        });
      });
    }
    const page = await fixtures.open('Each', { ...SMALL, props: { files }, before });
    const walkers: Picture[] = [];
    for (const [index, file] of files.entries()) {
      await goTo(page, index / files.length + 1e-9);
      const picture = await page.picture();
      const { left, top, right, bottom } = picture.find(isLit);
      expect(Math.min(left - 0.4, top - 0.1, 0.9 - right, 0.8 - bottom), file).toBeGreaterThan(0);
      expect(Math.max((right - left) / 0.5, (bottom - top) / 0.7), file).toBeGreaterThan(0.9);
      expect(Math.hypot((left + right) / 2 - 0.65, (top + bottom) / 2 - 0.45), file).toBeLessThan(0.02);
      if (file.includes(walker)) walkers.push(picture);
      if (/ktx2|green/.test(file))
        expect(picture.find(([, green, blue]) => green > blue + 20).share).toBeGreaterThan(0.01);
    }
    expect([files.length, walkers.length]).toEqual(counts);
    const area = walkers[0]!.find(isLit).share;
    for (const picture of walkers) expect(picture.differenceFrom(walkers[0]!, 24) / area).toBeLessThan(0.02);
    expect([...hosts]).toEqual([fixtures.server.url]);
    expect([await page.diagnostics(), page.problems]).toEqual([[], []]);
  });

  it('are fetched once and with no decoder, rest unless a clip loops, and leave nothing behind', async () => {
    const page = await fixtures.open('Walkers', { ...SMALL, props: moving });
    expect(fixtures.server.requests.filter((path) => /\.glb|draco|basis|ktx2|meshopt/i.test(path))).toEqual([
      moving.src,
    ]);
    await page.nextFrame();
    const resting = await page.counters();
    await page.nextFrame();
    expect(await page.counters()).toEqual({ ...resting, animationFrames: resting.animationFrames + 2 });

    await goTo(page, 0.25);
    await goTo(page, 0.5);
    const { draws, shaderLinks } = await page.counters();
    expect(shaderLinks).toBe(resting.shaderLinks);
    await expect.poll(async () => (await page.counters()).draws).toBeGreaterThan(draws);
    await page.evaluate('unmount()');
    await expect.poll(() => page.counters()).toMatchObject({ gpuObjects: 0, contexts: 0 });
    expect(page.problems).toEqual([]);
  });

  it('keep a label within 2 px of a bone through its clip, in the frame that draws it', async () => {
    const oracle = await boneOracle(path!);
    const camera = new PerspectiveCamera(35, 640 / 360);
    camera.position.fromArray(moving.camera.position);
    camera.lookAt(...moving.camera.target);
    camera.updateMatrixWorld();
    const page = await fixtures.open('LabelledBone', { props: moving });
    const places: number[] = [];
    for (let step = 0; step < 12; step++) {
      const progress = ((step * 5) % 12) / 12;
      // The engine asks for its frame first, so this callback runs straight after that one, before any paint.
      const dot = await page.evaluate<DOMRect>(`new Promise((done) => {
        engine.seek(${progress});
        requestAnimationFrame(() => done(document.querySelector('.sw-label-dot').getBoundingClientRect().toJSON()));
      })`);
      const bone = oracle
        .boneAt(moving.bone, progress * oracle.durationOf(moving.clip), { [moving.clip]: 1 })
        .project(camera);
      expect(
        Math.hypot(dot.x + dot.width / 2 - (1 + bone.x) * 320, dot.y + dot.height / 2 - (1 - bone.y) * 180),
      ).toBeLessThan(2);
      places.push(dot[movesAlong]);
    }
    expect(Math.max(...places) - Math.min(...places)).toBeGreaterThan(10);
  });

  it('say so when a decoder is missing', async () => {
    const before = (page: Page) => page.route(/draco-worker/, (route) => route.fulfill({ status: 404 }));
    const page = await fixtures.open('Broken', {
      ...SMALL,
      props: { files: [moving.src.replace('.glb', '-draco.glb')] },
      before,
    });
    expect(await page.diagnostics()).toMatchObject([
      { message: expect.stringContaining('its Draco decoder could not start') },
    ]);
  });
});

describe('a model', () => {
  it('changes variant, hides a part, fades with no inner faces, takes clicks and is framed by part', async () => {
    const page = await fixtures.open('Looks', SMALL);
    const pictureAt = async (position: number) => (await goTo(page, position / 6 + 1e-9), page.picture());
    const { shaderLinks } = await page.counters();
    const [red, mixed, violet] = [await pictureAt(0), await pictureAt(0.5), await pictureAt(1)].map(
      (picture) => picture.at(0.5, 0.5),
    ) as [Rgb, Rgb, Rgb];
    expect([isRed(red), violet[2] > violet[0]]).toEqual([true, true]);
    expect(Math.abs(mixed[2] - (red[2] + violet[2]) / 2)).toBeLessThan(4);
    expect(isGreen((await pictureAt(2)).at(0.5, 0.5))).toBe(true);

    const fading = (await pictureAt(3.5)).at(0.5, 0.5);
    fading.forEach((channel, index) => expect(Math.abs(channel - red[index]! / 2)).toBeLessThan(3));

    const hand = (await pictureAt(5)).find(isBlue);
    expect(Math.hypot(hand.x - 0.5, hand.y - 0.5)).toBeLessThan(0.03);
    expect(hand.bottom - hand.top).toBeCloseTo(1 / 1.5, 1);
    expect((await page.counters()).shaderLinks).toBe(shaderLinks);

    await goTo(page, 0);
    await page.mouse.click(160, 10);
    expect(await page.title()).toBe('Fixture');
    await page.mouse.click(160, 90);
    expect([await page.title(), await page.getByRole('img', { name: 'A toy' }).count()]).toEqual(['toy', 1]);
    expect(page.problems).toEqual([]);
  });

  it('is drawn where its clip takes it, though its bind pose is out of view', async () => {
    const page = await fixtures.open('Rising', SMALL);
    expect((await page.picture()).find(isGreen).share).toBe(0);
    await goTo(page, 1);
    expect((await page.picture()).find(isGreen).share).toBeGreaterThan(0.005);
  });

  it('that is slow or broken leaves the story playing, and a broken one is named with its cause', async () => {
    const slow = heldBack(glb);
    Object.assign(fixtures.server.files, {
      '/slow.glb': slow,
      '/dropped.glb': cutShort(glb),
      '/huge.glb': (response: ServerResponse) =>
        response.writeHead(200, { 'content-length': 4e9 }).write(glb),
    });
    const names = [
      'gone.glb',
      'page.glb',
      'cut.glb',
      'no-bin.gltf',
      'no-texture.gltf',
      'dropped.glb',
      'huge.glb',
    ];
    const files = [...names, 'slow.glb'].map((name) => `/${name}`);
    const page = await fixtures.open('Broken', { ...SMALL, props: { files }, wait: false });
    await expect.poll(async () => isRed((await page.picture()).at(0.5, 0.5))).toBe(true);
    expect((await page.picture()).find(isMagenta).share).toBeGreaterThan(0.002);
    expect(await page.getByText('Still here').isVisible()).toBe(true);
    slow.release();
    await page.evaluate('engine.ready');
    const causes = Object.fromEntries(
      (await page.diagnostics()).map(({ elementId, message }) => [elementId, message]),
    );
    expect(causes).toEqual({
      'gone.glb': expect.stringMatching(/"\/gone.glb".*404/),
      'dropped.glb': expect.stringMatching(/"\/dropped.glb".*the download was cut short/),
      'huge.glb': expect.stringContaining('over the limit of 500 MB'),
      'page.glb': expect.stringMatching(/"\/page.glb".*HTML page/),
      'cut.glb': expect.stringContaining('cut short'),
      'no-bin.gltf': expect.stringContaining('"/gone.bin" could not be read'),
      'no-texture.gltf': expect.stringContaining('the texture "/gone.png"'),
    });
  });

  it('shows once a second try brings it and its data, and stops its downloads when it is unmounted', async () => {
    const withData = (uri: string) => JSON.stringify({ ...json, buffers: [{ uri, byteLength: bin.length }] });
    let stalled: ServerResponse | undefined;
    Object.assign(fixtures.server.files, {
      '/flaky.gltf': inTurn(status(503), withData('flaky.bin')),
      '/flaky.bin': inTurn(cutShort(bin), bin),
      '/stalled.gltf': withData('stalled.bin'),
      '/stalled.bin': (response: ServerResponse) => (stalled = response),
    });
    const props = { files: ['/flaky.gltf', '/stalled.gltf'] };
    const page = await fixtures.open('Broken', { ...SMALL, props, wait: false });
    await expect.poll(async () => isRed((await page.picture()).at(0.5, 0.5))).toBe(true);
    await expect.poll(() => stalled?.closed).toBe(false);
    await page.evaluate('unmount()');
    await expect.poll(() => stalled!.closed).toBe(true);
    expect(await page.diagnostics()).toEqual([]);
    expect(page.problems.filter((problem) => !problem.includes('Failed to load resource'))).toEqual([]);
  });
});

it('caps glass where a clip plane cuts it', async () => {
  const picture = await (await fixtures.open('CutGlass')).picture();
  const cap = picture.find(([red, green, blue]) => Math.min(green, blue) > Math.max(100, 2 * red));
  expect(cap.share).toBeGreaterThan(0.01);
});

describe('labels', () => {
  const boxOf = async (page: Page, id: string, part: string) =>
    (await page.locator(`[data-id="toy/Hand.L/${id}"] .sw-label-${part}`).boundingBox())!;
  const opacityOf = (page: Page) =>
    page.locator('[data-id="toy/Hand.L/a"]').evaluate((node) => Number(node.style.opacity));
  /** The hand is at x = 1.2, seen from 4 away with a field of 40°. */
  const HAND_X = 320 + (180 * 1.2) / (4 * Math.tan(Math.PI / 9));

  it('avoid each other and the edges, dim behind the model, change their words, and leave the Tab order', async () => {
    const page = await fixtures.open('Labels');
    expect([await page.getByText('<b>Hand</b>').count(), await opacityOf(page)]).toEqual([1, 1]);
    const [a, b] = [await boxOf(page, 'a', 'text'), await boxOf(page, 'b', 'text')];
    expect(Math.max(a.x + a.width, b.x + b.width)).toBeLessThanOrEqual(640);
    expect(Math.max(a.y - b.y - b.height, b.y - a.y - a.height)).toBeGreaterThan(0);

    // As a font that comes late does, this widens the words after they were measured.
    await page.addStyleTag({ content: '.sw-label-text{letter-spacing:1em}' });
    await page.nextFrame();
    const widened = await boxOf(page, 'b', 'text');
    expect(widened.width).toBeGreaterThan(b.width + 40);
    expect(widened.x + widened.width).toBeLessThanOrEqual(640);

    await goTo(page, 1 / 3);
    expect([await page.getByText('Hidden hand').count(), await opacityOf(page)]).toEqual([1, 0.35]);
    const takesFocus = () =>
      page.locator('a').evaluate((link) => (link.focus(), document.activeElement === link));
    expect(await takesFocus()).toBe(true);
    await goTo(page, 2 / 3);
    await page.locator('a').evaluate((link) => link.blur());
    expect([await opacityOf(page), await takesFocus(), page.problems]).toEqual([0, false, []]);
  });

  it('wrap on a phone to leave the model room, but keep a long word whole', async () => {
    const viewport = { width: 390, height: 300 };
    const page = await fixtures.open('LongLabel', {
      viewport,
      props: { words: 'Leather cut and sewn by hand' },
    });
    const wrapped = await boxOf(page, 'a', 'text');
    expect(wrapped.width).toBeLessThan(390 * 0.3);
    await page.evaluate(`render({ words: 'Geschwindigkeitsregler' }), engine.drawn()`);
    const whole = await boxOf(page, 'a', 'text');
    expect([whole.width > wrapped.width, whole.height < wrapped.height]).toEqual([true, true]);
  });

  it('point true at both ends of a story so long that the others hear no frames', async () => {
    const page = await fixtures.open('FarLabels');
    for (const [progress, model] of [
      [0, 'toy'],
      [1, 'last'],
      [0, 'toy'],
    ] as const) {
      await goTo(page, progress);
      await page.nextFrame();
      const dot = (await page.locator(`[data-id="${model}/Hand.L/a"] .sw-label-dot`).boundingBox())!;
      expect(Math.hypot(dot.x + dot.width / 2 - HAND_X, dot.y + dot.height / 2 - 180)).toBeLessThan(1);
    }
  });

  it('point true, and keep off the words of a text box, in an overlay that is scaled', async () => {
    const page = await fixtures.open('ScaledLabel');
    const dot = await boxOf(page, 'a', 'dot');
    expect(Math.hypot(dot.x + dot.width / 2 - HAND_X, dot.y + dot.height / 2 - 180)).toBeLessThan(1);

    async function gapToWords(): Promise<number> {
      const [a, b] = [await boxOf(page, 'b', 'text'), (await page.locator('h2').boundingBox())!];
      return Math.max(b.x - a.x - a.width, a.x - b.x - b.width, b.y - a.y - a.height, a.y - b.y - b.height);
    }
    expect(await gapToWords()).toBeLessThan(0);
    await page.seek(0.5);
    expect(await gapToWords()).toBeGreaterThan(0);
    expect(await gapToWords()).toBeLessThan(10);
  });
});
