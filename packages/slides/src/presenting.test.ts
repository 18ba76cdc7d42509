import { useFixtures } from '@scenewright/testing';
import axe from 'axe-core';
import type { ServerResponse } from 'node:http';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { press, seenIn, TALK } from './seen.fixture.ts';

/** A second of 8-bit silence. */
function silence(): Buffer {
  const header = Buffer.from(
    '52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000',
    'hex',
  );
  return Buffer.concat([header, Buffer.alloc(8000, 128)]);
}

const fixtures = useFixtures(new URL('./decks.fixture.tsx', import.meta.url), {
  files: {
    '/base/red.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="red"/></svg>',
    '/silence.wav': silence(),
  },
});
const { open } = fixtures;

const hashOf = (page: Page) => page.evaluate(() => location.hash);
const boxOf = async (page: Page, selector: string) => (await page.locator(selector).boundingBox())!;

async function reload(page: Page): Promise<void> {
  await page.reload();
  await page.evaluate('engine.ready');
}

async function openSpeaker(page: Page): Promise<Page> {
  const [speaker] = await Promise.all([page.waitForEvent('popup'), press(page, 's')]);
  await speaker.getByRole('timer').waitFor();
  return speaker;
}

async function seriousIn(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

describe('keys', () => {
  it('present a deck from start to end and back, one step a press', async () => {
    const page = await open('Talk');
    const walk = async (keys: string[]) => {
      const seen = [await seenIn(page)];
      for (let count = 0; count < TALK.length; count++) {
        await press(page, keys[count % keys.length]!);
        seen.push(await seenIn(page));
      }
      return seen;
    };
    expect(await walk(['ArrowRight', 'Space', 'PageDown', 'ArrowDown', 'n'])).toEqual([...TALK, 'End Omega']);
    expect(await page.locator('.sw-deck-number').textContent()).toBe('5 / 5');
    expect(await walk(['ArrowLeft', 'Shift+Space', 'PageUp', 'ArrowUp', 'p'])).toEqual([
      ...TALK.toReversed(),
      'Start',
    ]);
    expect(page.problems).toEqual([]);
  });

  it('play an element from stop to stop, after the steps of the text', async () => {
    const page = await open('Played');
    const places = [];
    for (const key of ['n', 'n', 'n', 'n', 'p', 'p', 'p', 'p']) {
      await press(page, key);
      places.push(`${await seenIn(page)} ${await page.evaluate<string>('(engine.progress * 2).toFixed(2)')}`);
    }
    expect(places.join()).toBe(
      'Alpha 0.15,Alpha 0.40,Alpha 0.50,After 1.00,Alpha 0.60,Alpha 0.40,Alpha 0.15, 0.00',
    );
  });

  it('are never lost, however fast, and jump to the ends, over steps and to a number', async () => {
    const page = await open('Talk', { props: { transitionDuration: 300 } });
    const burst = (keys: string[]) =>
      page.evaluate(
        (keys) => keys.forEach((key) => dispatchEvent(new KeyboardEvent('keydown', { key }))),
        keys,
      );
    await burst(Array(7).fill('ArrowRight'));
    expect(await seenIn(page)).toBe(TALK[7]);
    await burst([...Array(5).fill('ArrowLeft'), 'ArrowRight']);
    expect(await seenIn(page)).toBe(TALK[3]);
    for (const [keys, seen] of [
      ['End', 'End Omega'],
      ['Home', 'Start'],
      ['2 Enter', 'Points'],
      ['Shift+ArrowRight', 'Form'],
    ]) {
      await press(page, ...keys!.split(' '));
      expect(await seenIn(page)).toBe(seen);
    }
  });

  it('reveal a step without moving what is shown', async () => {
    // Text that is centred moves up for whatever takes room below it.
    const page = await open('Centred', { hash: '#points/1' });
    expect(await seenIn(page)).toBe('Alpha');
    const before = await boxOf(page, 'li:text("Alpha")');
    await press(page, 'n', 'n');
    expect(await seenIn(page)).toBe('Alpha Beta Gamma');
    expect(await boxOf(page, 'li:text("Alpha")')).toEqual(before);
  });

  it('are silent while typing', async () => {
    const page = await open('Talk', { hash: '#form' });
    await page.getByLabel('Name').click();
    await page.keyboard.type('b.o f?n');
    await press(page, 'ArrowLeft', 'Home');
    expect([await page.getByLabel('Name').inputValue(), await seenIn(page)]).toEqual(['b.o f?n', 'Form']);
    expect(await page.locator('.sw-deck-blank,dialog').count()).toBe(0);
  });

  it('black out, show help and go full screen', async () => {
    const page = await open('Talk');
    const blackShare = async () =>
      (await page.picture()).find((color) => color.every((part) => part === 0)).share;
    await press(page, '.');
    expect(await blackShare()).toBe(1);
    await press(page, 'b');
    expect(await blackShare()).toBe(0);
    await press(page, 'b', 'PageDown');
    expect([await blackShare(), await seenIn(page)]).toEqual([0, 'Start']);

    await press(page, '?');
    expect(await page.getByRole('dialog').textContent()).toContain('Black screen');
    await press(page, 'ArrowRight', 'Escape');
    expect([await page.getByRole('dialog').count(), await seenIn(page)]).toEqual([0, 'Start']);

    await press(page, 'f');
    await expect.poll(() => page.evaluate('document.fullscreenElement?.className')).toBe('sw-deck');
  });

  it('go to the deck that was clicked, of two that each fill their own box', async () => {
    const page = await open('Two');
    expect(
      await page.locator('.sw-deck').evaluateAll((decks) => decks.map(({ clientHeight }) => clientHeight)),
    ).toEqual([150, 150]);
    await page.mouse.click(320, 20);
    await press(page, 'End');
    await page.mouse.click(320, 170);
    await press(page, 'n');
    expect([await page.locator('.sw-deck-number').allTextContents(), await hashOf(page)]).toEqual([
      ['5 / 5', '2 / 5'],
      '',
    ]);
  });
});

describe('other controls', () => {
  it('buttons and swipes take steps, and the bar follows', async () => {
    const page = await open('Talk', { hasTouch: true });
    const touch = await page.context().newCDPSession(page);
    async function swipe(from: number, to: number): Promise<void> {
      for (const [type, x] of [
        ['touchStart', from],
        ['touchMove', (from + to) / 2],
        ['touchMove', to],
      ] as const)
        await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: 200 }] });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    for (const name of ['Next', 'Next', 'Previous']) await page.getByRole('button', { name }).click();
    await press(page, 'Space');
    expect(await seenIn(page)).toBe('Points Alpha');
    expect((await boxOf(page, '.sw-deck-progress')).width).toBeCloseTo((640 * 1.5) / 5);
    await swipe(400, 200);
    await expect.poll(() => seenIn(page)).toBe('Points Alpha Beta');
    await swipe(200, 400);
    await expect.poll(() => seenIn(page)).toBe('Points Alpha');
  });

  it('the ref steps, jumps and seeks, and nothing is left running or listening', async () => {
    const page = await open('Talk');
    const state = '[engine.slideIndex, engine.slideCount, engine.step, engine.stepCount]';
    expect(await page.evaluate(`engine.next(), engine.next(), ${state}`)).toEqual([1, 5, 1, 3]);
    expect(await page.evaluate(`engine.goToSlide('code', 2), engine.prev(), ${state}`)).toEqual([3, 5, 1, 2]);
    await page.seek(0.3);
    expect([await seenIn(page), await hashOf(page)]).toEqual(['Points Alpha Beta Gamma', '#points']);
    await page.evaluate('engine.goTo("cod")');
    await expect
      .poll(page.diagnostics)
      .toMatchObject([{ code: 'unknown-scene', fix: 'Did you mean "code"?' }]);

    const before = await page.counters();
    await page.nextFrame();
    expect((await page.counters()).animationFrames).toBe(before.animationFrames + 2);
    await page.evaluate('unmount()');
    const idle = await page.counters();
    await page.evaluate('render({}), engine.ready');
    await page.evaluate('unmount()');
    expect((await page.counters()).listeners).toBe(idle.listeners);
  });
});

describe('the address', () => {
  it('survives a reload in the middle of a slide, and going back is still step by step', async () => {
    const page = await open('Talk');
    await press(page, ...Array(7).fill('n'));
    await reload(page);
    expect(await hashOf(page)).toBe('#code');
    for (let step = 7; step >= 2; step--) {
      expect(await seenIn(page)).toBe(TALK[step]);
      await press(page, 'p');
    }
  });

  it('keeps one history entry a slide, and follows links', async () => {
    const page = await open('Talk');
    await press(page, 'n', 'n', 'n', 'n');
    await page.getByRole('link').click();
    await expect.poll(() => seenIn(page)).toBe('End');
    for (const [move, seen] of [
      ['goBack', TALK[4]],
      ['goBack', 'Start'],
      ['goForward', TALK[4]],
    ] as const) {
      await page[move]();
      await expect.poll(() => seenIn(page)).toBe(seen);
    }
  });

  it('that names no slide is reported, and the deck runs', async () => {
    const page = await open('Talk', { hash: '#pionts%' });
    await expect
      .poll(page.diagnostics)
      .toMatchObject([{ code: 'unknown-slide', message: expect.stringContaining('"#pionts%"') }]);
    await press(page, 'n');
    expect([await seenIn(page), await hashOf(page)]).toEqual(['Points', '#points']);
  });

  it('takes no harm from whatever else is stored with it', async () => {
    const page = await open('Talk', { hash: '#points' });
    const stored = [NaN, -1, 1.5, 1e9, '2', null, {}];
    const steps = [];
    for (const step of stored) {
      await page.evaluate((step) => {
        history.replaceState({ 'scenewright:step:1': step }, '');
        dispatchEvent(new PopStateEvent('popstate'));
      }, step);
      steps.push(await page.evaluate('engine.step'));
    }
    expect([steps, page.problems]).toEqual([[0, 0, 0, 3, 0, 0, 0], []]);
  });

  it('may name a slide that loads late', async () => {
    const gate = new Promise<ServerResponse>((resolve) => (fixtures.server.files['/gate'] = resolve));
    const page = await open('Lazy', { hash: '#late', wait: false });
    await page.getByText('1 / 5').waitFor();
    (await gate).end();
    await page.evaluate('engine.ready');
    expect([await seenIn(page), await page.diagnostics()]).toEqual(['Late', []]);
  });
});

describe('the speaker’s window', () => {
  it('shows the slide, the next step, notes and a timer, in step both ways and after either reloads', async () => {
    const page = await open('Talk');
    const speaker = await openSpeaker(page);
    const both = async () => [await seenIn(page), await seenIn(speaker)];
    const notes = speaker.getByRole('region', { name: 'Notes' });
    expect(await notes.textContent()).toContain('Welcome <b>all</b>');
    expect(await page.getByText('Welcome').count()).toBe(0);

    await press(speaker, 'n', 'n');
    await expect.poll(both).toEqual([TALK[2], TALK[2]]);
    await expect.poll(() => seenIn(speaker, '.sw-speaker-next')).toBe(TALK[3]);
    expect(await notes.getByText('Three points').boundingBox()).toSatisfy(
      (box) => box!.y + box!.height < speaker.viewportSize()!.height,
    );
    await press(page, 'n');
    await expect.poll(both).toEqual([TALK[3], TALK[3]]);

    await expect.poll(() => speaker.getByRole('timer').textContent()).not.toBe('00:00');
    await speaker.getByRole('button', { name: 'Pause the timer' }).click();
    const elapsed = await speaker.getByRole('timer').textContent();
    await press(speaker, 'b');
    const blanks = () => page.locator('.sw-deck-blank').count();
    await expect.poll(blanks).toBe(1);
    await reload(page);
    await expect.poll(blanks).toBe(1);
    await press(page, 'b', 'n');
    await expect.poll(both).toEqual([TALK[4], TALK[4]]);

    // The talk goes on while the speaker's window is loading.
    await speaker.route('**/entry.js', (route) => press(page, 'n').then(() => route.continue()));
    await reload(speaker);
    expect(await speaker.getByRole('timer').textContent()).toBe(elapsed);
    await expect.poll(both).toEqual([TALK[5], TALK[5]]);
    await press(speaker, 'p');
    await expect.poll(both).toEqual([TALK[4], TALK[4]]);
    await press(speaker, 'n');
    await expect.poll(both).toEqual([TALK[5], TALK[5]]);
    expect(await seriousIn(speaker)).toEqual([]);
    expect(page.problems).toEqual([]);
  });
});

describe('what authors write', () => {
  it('stays text in slides, notes, the overview and announcements, and notes that throw cost only themselves', async () => {
    const page = await open('Marked');
    const speaker = await openSpeaker(page);
    const marked = async (page: Page, selector: string) =>
      (await page.locator(selector).allTextContents())
        .join(' ')
        .match(/\w+(?= <\/script><img [^>]+> &amp;)/g);
    expect(await marked(speaker, '.sw-speaker-notes')).toEqual(['Notesnotes']);
    expect(await marked(page, '[aria-live]')).toEqual(['title']);
    await press(speaker, 'n');
    await expect.poll(() => page.sceneId()).toBe('list');
    expect(await speaker.locator('.sw-speaker-notes').textContent()).toContain('These notes threw "boom"');
    await page.locator('.hljs-tag').first().waitFor();
    expect(await marked(page, 'h1,.sw-subtitle,li,.sw-code')).toEqual(['title', 'subtitle', 'item', 'code']);
    await press(page, 'o');
    await expect.poll(() => page.locator('.sw-thumbnail>*').count()).toBe(2);
    expect(await marked(page, '.sw-overview li>button')).toEqual(['title', 'name']);
    expect([await page.locator('.injected').count(), await speaker.locator('.injected').count()]).toEqual([
      0, 0,
    ]);
    expect(page.problems).toEqual([]);
  });
});

describe('the overview', () => {
  it('shows each slide’s own picture, WebGL included, and goes to the one that is chosen', async () => {
    const page = await open('Solid', { viewport: { width: 640, height: 480 } });
    await press(page, 'o');
    await expect.poll(() => page.locator('.sw-thumbnail>*').count()).toBe(3);
    expect(await page.locator('.sw-thumbnail').allTextContents()).toEqual(['Words', '', '']);
    const picture = await page.picture();
    const red = picture.find(([r, g]) => r > 180 && g < 90);
    const green = picture.find(([r, g]) => g > 180 && r < 90);
    expect([red.left > 0.5, red.bottom < green.top, green.right < 0.5, green.share > 0.005]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(await page.sceneId()).toBe('words');

    await press(page, 'o', 'o');
    expect(await page.locator('.sw-thumbnail>*').count()).toBe(3);
    await press(page, 'ArrowDown', 'Enter');
    expect([await page.sceneId(), await page.getByRole('dialog').count()]).toEqual(['green', 0]);
    expect([(await page.counters()).contexts, page.problems]).toEqual([1, []]);
  });
});

describe('scrolling', () => {
  it.each([
    ['Talk', { mode: 'scroll' }],
    ['Alone', {}],
  ])('%s %j shows every step in order on a phone, readably', async (name, props) => {
    const page = await open(name, { props, viewport: { width: 390, height: 844 } });
    const seen = [];
    for (const top of [0, 1050, 1200, 1350, 1550, 2000, 3100, 3300, 3500, 4100, 5000]) {
      await page.evaluate(`scrollTo(0, ${top})`);
      await page.waitForFunction(`Math.abs(engine.progress * 5000 - ${top}) < 1`);
      seen.push(await seenIn(page));
    }
    expect(seen).toEqual(TALK);
    expect(
      await page.getByText('Omega').evaluate((node) => parseFloat(getComputedStyle(node).fontSize)),
    ).toBeGreaterThan(16);
    expect([await page.evaluate('document.documentElement.scrollWidth'), page.problems]).toEqual([390, []]);
  });

  it('follows the keys too, and comes back to its step after a reload', async () => {
    const page = await open('Talk', { props: { mode: 'scroll' } });
    await press(page, 'n', 'n', 'n');
    expect(await seenIn(page)).toBe(TALK[3]);
    await reload(page);
    await expect.poll(() => seenIn(page)).toBe(TALK[3]);
    expect(await hashOf(page)).toBe('#points');
  });
});

describe('layouts', () => {
  it('fit their text, share a slot with a figure, and load and play only what is near', async () => {
    const page = await open('Layouts');
    const sizeOf = (selector: string) =>
      page.locator(selector).evaluate((node) => parseFloat(getComputedStyle(node).fontSize));
    const show = async (key: string, step = 0) => {
      await page.evaluate(`engine.goToSlide('${key}', ${step})`);
      await seenIn(page);
    };
    expect(await sizeOf('[aria-label=Short] ul')).toBeCloseTo(32);
    await show('long', 11);
    const last = await boxOf(page, '[aria-label=Long] li:last-child');
    expect(await sizeOf('[aria-label=Long] ul')).toBeLessThan(24);
    expect((last.y + last.height) / 360).toSatisfy((bottom) => bottom > 0.88 && bottom < 0.915);

    await show('bare');
    expect(await boxOf(page, '[aria-label=Bare] ol')).toSatisfy(
      ({ y, height }) => y > 32 && y + height < 330 && height > 280,
    );

    await show('shared');
    const [text, figure] = [await boxOf(page, 'p:text("Above")'), await boxOf(page, '[data-figure=wrapped]')];
    expect(figure.y - (text.y + text.height)).toSatisfy((gap) => gap > 10 && gap < 20);
    expect((figure.y + figure.height) / 360).toBeCloseTo(0.91);
    expect(fixtures.server.requests).not.toContain('/base/red.svg');

    await show('stepped');
    expect(await page.locator('[data-figure=stepped]').isVisible()).toBe(false);
    await press(page, 'n');
    await page.locator('[data-figure=stepped]').waitFor();

    const paused = () => page.locator('audio').evaluate((audio: HTMLAudioElement) => audio.paused);
    expect(await paused()).toBe(true);
    await press(page, 'n');
    await expect.poll(paused).toBe(false);
    await show('photo');
    expect(await paused()).toBe(true);
    expect((await page.picture()).at(0.01, 0.01)).toEqual([255, 0, 0]);
    expect(await boxOf(page, 'p:text("Over")')).toSatisfy(({ x, y }) => x > 480 && y < 90);
    expect(page.problems).toEqual([]);
  });

  it('take steps inside a TextBox, and keep one that two slides share solid between them', async () => {
    const page = await open('Boxed');
    expect(await seenIn(page)).toBe('Footer');
    await press(page, 'n');
    expect(await seenIn(page)).toBe('Footer Alpha');
    await page.seek(0.4);
    expect(
      await page
        .locator('.sw-box:has-text("Footer")')
        .evaluateAll((boxes) => boxes.map(({ style }) => style.opacity)),
    ).toEqual(['1']);
  });

  it('report what is wrong on them, and still run', async () => {
    const page = await open('Mistaken');
    expect([await seenIn(page), await page.getByText('Stray').isVisible()]).toEqual(['First', false]);
    await press(page, 'n', 'n');
    expect(await page.sceneId()).toBe('tongue');
    const found = async () =>
      (await page.diagnostics()).map(({ code, sceneId }) => `${code} ${sceneId}`).sort();
    await expect
      .poll(found)
      .toEqual([
        'asset-failed crowded',
        'not-a-slide undefined',
        'text-too-small crowded',
        'two-layouts two',
        'unknown-language tongue',
      ]);
    expect(await page.locator('.sw-code').textContent()).toBe('print(1)\n');
  });

  it('colour code before it counts as drawn, and keep its text text', async () => {
    const page = await open('Talk');
    const coloured =
      'engine.goToSlide("code", 1), engine.drawn().then(() => document.querySelector(".hljs-string").textContent)';
    expect(await page.evaluate(coloured)).toBe('"</script>"');
    await seenIn(page);
    const colors = await page
      .locator('[data-line=lit]>span')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
    expect(new Set(colors).size).toBe(2);
  });

  it('show every step in an export', async () => {
    const page = await open('Talk', { hash: '#points' });
    await page.evaluate(() => document.documentElement.toggleAttribute('data-sw-still'));
    expect([await seenIn(page), await page.getByRole('button').count()]).toEqual([TALK[4], 0]);
  });
});

describe('a deck of 200 slides', () => {
  it('keeps only the neighbours live, and all its text and steps', async () => {
    const page = await open('Long', { hash: '#s100' });
    const live = () => page.evaluate<number[]>('[...live].sort((a, b) => a - b)');
    expect(await live()).toEqual([99, 100, 101]);
    await page.evaluate(() =>
      Array.from({ length: 151 }, () => dispatchEvent(new KeyboardEvent('keydown', { key: 'p' }))),
    );
    expect(await page.evaluate('[engine.slideIndex, engine.step]')).toEqual([49, 2]);
    expect([await seenIn(page), await live()]).toEqual(['Title Point Press', [48, 49, 50]]);

    await page.evaluate('render({ word: "Punkt" })');
    await expect.poll(live).toEqual([48, 49, 50]);
    const read = (await page.locator('.sw-overlay').ariaSnapshot()).match(/(?<=heading "Title |Punkt )\d+/g);
    expect(read).toEqual(Array.from({ length: 400 }, (_, order) => String(order >> 1)));
    expect(page.problems).toEqual([]);
  });
});

describe('access', () => {
  it.each([{}, { light: true }])('axe-core finds nothing serious with %j', async (props) => {
    const page = await open('Talk', { props, viewport: { width: 800, height: 600 }, hash: '#points/3' });
    await seenIn(page);
    expect(await seriousIn(page)).toEqual([]);
    await page.evaluate('engine.goToSlide("code", 2)');
    await page.locator('.hljs-string').waitFor();
    await seenIn(page);
    expect(await seriousIn(page)).toEqual([]);
    for (const key of ['?', 'o']) {
      await press(page, key);
      expect(await seriousIn(page)).toEqual([]);
      await press(page, key);
    }
  });

  it('Tab enters neither another slide nor a step to come, and the slide is announced', async () => {
    const page = await open('Talk', { hash: '#points/2' });
    const firstStop = async () => {
      await seenIn(page);
      await page.mouse.click(5, 5);
      await press(page, 'Tab');
      return page.evaluate('document.activeElement.localName');
    };
    expect(await firstStop()).toBe('button');
    await press(page, 'n');
    expect(await firstStop()).toBe('a');
    expect(await page.locator('[aria-live]').textContent()).toBe('Slide 2 of 5: Points, step 3 of 3');
  });
});
