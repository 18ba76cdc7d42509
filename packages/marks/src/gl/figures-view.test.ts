import { useFixtures, type TestPage } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';
import { allArrowheads, FONT_FAMILY, lineStyles, measureText, allShapeNames, type Mark } from '../index.ts';

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0,0h2v2z" fill="#f80"/></svg>';
const fixtures = useFixtures(new URL('../sketch.fixture.tsx', import.meta.url), {
  files: { '/icon.svg': ICON },
  // In development, the panel of diagnostics would cover the picture that has no WebGL.
  production: true,
});

const [RED, GREEN, WHITE] = [0xff0000ff, 0x00ff00ff, 0xffffffff];
const isLit = (color: number[]) => Math.max(...color) > 60;
const withoutWebGL = (page: { addInitScript(script: string): Promise<unknown> }) =>
  page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');

/** Mark space is the pixels of the 640 × 360 page. */
const sketch = (marks: Mark[], props = {}, bounds = { x: 0, y: 0, width: 640, height: 360 }) => ({
  ...props,
  drawing: { bounds, items: marks.map((mark, index) => ({ id: `m${index}`, kind: 'mark', marks: [mark] })) },
});

const whole: Mark = { type: 'box', x: 320, y: 180, width: 640, height: 360, fill: RED };

async function show(page: TestPage, ...scenes: object[]) {
  await page.evaluate(`render(${JSON.stringify({ scenes })})`);
  await page.evaluate('engine.drawn()');
  return page.picture();
}

const everything: Mark[] = [
  ...allShapeNames.map((shape, at): Mark => ({
    type: 'box',
    shape,
    x: 40 + (at % 9) * 70,
    y: at < 9 ? 40 : 110,
    width: 66,
    height: 56,
    radius: 8,
    fill: GREEN,
  })),
  ...allArrowheads.slice(0, 5).map((head, at): Mark => ({
    type: 'path',
    points: [
      10,
      160 + at * 36,
      100 - at * 10,
      160 + at * 36,
      100 - at * 10,
      180 + at * 36,
      190,
      180 + at * 36,
    ],
    width: 4,
    stroke: WHITE,
    cornerRadius: 8,
    arrowStart: head,
    arrowEnd: head,
    style: lineStyles[at % 3],
  })),
  ...allArrowheads.slice(5).map((head, at): Mark => ({
    type: 'path',
    points: [450 + at * 24, 355, 450 + at * 24, 290],
    width: 3,
    stroke: WHITE,
    arrowEnd: head,
  })),
  {
    type: 'arc',
    x: 270,
    y: 220,
    innerRadius: 25,
    outerRadius: 60,
    startAngle: 1,
    endAngle: 5.5,
    gap: 4,
    fill: RED,
  },
  { type: 'area', points: [350, 200, 260, 400, 160, 250, 460, 220, 260], fill: 0x0080ffff },
  { type: 'dots', points: [500, 200, 14, 540, 220, 8], fills: [RED, GREEN] },
  { type: 'icon', x: 590, y: 200, size: 48, src: '/icon.svg' },
  { type: 'icon', x: 590, y: 260, size: 48, src: '/icon.svg', tint: GREEN },
  { type: 'text', x: 220, y: 320, size: 30, weight: 600, anchor: 'start', text: 'Hello Łódź Ж', fill: WHITE },
];

it('draws every mark in WebGL where the SVG has it, asking no other host', async () => {
  const props = { scenes: [sketch(everything)] };
  const drawn = await fixtures.open('Sketches', { props });
  const picture = await drawn.picture();
  expect(await drawn.locator('.sw-poster *').count()).toBe(0);
  expect(drawn.problems).toEqual([]);
  expect(picture.find(isLit).share).toBeGreaterThan(0.25);
  expect(fixtures.server.requests.filter((path) => path.endsWith('.woff2'))).toHaveLength(3);

  const flat = await fixtures.open('Sketches', { props, before: withoutWebGL });
  await flat.locator('.sw-poster text').waitFor();
  await expect.poll(async () => picture.differenceFrom(await flat.picture(), 128)).toBeLessThan(0.002);

  // The table that Node measures with is that of the font that the browser loaded.
  const text = 'Hamburgefonstiv 0123 Łódź Жук';
  const width = await flat.evaluate<number>(`(() => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.font = ${JSON.stringify(`600 100px ${FONT_FAMILY}`)};
    return context.measureText('${text}').width; })()`);
  expect(measureText(text, { size: 100, weight: 600 }) / width).toBeCloseTo(1.005, 1.5);
});

it('shows colours as authored, fades as one surface, fits its region and has thickness', async () => {
  const page = await fixtures.open('Sketches', {
    props: { scenes: [sketch([{ ...whole, fill: 0x3c78b4ff }])] },
  });
  expect((await page.picture()).at(0.5, 0.5)).toEqual([0x3c, 0x78, 0xb4]);

  const bent: Mark = { type: 'path', points: [100, 100, 300, 100, 300, 300], width: 40, stroke: RED };
  const slab: Mark = { type: 'box', x: 500, y: 180, width: 150, height: 150, depth: 80, fill: RED };
  const faded = await show(page, sketch([bent, slab], { opacity: 0.5 }));
  expect(faded.at(300 / 640, 100 / 360)[0]).toBeCloseTo(127.5, -0.5);
  expect(faded.find(([red]) => red > 150).share).toBeLessThan(0.0003);

  const tilted = (
    await show(page, sketch([whole], { x: 0.5, y: 0.1, w: 0.4, h: 0.8, tilt: -0.7, z: 1 }))
  ).find(isLit);
  expect([tilted.left, tilted.right, (tilted.top + tilted.bottom) / 2]).toEqual(
    [0.5, 0.9, 0.5].map((side) => expect.closeTo(side, 2)),
  );

  const bottomAt = async (depth: number) =>
    (await show(page, sketch([{ ...whole, depth }], { tilt: -0.9, scale: 0.5 }))).find(isLit).bottom;
  expect((await bottomAt(100)) - (await bottomAt(0))).toBeGreaterThan(0.03);

  await page.mouse.move(320, 20);
  expect(await page.evaluate('window.pointed')).toMatchObject({ type: 'move', id: undefined });
  const { right, bottom } = (await page.picture()).find(isLit);
  await page.mouse.click(right * 640 - 4, bottom * 360 - 1);
  expect(await page.evaluate('pointed')).toMatchObject({
    type: 'click',
    id: 'm0',
    point: { x: expect.closeTo(635, -1.3), y: expect.closeTo(355, -1.3) },
  });
});

it('among 3D, faces a carried camera as it enters, stays put after, and is not cut by a floor', async () => {
  const region = { x: 0.2, y: 0.2, w: 0.6, h: 0.6 };
  const figure = sketch([whole], region);
  const camera = { position: [-3, 2, 4] };
  const page = await fixtures.open('Sketches', { props: { scenes: [figure] } });
  const isRed = ([red, green]: number[]) => red > 250 && green < 5;
  const redAt = async (progress: number) => (await page.seek(progress), (await page.picture()).find(isRed));
  const filled = { share: 0.36, left: 0.2, right: 0.8, top: 0.2, bottom: 0.8 };
  const faceOn = Object.fromEntries(Object.entries(filled).map(([key, at]) => [key, expect.closeTo(at, 2)]));

  await show(page, { ...figure, enabled: false, camera, floor: {} }, figure, {
    ...figure,
    camera: { position: [2, 2, 4] },
  });
  expect(await redAt(1 / 3)).toMatchObject(faceOn);
  expect((await redAt(1)).share).toBeLessThan(0.2);

  await show(page, { ...figure, camera });
  expect((await redAt(0)).share).toBeLessThan(0.25);

  // A reflection would show in the gap under the figure's upper half.
  const top = sketch([{ ...whole, y: 80, height: 160 }], region);
  const mirror = { floor: { reflectivity: 1 }, camera: { position: [0, 1, 7] } };
  const reddish = async (props: object) =>
    (await show(page, { ...top, ...mirror, ...props })).find(([red, green]) => red > green + 40);
  expect((await reddish({})).bottom).toBeLessThan(0.5);
  expect((await reddish({ y: 0.15, h: 0.3 })).bottom).toBeGreaterThan(0.6);
});

it('draws 1,000 labelled boxes in one call, and keeps text sharp when it zooms in on one', async () => {
  const marks = Array.from({ length: 1000 }, (_, at): Mark[] => {
    const [x, y] = [8 + (at % 40) * 16, 7 + Math.floor(at / 40) * 14];
    return [
      { type: 'box', x, y, width: 14, height: 10, fill: 0x000028ff },
      { type: 'text', x, y, size: 5, text: `${at}`, fill: WHITE },
    ];
  }).flat();
  const page = await fixtures.open('Sketches', {
    props: { scenes: [sketch([])] },
    viewport: { width: 320, height: 180 },
    deviceScaleFactor: 2,
  });
  await show(page, sketch(marks), sketch(marks, {}, { x: 320, y: 170, width: 16, height: 9 }));
  const before = await page.counters();
  await page.seek(0.5);
  const after = await page.counters();
  expect([after.draws - before.draws, after.shaderLinks - before.shaderLinks]).toEqual([1, 0]);
  const zoomed = await page.picture();
  const [solid, soft] = [
    zoomed.find(([red]) => red > 235).share,
    zoomed.find(([red]) => red > 20 && red <= 235).share,
  ];
  expect(solid).toBeGreaterThan(0.03);
  expect(soft / solid).toBeLessThan(0.2);
});

it('mixes dots on the GPU in their place among the marks, and uploads them once', async () => {
  const BLUE = 0x0000ffff;
  const page = await fixtures.open('Sketches', { props: { scenes: [sketch([])] } });
  const marks = [
    { ...whole, fill: 0x202020ff },
    { type: 'dots' },
    { type: 'box', x: 320, y: 180, width: 20, height: 20, fill: GREEN },
  ];
  // The second dot is in the texture's second row.
  await page.evaluate(`{
    const dots = (first, last, fills) => ({
      points: [...first, ...Array(3 * 1100).fill(0), ...last],
      fills: [fills[0], ...Array(1100).fill(0), fills[1]],
    });
    const from = dots([100, 180, 20], [100, 40, 20], [${RED}, ${WHITE}]);
    const to = dots([540, 180, 100], [540, 40, 20], [${BLUE}, 0xffffff00]);
    window.showAt = (mix) => {
      const scene = ${JSON.stringify(sketch(marks as Mark[]))};
      Object.assign(scene.drawing.items[1].marks[0], from, { to, mix });
      render({ scenes: [scene] });
      return engine.drawn();
    };
    window.uploads = 0;
    const { texSubImage2D } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.texSubImage2D = function (...args) {
      if (args.at(-1) instanceof Uint32Array) uploads++;
      texSubImage2D.apply(this, args);
    };
  }`);
  await page.evaluate('showAt(0.1)');
  await page.evaluate('showAt(0.5)');
  const picture = await page.picture();
  const at = (x: number, y: number) => picture.at(x / 640, y / 360);
  const near = (color: number[]) => color.map((part) => expect.closeTo(part, -0.7));
  // Halfway from red to blue in OKLab is #8c53a2.
  expect([at(320, 180), at(376, 180), at(384, 180), at(320, 40)]).toEqual(
    [
      [0, 255, 0],
      [0x8c, 0x53, 0xa2],
      [32, 32, 32],
      [144, 144, 144],
    ].map(near),
  );
  expect([await page.evaluate('uploads'), page.problems]).toEqual([1, []]);
  await page.mouse.move(376, 180);
  expect(await page.evaluate('pointed.id')).toBe('m1');
});

it('keeps drawing only while something flows', async () => {
  const line: Mark = { type: 'path', points: [0, 180, 640, 180], width: 8, stroke: RED };
  const flow = { direction: 'forward', color: GREEN, spacing: 300, speed: 97 } as const;
  const page = await fixtures.open('Sketches', {
    props: { scenes: [sketch([{ ...line, flow }])] },
    viewport: { width: 160, height: 90 },
  });
  const first = await page.picture();
  await expect.poll(async () => first.differenceFrom(await page.picture())).toBeGreaterThan(0);
  await show(page, sketch([line]));
  const { draws } = await page.counters();
  await page.nextFrame();
  expect((await page.counters()).draws).toBe(draws);
});

it('draws no text before its font has come, and falls back if it never does', async () => {
  let answer = () => {};
  const held = new Promise<void>((resolve) => (answer = resolve));
  const props = {
    scenes: [sketch([{ type: 'text', x: 320, y: 180, size: 90, text: 'Hello', fill: WHITE }])],
  };
  const page = await fixtures.open('Sketches', {
    props: { scenes: [] },
    wait: false,
    before: (own) => own.route('**/*.woff2', (route) => held.then(() => route.abort())),
  });
  // After the page has loaded, which a font that is on its way would hold up.
  await page.evaluate(`unmount(); render(${JSON.stringify(props)})`);
  await page.waitForFunction('readCounters().contexts > 0');
  await page.nextFrame();
  expect([(await page.counters()).draws, await page.locator('.sw-poster *').count()]).toEqual([0, 0]);
  answer();
  await page.evaluate('engine.ready');
  expect((await page.picture()).find(isLit).share).toBeGreaterThan(0.01);
});

it('measures text in a later part of the font only once that has come, and falls back if it never does', async () => {
  const words = (text: string) => sketch([{ type: 'text', x: 320, y: 180, size: 90, text, fill: WHITE }]);
  const page = await fixtures.open('Sketches', { props: { scenes: [words('Hello')] } });
  const held = page.waitForRequest(/inter-cyrillic/);
  let answer = () => {};
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await page.route(/inter-cyrillic/, (route) => answered.then(() => route.abort()));
  await page.evaluate(`{
    window.measured = [];
    const { measureText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.measureText = function (text) {
      measured.push(text);
      return measureText.call(this, text);
    };
    render(${JSON.stringify({ scenes: [words('Жук')] })});
  }`);
  await held;
  await page.nextFrame();
  expect(await page.evaluate('measured')).toEqual([]);
  answer();
  await expect.poll(() => page.evaluate('measured')).toEqual(['Жук']);
  await page.evaluate('engine.drawn()');
  expect((await page.picture()).find(isLit).share).toBeGreaterThan(0.01);
});

describe('renderer="canvas"', () => {
  const open = (scenes: object[], options = {}) =>
    fixtures.open('Sketches', { props: { scenes, renderer: 'canvas' }, ...options });

  it('draws what WebGL does: every mark, halos, borders, glows, pulses and a clip', async () => {
    const halo = { color: 0x00ffffcc, radius: 24 };
    const box = {
      type: 'box',
      y: 80,
      width: 120,
      height: 80,
      radius: 12,
      stroke: WHITE,
      strokeWidth: 6,
    } as const;
    const line = (y: number) => ({ type: 'path', points: [0, y, 640, y], width: 6, stroke: RED }) as const;
    const flow = { color: GREEN, spacing: 170, speed: 0 };
    const soft = sketch([
      { ...box, x: 120, fill: 0x3c78b4ff, bevel: 1, glow: halo },
      { ...box, x: 320, fill: 0x3c78b440, shadow: { ...halo, offset: 10 } },
      { ...box, x: 520, shape: 'cylinder' },
      { ...line(190), glow: 1 },
      { ...line(250), flow: { ...flow, direction: 'forward' } },
      { ...line(310), flow: { ...flow, direction: 'backward' } },
    ]);
    const clipped = sketch([whole], { x: 0.25, y: 0.25, w: 0.5, h: 0.5, scale: 2 });
    const scenes = [sketch(everything), soft, { ...clipped, drawing: { ...clipped.drawing, clip: true } }];
    const flat = await open([scenes[0]]);
    const deep = await fixtures.open('Sketches', { props: { scenes: [scenes[0]] } });
    for (const scene of scenes) {
      await flat.evaluate(`render(${JSON.stringify({ scenes: [scene], renderer: 'canvas' })})`);
      await flat.evaluate('engine.drawn()');
      const picture = await flat.picture();
      expect(picture.find(isLit).share).toBeGreaterThan(0.1);
      const [threshold, most] = scene === soft ? [48, 0.01] : [64, 0.003];
      expect(picture.differenceFrom(await show(deep, scene), threshold)).toBeLessThan(most);
    }
    expect([(await flat.counters()).contexts, await flat.locator('.sw-poster *').count()]).toEqual([0, 0]);
    expect(flat.problems).toEqual([]);
  });

  it('warns of what it leaves out, and keeps within the pixels that iOS allows', async () => {
    const page = await open([{ ...sketch([whole], { tilt: -0.5 }), camera: {}, floor: {} }], {
      deviceScaleFactor: 2,
    });
    expect((await page.picture()).find(isLit).share).toBe(1);
    expect((await page.diagnostics()).map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/^needs-webgl .*Camera.* has no camera/),
      expect.stringMatching(/^needs-webgl .*cannot draw a Floor/),
      expect.stringMatching(/^needs-webgl .*Sketch.* tilt has no effect/),
    ]);

    await page.addStyleTag({ content: '.sw-stage{width:3001px;height:2001px}' });
    const pixels = () =>
      page.locator('canvas').evaluate(({ width, height }: HTMLCanvasElement) => width * height);
    await expect.poll(pixels).toBeGreaterThan(4090 ** 2);
    expect(await pixels()).toBeLessThanOrEqual(4096 ** 2);
  });
});
