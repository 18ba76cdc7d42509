import { useFixtures } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const fixtures = new URL('./player.fixture.tsx', import.meta.url);
const { open } = useFixtures(fixtures);

describe('the ref and the hooks', () => {
  it('seeks, steps and goes to scenes, and tells of each new scene once', async () => {
    const page = await open('Plain');
    await page.seek(0.375);
    expect(await page.locator('#readout').textContent()).toBe('b|1|Scene b|0.50');
    await page.evaluate('engine.next()');
    await expect.poll(page.progress).toBe(0.5);
    await page.click('#readout');
    await expect.poll(page.progress).toBe(0.75);
    await page.evaluate('engine.prev()');
    await expect.poll(page.progress).toBe(0.5);
    expect(await page.evaluate('changes.join(" ")')).toBe('a,0 b,1 c,2 d,3 c,2');
    expect(await page.evaluate('hooked === engine')).toBe(true);
  });

  it('takes a goTo that comes before the story has compiled', async () => {
    await expect.poll((await open('Eager')).progress).toBe(0.5);
  });

  it('reports an unknown scene and a progress that is not a number, and stays where it is', async () => {
    const page = await open('Plain');
    await page.evaluate(`engine.goTo('cc'); engine.seek(NaN)`);
    expect(await page.diagnostics()).toMatchObject([
      { code: 'unknown-scene', fix: 'Did you mean "c"?' },
      { code: 'invalid-progress' },
    ]);
    expect(await page.progress()).toBe(0);
  });

  it('follows a controlled progress and nothing else', async () => {
    const page = await open('Plain', { props: { progress: 0.6, time: { duration: 1 } } });
    await page.seek(0.1);
    expect([await page.progress(), await page.sceneId()]).toEqual([0.6, 'c']);
    await page.evaluate('render({ progress: 0.3 })');
    expect(await page.sceneId()).toBe('b');
  });
});

describe('time', () => {
  it('plays to the end and then requests no more frames', async () => {
    const page = await open('Plain', { props: { time: { duration: 0.5 } } });
    await expect.poll(page.progress).toBe(1);
    await page.nextFrame();
    const { animationFrames } = await page.counters();
    await page.waitForTimeout(300);
    expect((await page.counters()).animationFrames).toBe(animationFrames);
  });

  it('loops, and can be paused even without controls', async () => {
    const page = await open('Plain', { props: { time: { duration: 0.4, loop: true } } });
    await expect
      .poll(() => page.evaluate('changes.some(([, index], at) => index < changes[at - 1]?.[1])'))
      .toBe(true);
    await page.getByRole('button', { name: 'Pause' }).click();
    const paused = await page.progress();
    await page.waitForTimeout(200);
    expect(await page.progress()).toBe(paused);
  });

  it('stands still, with no frames, off screen', async () => {
    const page = await open('Plain', { props: { time: { duration: 600 } } });
    await page.evaluate('scrollTo(0, 1000)');
    const isStill = async () => {
      const before = [await page.progress(), (await page.counters()).animationFrames];
      await page.waitForTimeout(200);
      return String([await page.progress(), (await page.counters()).animationFrames]) === String(before);
    };
    await expect.poll(isStill).toBe(true);
    await page.evaluate('scrollTo(0, 0)');
    await expect.poll(isStill).toBe(false);
  });

  it('does not leap ahead after its tab was hidden for a minute', async () => {
    const page = await open('Plain', {
      props: { time: { duration: 100, autoPlay: false } },
      before: (page) => page.clock.install(),
    });
    const setHidden = (value) =>
      page.evaluate(
        `Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true }); document.dispatchEvent(new Event('visibilitychange'))`,
      );
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.evaluate('engine.play()');
    await page.clock.runFor(1000);
    await setHidden(true);
    await page.clock.runFor(60_000);
    await setHidden(false);
    await page.clock.runFor(1000);
    expect(await page.progress()).toBeCloseTo(0.02, 2);
  });

  it('has controls that play, scrub, go to a mark and fill the screen', async () => {
    const page = await open('Plain', { props: { controls: true, time: { duration: 600, autoPlay: false } } });
    await page.getByRole('button', { name: 'Play' }).click();
    await expect.poll(page.progress).toBeGreaterThan(0);
    const { width } = await page.getByRole('slider').boundingBox();
    await page.getByRole('slider').click({ position: { x: 6 + (width - 12) * 0.6, y: 16 } });
    expect(await page.progress()).toBeCloseTo(0.6, 2);
    await page.getByRole('button', { name: 'Go to Scene b' }).click();
    await expect.poll(page.progress).toBe(0.25);
    await page.getByRole('button', { name: 'Full screen' }).click();
    await expect.poll(() => page.evaluate('document.fullscreenElement?.className')).toBe('sw-reel');
  });
});

describe('recompiling', () => {
  it('evaluates a function prop again only when something that it read changes', async () => {
    const page = await open('Computed');
    await page.evaluate('render({ at: 0 })');
    await page.nextFrame();
    await page.evaluate('render({ at: 0.5 })');
    await expect.poll(async () => (await page.getByText('Text').boundingBox()).x).toBe(320);
    await page.setViewportSize({ width: 500, height: 360 });
    await expect
      .poll(() => page.evaluate('evaluations'))
      .toEqual([
        [0, 640, false],
        [0, 640, true],
        [0.5, 640, true],
        [0.5, 500, true],
      ]);
  });

  it('notices scenes that are reordered without rendering, and stays on the same scene', async () => {
    const page = await open('Reordered');
    await page.seek(0.375);
    await page.evaluate('reverse()');
    await expect.poll(page.progress).toBe(0.625);
  });

  it('waits for a lazy scene before it is ready, and does not call the story empty', async () => {
    const page = await open('Lazy', { wait: false });
    await page.evaluate('void engine.ready.then(() => (window.readyAt = engine.sceneId))');
    await page.nextFrame();
    await page.evaluate('arrive()');
    await expect.poll(() => page.evaluate('window.readyAt')).toBe('late');
    expect(await page.diagnostics()).toEqual([]);
  });
});

describe('mistakes', () => {
  it('reach onDiagnostic, the console and the panel once each, with their line, while the rest plays', async () => {
    const page = await open('Mistaken');
    await page.evaluate('render({})');
    await page.nextFrame();
    const line =
      readFileSync(fixtures, 'utf8')
        .split('\n')
        .findIndex((text) => text.includes('id="wrong"')) + 1;
    expect(await page.diagnostics()).toMatchObject([
      { code: 'invalid-prop', message: expect.stringContaining('TimeInput: duration') },
      { code: 'invalid-prop', sceneId: 'only', elementId: 'wrong', source: { line } },
      { code: 'unknown-prop', severity: 'warning', fix: 'Did you mean "opacity"?' },
    ]);
    expect(page.problems).toHaveLength(3);
    expect(await page.locator('.sw-diagnostics pre').count()).toBe(3);
    expect(await page.locator('[data-id=misspelt]').getAttribute('data-shown')).toBe('');
    await page.evaluate('render({ fixed: true })');
    await expect.poll(() => page.locator('.sw-diagnostics').count()).toBe(0);
  });

  it('says so when there are no scenes', async () => {
    const page = await open('Empty');
    expect(await page.locator('.sw-diagnostics').textContent()).toContain('The story has no scenes.');
  });
});
