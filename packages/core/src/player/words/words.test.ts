import { useFixtures } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';

const { open } = useFixtures(new URL('./words.fixture.tsx', import.meta.url));

/** `scenes` counts from the start of the first of the four. */
const seek = (page, scenes) => page.seek(scenes / 4);
const near = (value) => expect.closeTo(value, 5);
const phases = (enter, hold, exit) => ({ enter: near(enter), hold: near(hold), exit: near(exit) });

it('tells a component the entrance, hold and exit of its scene or its box, with no render for a frame', async () => {
  const page = await open('Probes');
  const heardAt = async (scenes) => (await seek(page, scenes), page.evaluate('heard'));
  expect(await heardAt(0.6)).toMatchObject({
    scene: { id: 'second', ...phases(0.2, 0, 0) },
    timed: phases(0.75, 0, 0),
    shared: phases(0.2, 0, 0),
  });
  expect(await heardAt(1.85)).toMatchObject({
    scene: phases(1, 1, 0.5),
    timed: phases(1, 1, 0.75),
    shared: phases(1, 0.425, 0),
  });
  expect(await heardAt(3.5)).toMatchObject({ scene: phases(1, 1, 1), shared: { id: 'third', exit: 1 } });
  await seek(page, 1.1);
  const commits = await page.evaluate('commits');
  expect(await heardAt(1.2)).toMatchObject({ scene: phases(1, 0.25, 0), timed: phases(1, 0.5, 0) });
  expect(await page.evaluate('commits')).toBe(commits);
  expect(await heardAt(0)).toMatchObject({ scene: phases(0, 0, 0) });
  expect(page.problems).toEqual([]);
});

describe('Reveal', () => {
  const partsOf = (page) =>
    page
      .locator('[data-sw-part]')
      .evaluateAll((parts) =>
        parts.map((part) => [part.textContent.trim(), Number(getComputedStyle(part).opacity)]),
      );

  it('brings words and lines in order, the same both ways, and is plain text at rest', async () => {
    const page = await open('Revealed');
    await seek(page, 1);
    await page.getByRole('button').click();
    await seek(page, 0.75);
    // Five parts, three at once: halfway, 3.5 of 7 turns have passed. Opacity is 1 - (1 - own)².
    const halfway = [
      ['One', 1],
      ['two', near(35 / 36)],
      ['three', near(3 / 4)],
      ['four', near(11 / 36)],
      ['1', 0],
    ];
    expect(await partsOf(page)).toEqual(halfway);
    await seek(page, 0);
    expect(await page.locator('#text').innerHTML()).toContain('One <em>two three</em><br>four ');
    await seek(page, 0.55);
    await seek(page, 0.75);
    expect(await partsOf(page)).toEqual(halfway);

    await page.evaluate('render({ by: "line" }), engine.drawn()');
    const lines = (await partsOf(page)).map(([, opacity]) => opacity);
    expect(lines).toEqual([15 / 16, 15 / 16, 15 / 16, 7 / 16, 7 / 16]);

    await page.evaluate('render({ effect: "highlight" }), engine.drawn()');
    expect((await partsOf(page)).map(([, opacity]) => opacity)).toEqual(Array(5).fill(0.25));
    await seek(page, 1.4);
    expect((await partsOf(page)).map(([, opacity]) => opacity)).toEqual([1, 1, near(0.8125), 0.25, 0.25]);

    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(() => partsOf(page)).toEqual([['1', 1]]);
    expect(page.problems).toEqual([]);
  });

  it('leaves every letter where it is, and the text whole for search, in any script', async () => {
    const text = 'AVATAR office, well-known\nمرحبا بالعالم\n今日は良い天気です。\nनमस्ते दुनिया 👩‍👩‍👧';
    const page = await open('Revealed', { props: { text, by: 'character', effect: 'highlight' } });
    const rightEdges = () =>
      page.locator('#text').evaluate((node) => {
        const range = document.createRange();
        range.selectNodeContents(node);
        const edges = new Map();
        for (const { top, right } of range.getClientRects()) {
          const line = Math.round(top / 30);
          edges.set(line, Math.max(edges.get(line) ?? 0, right));
        }
        return [...edges.values()];
      });
    await seek(page, 1.8);
    const whole = await rightEdges();
    await seek(page, 1.4);
    expect((await partsOf(page)).length).toBeGreaterThan(30);
    expect(await rightEdges()).toEqual(whole.map((edge) => expect.closeTo(edge, 0)));
    expect(await page.locator('#text').textContent()).toBe(text);
    expect(await page.evaluate('find("AVATAR office")')).toBe(true);
  });

  it('reveals text that is painted with a gradient, each word in its own colours', async () => {
    const page = await open('Gradient');
    const isLit = ([red, , blue]) => red + blue > 150;
    await seek(page, 1);
    const whole = (await page.picture()).find(isLit);
    await seek(page, 0.7);
    const picture = await page.picture();
    expect(picture.find(isLit).right).toBeLessThan(whole.right * 0.7);
    expect(picture.find(([red, , blue]) => red > 170 && blue < 60).share).toBeGreaterThan(0);
    await seek(page, 1);
    expect((await page.picture()).find(isLit)).toEqual(whole);
  });

  it('names a wrong prop, and still shows its text', async () => {
    const page = await open('Revealed', { props: { by: 'words' } });
    expect(await page.diagnostics()).toMatchObject([{ code: 'invalid-prop', fix: 'Did you mean "word"?' }]);
    await seek(page, 0.75);
    expect(await partsOf(page)).toHaveLength(5);
  });
});

it('counts as it enters, moves between scenes that share its id, and shows its value at rest or unseen', async () => {
  const page = await open('Counters');
  const textsAt = async (scenes, name) => (await seek(page, scenes), page.locator(name).allTextContents());
  expect(await textsAt(0, '.weight')).toEqual(['2.000,5', '1.000,5']);
  // Half of the entrance is three quarters of the count.
  expect(await textsAt(0.75, '.weight')).toEqual(['1.750,4', '1.000,5']);
  expect(await textsAt(0.75, '.price')).toEqual(['$750', '$3,000']);
  expect(await textsAt(1, '.price')).toEqual(['$1,000', '$3,000']);
  expect(await textsAt(1.4, '.price')).toEqual(['$1,800', '$1,800']);
  expect(await textsAt(1.6, '.price')).toEqual(['$2,200', '$2,200']);
  expect(await textsAt(1.95, '.weight')).toEqual(['2.000,5', '1.050,5']);
  expect(await textsAt(2, '.price')).toEqual(['$1,000', '$3,000']);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => textsAt(0.75, '.weight')).toEqual(['2.000,5', '1.000,5']);
  expect(page.problems).toEqual([]);
});

it('scrubs a GSAP timeline with SplitText by its scene, inside its own element alone', async () => {
  const page = await open('Tweened');
  const shiftsAt = async (scenes) => {
    await seek(page, scenes);
    return page
      .locator('.word')
      .evaluateAll((words) => words.map((word) => new DOMMatrix(getComputedStyle(word).transform).e));
  };
  expect(await shiftsAt(2)).toEqual([0, 0]);
  expect(await shiftsAt(0.875)).toEqual([0, 50]);
  expect(await shiftsAt(0.625)).toEqual([50, 100]);
  await page.evaluate('render({ text: "Now it has four" }), engine.drawn()');
  expect(await shiftsAt(0.75)).toEqual([0, 0, 100, 100]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => shiftsAt(0.75)).toEqual([0, 0, 0, 0]);
  expect(page.problems).toEqual([]);
});
