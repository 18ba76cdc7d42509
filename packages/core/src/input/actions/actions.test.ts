import { useFixtures } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./actions.fixture.tsx', import.meta.url));

/** The stage is 400 × 200, on the left of a wider page. The camera starts at [0, 0, 8]. */
const open = (actions, { scope, ...options } = {}) =>
  fixtures.open('Mapped', { props: { actions, scope }, viewport: { width: 600, height: 200 }, ...options });

const expectEye = (page, ...position) =>
  expect.poll(() => page.evaluate('eye')).toEqual(position.map((part) => expect.closeTo(part, 2)));

async function drag(page, [x, y], [toX, toY], button = 'left') {
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  await page.mouse.move(toX, toY, { steps: 2 });
  await page.mouse.up({ button });
  await page.nextFrame();
}

/** Real touches: each step lists where every finger is. */
async function touch(page, ...steps) {
  const session = await page.context().newCDPSession(page);
  for (const [index, fingers] of [...steps, []].entries()) {
    const type = index === 0 ? 'touchStart' : fingers.length > 0 ? 'touchMove' : 'touchEnd';
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
    });
    await page.nextFrame();
  }
}

describe('mouse and keys', () => {
  it('orbits by drag, in its own scene only, and eases back when the story moves on', async () => {
    const page = await open([['camera.orbit', 'pointer', { axis: 'x' }]]);
    // Half the stage's height is a quarter turn.
    await drag(page, [200, 100], [100, 150]);
    await expectEye(page, 8, 0, 0);
    await drag(page, [500, 100], [450, 100]);
    await expectEye(page, 8, 0, 0);

    const first = await page.evaluate('engine.next(); engine.drawn().then(() => eye[0])');
    expect(first).toBeGreaterThan(0);
    await expectEye(page, 0, 0, 8);
    await drag(page, [200, 100], [100, 100]);
    await expectEye(page, 0, 0, 8);
    expect(page.problems).toEqual([]);
  });

  it('tells buttons and modifiers apart, resets by key, and takes the whole window when asked', async () => {
    const page = await open(
      [
        ['camera.pan', 'pointer', { button: 'right' }],
        ['camera.orbit', 'pointer', { modifiers: ['shift'] }, 0.5],
        ['camera.reset', 'key', { keyName: 'r' }],
        ['spy.note', 'key', { keyName: 'ArrowDown' }, 2],
        ['scene.next', 'pointer', { event: 'click' }],
      ],
      { scope: 'window' },
    );
    await drag(page, [500, 100], [550, 100]);
    await expectEye(page, 0, 0, 8);
    // The view is 16 units high at the target, so a quarter of its height is 4.
    await drag(page, [500, 100], [550, 100], 'right');
    await expectEye(page, -4, 0, 8);
    await page.keyboard.press('r');
    await expectEye(page, 0, 0, 8);
    await page.keyboard.down('Shift');
    await drag(page, [300, 100], [100, 100]);
    await page.keyboard.up('Shift');
    await expectEye(page, 8, 0, 0);

    await page.keyboard.press('ArrowDown');
    expect(await page.evaluate('notes')).toEqual([{ source: 'key', dx: 0, dy: 0.16, sceneId: 'mapped' }]);
    expect(await page.sceneId()).toBe('mapped');
    await page.mouse.click(100, 100);
    expect(await page.sceneId()).toBe('free');
  });

  it('leaves the page every turn of the wheel that the scene does not map', async () => {
    const page = await open([
      ['camera.orbit', 'pointer'],
      ['camera.orbit', 'wheel', { axis: 'x' }],
      ['camera.pan', 'wheel', { modifiers: ['alt'] }],
      ['camera.dolly', 'pinch'],
    ]);
    await page.mouse.move(200, 100);
    await page.mouse.wheel(0, 100);
    await expect.poll(() => page.evaluate('scrollY')).toBe(100);
    await expectEye(page, 0, 0, 8);
  });

  it('measures a drag on screen, in a scaled parent', async () => {
    const page = await open([['camera.orbit', 'pointer']]);
    await page.addStyleTag({ content: '#root { scale: 0.5; transform-origin: 0 0 }' });
    await drag(page, [100, 50], [50, 50]);
    await expectEye(page, 8, 0, 0);
  });

  it('takes the wheel where it is mapped, but always lets the viewer leave', async () => {
    const page = await open([['camera.dolly', 'wheel']]);
    await page.mouse.move(200, 100);
    await page.mouse.wheel(0, 400);
    await expectEye(page, 0, 0, 8 * Math.exp(0.5));
    expect(await page.progress()).toBe(0);
    const turnWheel = async () => (await page.mouse.wheel(0, 200), page.sceneId());
    await expect.poll(turnWheel).not.toBe('mapped');

    // An orbit has no limit to reach.
    await page.evaluate(`render({ actions: [['camera.orbit', 'wheel', {}, 0.01]] })`);
    await page.evaluate('engine.seek(0); engine.drawn()');
    await expect.poll(turnWheel).not.toBe('mapped');
  });

  it('reports an action that nothing provides', async () => {
    const page = await open([['camera.orbt', 'pointer']]);
    expect(await page.diagnostics()).toMatchObject([
      { code: 'unknown-action', fix: 'Did you mean "camera.orbit"?' },
    ]);
  });
});

describe('touch', () => {
  const swipeUp = (page) => touch(page, [[200, 190]], [[200, 130]], [[200, 70]], [[200, 10]]);

  it('orbits by one finger and dollies by two, while an unmapped swipe scrolls', async () => {
    const page = await open(
      [
        ['camera.orbit', 'pointer', { axis: 'x' }],
        ['camera.dolly', 'pinch'],
      ],
      { hasTouch: true },
    );
    await touch(
      page,
      [
        [170, 100],
        [230, 100],
      ],
      [
        [155, 100],
        [245, 100],
      ],
      [
        [140, 100],
        [260, 100],
      ],
    );
    await expectEye(page, 0, 0, 4);
    await touch(page, [[200, 100]], [[150, 100]], [[100, 100]]);
    await expectEye(page, 4, 0, 0);
    await swipeUp(page);
    await expect.poll(page.progress).toBeGreaterThan(0);
  });

  it('lets a viewer swipe out of a scene that maps every direction', async () => {
    const page = await open([['camera.orbit', 'pointer']], { hasTouch: true });
    await swipeUp(page);
    expect(await page.progress()).toBe(0);
    await expect.poll(async () => (await swipeUp(page), page.progress())).toBeGreaterThan(0);
  });

  it('gives swipes back to the page in the next scene', async () => {
    const page = await open([['camera.orbit', 'pointer']], { hasTouch: true });
    await page.seek(0.5);
    await swipeUp(page);
    await expect.poll(page.progress).toBeGreaterThan(0.51);
  });
});

describe('a gamepad', () => {
  it('orbits by stick and moves on by button, and requests no frames while it is idle', async () => {
    const before = (page) =>
      page.addInitScript(
        'window.pad = { axes: [0, 0, 0, 0], buttons: [{ pressed: false }] }; navigator.getGamepads = () => [null, pad]',
      );
    const page = await open(
      [
        ['camera.orbit', 'gamepad', { stick: 'right' }, 0.01],
        ['scene.next', 'gamepad', { button: 0 }],
      ],
      { before },
    );
    await page.evaluate('pad.axes = [1, 1, 0.1, 0]');
    await page.nextFrame();
    const { animationFrames } = await page.counters();
    await page.waitForTimeout(200);
    expect((await page.counters()).animationFrames).toBe(animationFrames);
    await page.evaluate('pad.axes = [0, 0, -1, 0]');
    await expect.poll(() => page.evaluate('eye[0]')).toBeGreaterThan(0.02);
    await page.evaluate('pad.buttons[0].pressed = true');
    await expect.poll(page.sceneId).toBe('free');
  });
});
