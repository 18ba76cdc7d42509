import { describe, expect, it } from 'vitest';
import { cutShort, heldBack, inTurn, status } from '../bad-answers.ts';
import { drawAt, FILES, findPart, partsIn, useWholeStory } from './whole-story.ts';

const site = useWholeStory();
const ALL = ['box', 'diagram', 'chart', 'model'];
const partsOf = async (page) => partsIn(await page.picture());

it('shows figures as SVG while the context is lost, and comes back to the same frame', async () => {
  const page = await site.open('Scrolled', { props: { grid: true } });
  const pictureAt = async (progress) => (await drawAt(page, progress), page.picture());
  const [later, halfway] = [await pictureAt(0.6), await pictureAt(0.1)];
  expect(partsIn(halfway)).toEqual(ALL);
  await page.evaluate(`{
    window.lose = document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
    lose.loseContext();
  }`);
  await expect.poll(() => partsOf(page)).toEqual(['diagram', 'chart']);
  expect((await page.picture()).at(0.5, 0.99)).toEqual([0, 0, 0]);
  await page.evaluate('lose.restoreContext()');
  await expect.poll(async () => (await page.picture()).differenceFrom(halfway)).toBe(0);
  expect((await pictureAt(0.6)).differenceFrom(later)).toBe(0);
  expect(await page.diagnostics()).toEqual([]);
});

it('does the same on the context that stories share, where its canvas is only a copy', async () => {
  const before = (page) =>
    page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind === 'webgl2') window.lose = context.getExtension('WEBGL_lose_context');
        return context;
      };
    }`);
  const page = await site.open('Fifth', { before, viewport: { width: 320, height: 180 }, wait: false });
  await expect.poll(() => page.locator('canvas').count()).toBe(4);
  await page.evaluate('render({ shown: true }), engine.ready');
  const drawn = await page.picture();
  const isCopy = await page.locator('canvas:visible').evaluate((canvas) => canvas.getContext('2d') !== null);
  expect([partsIn(drawn), isCopy]).toEqual([['box', 'diagram'], true]);
  // The shared context is the last that was made.
  await page.evaluate('lose.loseContext()');
  await expect.poll(() => partsOf(page)).toEqual(['diagram']);
  await page.evaluate('lose.restoreContext()');
  await expect.poll(async () => (await page.picture()).differenceFrom(drawn)).toBe(0);
  expect(await page.diagnostics()).toEqual([]);
});

it('shows text, diagrams and charts without WebGL, and still scrolls', async () => {
  const before = (page) =>
    page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === '2d' ? getContext.call(this, kind, options) : null;
      };
    }`);
  const page = await site.open('Scrolled', { before, props: { grid: true } });
  expect(await partsOf(page)).toEqual(['diagram', 'chart']);
  await page.mouse.wheel(0, 1000);
  await expect.poll(() => page.locator('.sw-poster text').allTextContents()).toContain('Cache');
  await expect.poll(() => page.locator('.sw-box[data-live]').allTextContents()).toEqual(['Figures']);
  await page.mouse.wheel(0, 1000);
  await expect.poll(() => partsOf(page)).toEqual([]);
  expect(await page.diagnostics()).toMatchObject([{ code: 'no-webgl', severity: 'warning' }]);
  expect(page.problems).toHaveLength(1);
});

it('plays whole under the content security policy that the manual gives', async () => {
  const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:";
  site.server.headers.set('content-security-policy', policy);
  const before = (page) =>
    page.addInitScript(`{
      window.refused = [];
      addEventListener('securitypolicyviolation', (event) => refused.push(event.violatedDirective + ' ' + event.blockedURI));
    }`);
  const page = await site.open('Scrolled', { before });
  expect(await partsOf(page)).toEqual(ALL);
  await drawAt(page, 1);
  expect((await page.picture()).at(0.01, 0.01)).toEqual([51, 51, 51]);
  expect([await page.evaluate('refused'), await page.diagnostics(), page.problems]).toEqual([[], [], []]);

  // The policy is in force.
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    'Content Security Policy',
  );
});

it('keeps the scene and re-fits every region when the device turns', async () => {
  const page = await site.open('Scrolled', { props: { grid: true } });
  await page.mouse.wheel(0, 20);
  await expect.poll(page.progress).toBeGreaterThan(0);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.nextFrame();
  await page.evaluate('engine.drawn()');
  const picture = await page.picture();
  // Or else the old picture, stretched, would be in the right regions too.
  expect(await page.locator('canvas').evaluate(({ width, height }) => [width, height])).toEqual([360, 640]);
  const [diagram, chart, model] = ['diagram', 'chart', 'model'].map((part) => findPart(picture, part));
  expect(diagram).toSatisfy(({ right, bottom }) => right > 0.1 && right < 0.35 && bottom < 0.6);
  expect(chart).toSatisfy(
    ({ left, right, bottom }) => left > 0.65 && right > 0.9 && bottom > 0.5 && bottom < 0.6,
  );
  expect(model).toSatisfy(({ x, y, share }) => x > 0.75 && x < 0.9 && y > 0.7 && y < 0.9 && share > 0.005);
  expect(await page.progress()).toBeCloseTo(20 / 3000, 6);
});

it('finds the part of a figure that is under the pointer, in a scaled parent', async () => {
  const page = await site.open('Scaled');
  // The chart is 320 × 180 on screen, and March is the last of its three bars.
  await page.mouse.move(260, 130);
  await expect
    .poll(() => page.getByRole('tooltip').allTextContents())
    .toEqual([expect.stringMatching(/^Mar/)]);
});

it('reads out text, a diagram as a list and a chart as a table, and stills loops under reduced motion', async () => {
  const page = await site.open('Scrolled', {
    props: { grid: true, loop: true },
    viewport: { width: 320, height: 180 },
  });
  const drawsInTwoFrames = async () => {
    const { draws } = await page.counters();
    await page.nextFrame();
    return (await page.counters()).draws - draws;
  };
  expect(await drawsInTwoFrames()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(drawsInTwoFrames).toBe(0);
  expect(await page.locator('.sw-overlay').ariaSnapshot()).toMatch(
    /list:.*API → Store.*table.*Feb 5.*A toy.*heading "All".*heading "Figures"/s,
  );
});

describe('files', () => {
  const serveAll = (answer) => {
    for (const [path, file] of Object.entries(FILES)) site.server.files[path] = answer(file);
  };

  it('that fail twice come on the third try, with no diagnostic', async () => {
    serveAll((file) => inTurn(status(503), cutShort(file), file));
    const page = await site.open('Scrolled', { props: { grid: true } });
    expect([await partsOf(page), await page.diagnostics()]).toEqual([ALL, []]);
    expect(site.server.requests.filter((path) => path === '/toy.glb')).toHaveLength(3);
  });

  it('that are slow, and then cut short or missing, cost only what needs them', async () => {
    const [model, table] = [heldBack(cutShort(FILES['/toy.glb'])), heldBack(status(404))];
    Object.assign(site.server.files, FILES, { '/toy.glb': model, '/sales.csv': table });
    const page = await site.open('Scrolled', { props: { grid: true }, wait: false });
    await expect.poll(() => partsOf(page)).toEqual(['box', 'diagram']);
    for (const file of [model, table]) file.release();
    await page.evaluate('engine.ready');
    const messages = (await page.diagnostics()).map(({ message }) => message).join('\n');
    expect(messages).toMatch(/toy\.glb.*cut short/);
    expect(messages).toMatch(/sales\.csv.*404/);
    expect(await partsOf(page)).toEqual(['box', 'diagram']);
    expect(site.server.requests.filter((path) => path === '/sales.csv')).toHaveLength(1);
  });
});
