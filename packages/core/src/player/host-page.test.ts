import { useFixtures } from '@scenewright/testing';
import { frameworkSheets } from '@scenewright/testing/frameworks';
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const PLAYER = `<video muted></video><script>
  const canvas = document.createElement('canvas');
  setInterval(() => canvas.getContext('2d').fillRect(0, 0, 1, 1), 50);
  document.querySelector('video').srcObject = canvas.captureStream();
</script>`;

const fixtures = useFixtures(new URL('./host-page.fixture.tsx', import.meta.url), {
  files: { '/player.html': PLAYER, ...(await frameworkSheets('text-xl text-[red]')) },
});
const { open } = fixtures;

const show = (page, props) => page.evaluate(`unmount(), render(${JSON.stringify(props)}), engine.ready`);
const boxOf = (page, selector) =>
  page.locator(selector).evaluate((node) => node.getBoundingClientRect().toJSON());
const styleOf = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], name);

it('keeps overlays in front of the canvas, unless they are given a lower z-index', async () => {
  const page = await open('HandMade');
  const inFront = [];
  for (const props of [{ canvas: 1 }, { canvas: 20 }, { canvasLast: true }, { canvas: 3, overlay: 2 }]) {
    await show(page, props);
    inFront.push(await page.evaluate('document.elementFromPoint(50, 50).tagName'));
  }
  expect(inFront).toEqual(['BUTTON', 'BUTTON', 'BUTTON', 'DIV']);
});

it('names an engine with no stage, until it has one', async () => {
  const page = await open('Stageless');
  await expect.poll(() => page.locator('.sw-diagnostics').innerText()).toContain('no-stage');
  await page.evaluate('render({ staged: true })');
  await expect.poll(() => page.locator('.sw-diagnostics').count()).toBe(0);
  await show(page, { staged: true });
  expect((await page.diagnostics()).map(({ code }) => code)).toEqual(['no-stage']);
});

it('scrolls, fits and takes keys in a dialog that was closed at mount', async () => {
  const page = await open('InDialog');
  await page.evaluate(`document.querySelector('dialog').showModal()`);
  await expect.poll(async () => (await boxOf(page, '.sw-stage')).height).toBe(200);
  await page.evaluate(`document.querySelector('dialog').scrollTop = 1000`);
  await expect.poll(() => page.progress()).toBe(1 / 3);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.evaluate(`document.querySelector('dialog').scrollTop`)).toBe(2000);
});

it('stays pinned inside wrappers with an overflow, and names those that stop the scrolling', async () => {
  const page = await open('Plain');
  for (const css of [
    '#wrapper{overflow:hidden}',
    '#wrapper{overflow-x:hidden}',
    'html,body{overflow-x:hidden}',
    'html,body{overflow-x:hidden;height:100%}',
  ]) {
    await page.evaluate('scrollTo(0, 0)');
    await show(page, { css });
    await page.mouse.move(300, 200);
    await page.mouse.wheel(0, 1000);
    await expect.poll(() => page.sceneId(), { message: css }).toBe('beans');
    expect((await boxOf(page, '.sw-stage')).top, css).toBe(0);
  }
  expect(page.problems).toEqual([]);

  await show(page, { css: '#wrapper{overflow:hidden;height:100vh}' });
  await show(page, { css: 'body{overflow:hidden}' });
  await page.mouse.wheel(0, 100);
  await expect
    .poll(async () => (await page.diagnostics()).map(({ message }) => message))
    .toEqual([
      expect.stringContaining('<div id="wrapper" class="page"> round it has overflow: hidden and is shorter'),
      expect.stringContaining('<body> round it has overflow: hidden, so the page cannot scroll'),
    ]);
});

it('leaves the page able to scroll, after a lock on the root element is lifted', async () => {
  const page = await open('Plain', {
    props: { css: 'html:not(.open){overflow:hidden}body{overflow-x:hidden}' },
  });
  // In a timer, after the stage's own look at its wrappers.
  await page.evaluate(
    `new Promise((done) => setTimeout(() => done(document.documentElement.classList.add('open'))))`,
  );
  await page.nextFrame();
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 1000);
  await expect.poll(() => page.sceneId()).toBe('beans');
});

it.each([
  ['/tailwind.css', 'rgb(255, 0, 0)'],
  ['/bootstrap.css', 'rgb(220, 53, 69)'],
])('gives way to the classes of %s, and keeps its controls whole under the reset', async (sheet, red) => {
  // React shows nothing until the sheet has loaded.
  const page = await open('Styled', { props: { sheet }, wait: false });
  await expect.poll(() => styleOf(page, 'h1', 'fontSize')).toBe('20px');
  expect(await styleOf(page, 'a', 'color')).toBe(red);
  await expect.poll(() => styleOf(page, '.sw-controls', 'padding')).toBe('4px');
  expect(await styleOf(page, '.sw-button', 'borderRadius')).toBe('50%');
  expect(await styleOf(page, '.sw-mark', 'marginTop')).toBe('-12px');
});

it('follows the visitor’s font size, but not a page that has shrunk rem', async () => {
  const page = await open('Plain', { props: { css: 'html{font-size:62.5%}' } });
  expect(await styleOf(page, 'a', 'fontSize')).toBe('15px');
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
  await expect.poll(() => styleOf(page, 'a', 'fontSize')).toBe('22.5px');
});

it('goes to the scene of a link, of a search and of a text fragment', async () => {
  const page = await open('Plain', { props: { css: 'html{scroll-behavior:smooth}' }, hash: '#about-Beans' });
  const restsAt = async (pixels) => {
    await expect.poll(() => page.evaluate('[scrollY, engine.progress * 3000]')).toEqual([pixels, pixels]);
    for (let frames = 0; frames < 5; frames++) await page.nextFrame();
    expect(await page.evaluate('scrollY')).toBe(pixels);
  };
  await restsAt(1000);
  for (let times = 0; times < 2; times++) {
    await page.seek(0);
    await page.getByText('Roots').click();
    await restsAt(2000);
  }
  await page.evaluate(`find('Beans', true, false, true)`);
  await restsAt(1000);
  await page.goto(page.url().replace(/#.*/, '&again#:~:text=Carrots'));
  await restsAt(2000);
  await page.goto(page.url().replace(/(#.*)?$/, '#:~:text=Beans'));
  await restsAt(1000);
  // Screen readers still get every scene.
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const headings = nodes.filter(({ role }) => role?.value === 'heading').map(({ name }) => name.value);
  expect(headings).toEqual(['Apples', 'Beans', 'Carrots']);
});

it('prints every scene with its own picture, and leaves the story where it was', async () => {
  const page = await open('Coloured', { viewport: { width: 320, height: 180 } });
  await page.seek(0.25);
  await page.evaluate(`addEventListener('beforeprint', () => {
    window.printed = [...document.querySelectorAll('.sw-print canvas')].map((canvas) => {
      const [red, , blue] = canvas.getContext('2d').getImageData(160, 90, 1, 1).data;
      return red > blue + 50 ? 'red' : blue > red + 50 ? 'blue' : 'neither';
    });
  })`);
  const text = execFileSync('pdftotext', ['-', '-'], { input: await page.pdf(), encoding: 'utf8' });
  expect(text.match(/\w+|\f/g).join(' ')).toBe('A red box A blue box \f');
  expect(await page.evaluate('printed')).toEqual(['red', 'blue']);
  await page.nextFrame();
  expect([await page.progress(), await page.locator('.sw-print').count()]).toEqual([0.25, 0]);
  expect(page.problems).toEqual([]);
});

it('lets text that runs off a short screen scroll, and keeps it clear of a notch and a toolbar', async () => {
  const page = await open('Long');
  await page.mouse.move(100, 250);
  await page.mouse.wheel(0, 400);
  await expect.poll(async () => (await boxOf(page, 'a')).bottom).toBeLessThanOrEqual(360);
  expect(await page.evaluate('scrollY')).toBe(0);

  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 44, bottom: 50 } });
  await page.setViewportSize({ width: 640, height: 350 });
  await expect.poll(async () => Math.round((await boxOf(page, 'p')).left)).toBe(44);
  expect((await boxOf(page, '[data-id=long]')).bottom).toBeCloseTo(300, 0);
  expect((await boxOf(page, 'b')).bottom).toBeLessThanOrEqual(301);
});

it('stops the players in a scene’s iframes when it is left', async () => {
  const origin = fixtures.server.url.replace('127.0.0.1', 'localhost');
  const page = await open('Players', { props: { origin } });
  const videoIn = (id) => page.frameLocator(`#${id}`).locator('video');
  const unloaded = () => page.locator('iframe[srcdoc]').evaluateAll((frames) => frames.map(({ id }) => id));
  await videoIn('own').evaluate((video) => void video.play().catch(String));
  await videoIn('other').waitFor({ state: 'attached' });
  await expect.poll(unloaded).toEqual(['eager']);
  const entries = await page.evaluate('history.length');
  await page.seek(1);
  expect(await videoIn('own').evaluate(({ paused }) => paused)).toBe(true);
  expect(await unloaded()).toEqual(['other']);
  await page.seek(0);
  await videoIn('other').waitFor({ state: 'attached' });
  expect(await page.evaluate('history.length')).toBe(entries);
});

it('leaves the unseen players of a reel unloaded, when the scene that holds the reel is shown', async () => {
  const origin = fixtures.server.url.replace('127.0.0.1', 'localhost');
  const page = await open('Nested', { props: { origin } });
  await page.locator('iframe[srcdoc]').waitFor({ state: 'attached' });
  expect(
    await page.evaluate(
      `engine.seek(1), engine.drawn().then(() => document.querySelector('iframe').hasAttribute('srcdoc'))`,
    ),
  ).toBe(true);
});

it('plays on while history refuses changes, and then catches up', async () => {
  const page = await open('Plain', { props: { hash: true } });
  await page.evaluate(
    `void (history.replaceState = () => { throw new DOMException('Too often', 'SecurityError') })`,
  );
  await page.seek(0.5);
  await page.seek(0.9);
  await page.evaluate('delete history.replaceState');
  await expect.poll(() => page.evaluate('location.hash')).toBe('#carrots');
  expect(page.problems).toEqual([]);
});

it('fills the window where the browser has no full screen', async () => {
  const page = await open('Styled', {
    props: { sheet: '/tailwind.css' },
    viewport: { width: 320, height: 500 },
    wait: false,
  });
  await page.getByText('Heading').waitFor();
  await page.evaluate(`delete Element.prototype.requestFullscreen, (root.style.translate = '0 20px')`);
  await page.getByLabel('Full screen').click();
  expect(await boxOf(page, '.sw-reel')).toMatchObject({ top: 0, width: 320, height: 500 });
  await page.keyboard.press('Escape');
  expect(await boxOf(page, '.sw-reel')).toMatchObject({ top: 20, height: 180 });
});
