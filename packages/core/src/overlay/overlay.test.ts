import { useFixtures } from '@scenewright/testing';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

const site = useFixtures(new URL('./overlay.fixture.tsx', import.meta.url));
const { open } = site;

const opacityOf = (page, text) =>
  page
    .getByText(text, { exact: true })
    .evaluate((node) => Number(getComputedStyle(node.closest('.sw-box')).opacity));

describe('overlays', () => {
  it('dissolves a scene’s own text and moves a shared box', async () => {
    const page = await open('Three');
    const opacities = async () => [await opacityOf(page, 'First'), await opacityOf(page, 'Second')];
    expect(await opacities()).toEqual([1, 0]);
    await page.seek(0.5 / 3);
    expect(await page.locator('[data-id=moving]').boundingBox()).toMatchObject({
      x: 0.3 * 640,
      width: 0.3 * 640,
    });
    expect(await opacityOf(page, 'Steady')).toBeCloseTo(0.75);
    await page.seek(0.85 / 3);
    expect(await opacities()).toEqual([0.5, 0]);
    await page.seek(0.975 / 3);
    expect(await opacities()).toEqual([0, 0.75]);
    expect(page.problems).toEqual([]);
  });

  it('does not render React for a frame', async () => {
    const page = await open('Three');
    await page.seek(0.01);
    const before = await page.evaluate('commits');
    for (let step = 2; step < 12; step++) await page.seek(step / 100);
    expect(await page.evaluate('commits')).toBe(before);
  });

  it('needs no WebGL for text alone', async () => {
    const page = await open('Three');
    expect(await page.locator('canvas').count()).toBe(0);
    expect(site.server.requests.filter((path) => /stage|three/.test(path))).toEqual([]);
  });

  it('gives screen readers every scene’s text once, in order and as text', async () => {
    const page = await open('Three', { props: { controls: true } });
    await page.seek(1 / 3);
    const outline = await page.locator('.sw-overlay').ariaSnapshot();
    expect([...outline.matchAll(/heading "(.*?)"/g)].map(([, text]) => text)).toEqual([
      'First',
      'Second',
      '<b>Third</b>',
    ]);
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  });

  it('keeps Tab and the pointer out of hidden scenes', async () => {
    const page = await open('Three');
    await page.seek(1 / 3);
    const visited = new Set();
    for (let press = 0; press < 4; press++) {
      await page.keyboard.press('Tab');
      visited.add(await page.evaluate('document.activeElement.hash'));
    }
    expect([...visited].filter(Boolean)).toEqual(['#second']);
    const { x, y } = await page.getByText('Third link').boundingBox();
    await page.mouse.click(x + 4, y + 8);
    expect(page.url()).not.toContain('#third');
  });

  it('turns its text dark on a light background', async () => {
    const page = await open('Three');
    const ink = () => page.getByText('Third link').evaluate((node) => getComputedStyle(node).color);
    expect(await ink()).toBe('rgb(244, 246, 251)');
    await page.seek(1);
    expect(await ink()).toBe('rgb(13, 16, 24)');
  });

  it('keeps an input’s text and focus through recompiles and across scenes, while the words crossfade', async () => {
    const page = await open('Form');
    const framed = page.frameLocator('iframe').locator('input');
    await framed.fill('Kept');
    await page.getByLabel('Name').fill('Ada');
    await page.evaluate('render({ x: 0.25 })');
    await page.seek(0.25);
    expect([await opacityOf(page, 'Before'), await opacityOf(page, 'After')]).toEqual([0.5, 0.5]);
    await page.seek(0.5);
    expect([await opacityOf(page, 'Before'), await opacityOf(page, 'After')]).toEqual([0, 1]);
    await page.keyboard.type('!');
    expect(await page.locator('#name').inputValue()).toBe('Ada!');
    expect((await page.getByText('After').boundingBox()).x).toBe(160);
    // For the order of reading, the box has changed places with its neighbour, and now does again.
    await page.seek(0);
    expect(await framed.inputValue()).toBe('Kept');
  });

  it('gives content the providers around the place where it was written, and follows their changes', async () => {
    const page = await open('Provided');
    expect(await page.locator('p').textContent()).toBe('Language: en');
    await page.evaluate(`setLanguage('fr')`);
    await expect.poll(() => page.locator('p').textContent()).toBe('Language: fr');
  });

  it('loses only the component that throws, and reports an element inside a TextBox', async () => {
    const page = await open('Broken');
    expect(await opacityOf(page, 'Still here')).toBe(1);
    expect((await page.diagnostics()).map(({ code, message }) => `${code} ${message}`).sort()).toEqual([
      'component-threw A component threw "boom", and is left out.',
      'component-threw Scene "only" > TextBox "bad": its content threw "boom", and is left out.',
      'component-threw Scene "only": A component threw "boom", and is left out.',
      'wrong-parent Box "stray": Box cannot stand under TextBox.',
    ]);
  });

  it('plays on when a plugin’s overlay throws, as it renders or in a frame, and when onSceneChange does', async () => {
    const page = await open('Faulty');
    expect(await page.getByText('undrawn', { exact: true }).count()).toBe(1);
    for (const [progress, left] of [
      [0.25, 160],
      [0.5, 320],
      [0, 0],
    ]) {
      await page.seek(progress);
      expect((await page.locator('[data-id=good]').boundingBox()).x).toBe(left);
    }
    expect((await page.diagnostics()).map(({ message }) => message)).toEqual([
      'The overlay of "unrendered" threw "boom", and is left out.',
      'The overlay of "undrawn" threw "boom", and is left out.',
      'SceneEngine: onSceneChange threw "boom".',
    ]);
  });
});

describe('a long story', () => {
  it('keeps distant boxes laid out as they were written, renders only those that change, and is still read out whole', async () => {
    const page = await open('Long');
    await page.locator('[data-id=notes]').evaluate((node) => (node.scrollTop = 120));
    await page.seek(0.5);
    const captions = page.locator('.sw-box:has(p)');
    expect(await captions.first().boundingBox()).toEqual(await captions.nth(50).boundingBox());
    expect((await page.picture()).find(([red, green]) => red > green + 100)).toMatchObject({
      top: expect.closeTo(0.5),
      bottom: expect.closeTo(0.56, 1),
    });
    expect((await page.locator('.sw-overlay').ariaSnapshot()).match(/caption \d+/g)).toHaveLength(100);

    await page.evaluate('renders.length = 0');
    await page.seek(0.51);
    expect(await page.evaluate('renders.sort()')).toEqual(['caption 50', 'caption 51']);
    await page.seek(0);
    expect(await page.locator('[data-id=notes]').evaluate((node) => node.scrollTop)).toBe(120);
  });

  it('gives frames only to the overlays of nearby elements, and a last one to those that it leaves', async () => {
    const page = await open('Long');
    const badges = (first: number, length: number) =>
      Array.from({ length }, (_, at) => `badge ${first + at}`);
    async function heardAt(progress: number) {
      await page.evaluate('heard.length = 0');
      await page.seek(progress);
      return new Set(await page.evaluate<string[]>('heard'));
    }
    await page.seek(0.001);
    expect(await heardAt(0.5)).toEqual(new Set([...badges(0, 16), ...badges(40, 24)]));
    expect(await heardAt(0.505)).toEqual(new Set(badges(40, 24)));
    expect((await page.locator('.sw-overlay').ariaSnapshot()).match(/badge \d+/g)).toHaveLength(100);
  });
});

describe('EngineARContainer', () => {
  it('fits its box in each mode, and scales overlays from the reference width', async () => {
    const page = await open('Framed');
    const sizes = {
      'fit-width': [600, 400],
      'fit-height': [450, 300],
      contain: [450, 300],
      cover: [600, 400],
    };
    for (const [scaleMode, [width, height]] of Object.entries(sizes)) {
      await page.evaluate((props) => window.render(props), { scaleMode, referenceWidth: 1800 });
      const box = { x: (600 - width) / 2, y: (300 - height) / 2, width, height };
      expect(await page.locator('.sw-overlay').boundingBox()).toEqual(box);
      await expect
        .poll(async () => (await page.locator('#ruler').boundingBox()).width)
        .toBeCloseTo(width / 6, 1);
      expect((await page.locator('#ruler').boundingBox()).x).toBeCloseTo(300, 1);
    }
  });
});

describe('BackgroundLayer', () => {
  it('mixes colours in OKLab, crossfades gradients, and lets the page show through', async () => {
    const page = await open('Backgrounds');
    // Halfway from red to blue is #8c53a2 in OKLab; in sRGB it would be #800080.
    const expected = [
      [0, [255, 0, 0]],
      [0.125, [140, 83, 162]],
      [0.375, [0, 128, 128]],
      [1, [128, 128, 128]],
    ];
    for (const [progress, color] of expected) {
      await page.seek(progress);
      (await page.picture())
        .at(0.5, 0.5)
        .forEach((channel, index) => expect(Math.abs(channel - color[index])).toBeLessThanOrEqual(2));
    }
  });
});
