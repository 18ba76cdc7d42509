import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { heldBack, status } from '../bad-answers.ts';
import { growthOf, heapOf } from './heap.ts';
import { drawAt, FILES, partsIn, useWholeStory } from './whole-story.ts';

// Thousands of frames in software take minutes on a busy machine.
vi.setConfig({ testTimeout: 900_000 });
const site = useWholeStory();

/** Runs in the page, and keeps `pending` to the timers and animation frames that have yet to come. */
function trackTimers() {
  const pending = (window.pending = new Set());
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const id = begin(
        (...args) => {
          if (start !== 'setInterval') pending.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      pending.add(start + id);
      return id;
    };
    window[stop] = (id) => (pending.delete(start + id), end(id));
  }
}

it('leaves no error, listener, timer or request when it is unmounted while loading or scrolling', async () => {
  const slow = heldBack(FILES['/sales.csv']);
  let aborted = false;
  site.server.files['/sales.csv'] = (response) => slow(response.on('close', () => (aborted = true)));
  // It is still waiting to ask again when the story goes.
  site.server.files['/toy.glb'] = status(503, { 'retry-after': '5' });
  const before = (page) => page.addInitScript(trackTimers);
  const viewport = { width: 240, height: 135 };
  const page = await site.open('Scrolled', { before, viewport, props: { grid: true }, wait: false });
  const leave = 'unmount(), new Promise((done) => scheduler.postTask(() => done([...pending])))';
  await expect.poll(() => site.server.requests).toEqual(expect.arrayContaining(['/toy.glb', '/sales.csv']));
  await page.locator('canvas').waitFor();
  expect(await page.evaluate(leave)).toEqual([]);
  await expect.poll(() => aborted).toBe(true);
  const { listeners } = await page.counters();

  Object.assign(site.server.files, FILES);
  await page.evaluate('render({ grid: true }), engine.ready');
  await page.mouse.wheel(0, 300);
  await expect.poll(page.progress).toBeGreaterThan(0);
  expect(await page.evaluate(`engine.next(), ${leave}`)).toEqual([]);
  expect(await page.counters()).toMatchObject({ listeners, contexts: 0 });
  expect(page.problems.filter((problem) => !problem.includes('503'))).toEqual([]);
});

it('is back to its first counts of GPU objects and listeners after 50 mounts, and keeps no engine', async () => {
  const page = await site.open('AmongReels', { viewport: { width: 240, height: 135 }, wait: false });
  await page.evaluate('Promise.all(reels.map(({ ready }) => ready))');
  /** Leaves at once, after some frames, or after every scene has been drawn. */
  const visit = (round) =>
    page.evaluate(
      async (frames) => {
        window.render({ shown: true });
        const { engine } = window;
        (window.mounted ??= []).push(new WeakRef(engine));
        for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
        if (frames === 9) await engine.ready;
        for (const progress of frames === 9 ? [0.3, 0.6, 1] : [])
          await (engine.seek(progress), engine.drawn());
        window.render({});
      },
      9 - (round % 10),
    );

  await visit(0);
  const { gpuObjects, listeners } = await page.counters();
  const first = await heapOf(page);
  for (let round = 1; round <= 50; round++) await visit(round);
  const [bytes, largest] = growthOf(first, await heapOf(page));
  expect(await page.counters()).toMatchObject({ gpuObjects, listeners, contexts: 5 });
  expect(await page.evaluate('mounted.filter((engine) => engine.deref()).length')).toBe(0);
  expect(bytes, largest).toBeLessThan(200_000);
  expect([await page.diagnostics(), page.problems]).toEqual([[], []]);
});

it('ends 5,000 random seeks and 50 resizes on the pixels of a fresh load, with a flat heap', async () => {
  const size = { width: 320, height: 180 };
  const stops = [0.1, 0.31, 0.5, 0.9];
  const page = await site.open('Sized', { props: size, viewport: size });
  const pictures = async (page) => {
    const taken = [];
    for (const progress of stops) taken.push(await drawAt(page, progress).then(page.picture));
    return taken;
  };
  const fresh = await pictures(page);
  expect(partsIn(fresh[0])).toEqual(['box', 'diagram', 'chart', 'model']);

  const side = fc.integer({ min: 40, max: 120 });
  const progress = fc.integer({ min: 0, max: 6000 }).map((step) => step / 6000);
  const round = fc.record({
    width: side,
    height: side,
    seeks: fc.array(progress, { minLength: 100, maxLength: 100 }),
  });
  const rounds = fc.sample(round, { seed: 8, numRuns: 50, unbiased: true });
  const play = (rounds) =>
    page.evaluate(async (rounds) => {
      const nextFrame = requestAnimationFrame.bind(window);
      for (const { seeks, ...size } of rounds) {
        window.render(size);
        await new Promise(nextFrame);
        await window.engine.drawn();
        // Each seek is drawn, without waiting for the screen.
        window.requestAnimationFrame = (draw) => (queueMicrotask(() => draw(performance.now())), 0);
        for (const progress of seeks) await Promise.resolve(window.engine.seek(progress));
        window.requestAnimationFrame = nextFrame;
      }
    }, rounds);
  const settle = async () => {
    await page.evaluate((size) => window.render(size), size);
    await page.nextFrame();
    const worn = await pictures(page);
    expect(worn.map((picture, index) => picture.differenceFrom(fresh[index], 0))).toEqual([0, 0, 0, 0]);
    return { heap: await heapOf(page), ...(await page.counters()) };
  };

  await play(rounds.slice(0, 20));
  const warm = await settle();
  await play(rounds.slice(20));
  const last = await settle();
  const [bytes, largest] = growthOf(warm.heap, last.heap);
  expect(last.draws).toBeGreaterThan(5000);
  expect(bytes, largest).toBeLessThan(100_000);
  expect(last.gpuObjects).toBe(warm.gpuObjects);
  expect(page.problems).toEqual([]);
});
