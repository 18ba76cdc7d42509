import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '@scenewright/testing';
import { interleave } from './measure.js';

const BIN = join(import.meta.dirname, '../../packages/cli/bin/scenewright.js');
const COUNT = 1000;
const FRAMES = 12;

function storyText() {
  const boxes = (lift) =>
    Array.from({ length: COUNT }, (_, index) => {
      // The first stands at the origin, in the middle of the view.
      const [x, y] = [((index + 20) % 40) - 20, ((Math.floor(index / 40) + 12) % 25) - 12 + lift];
      return `<Box id="box-${index}" position={[${x}, ${y}, 0]} size={0.4} />`;
    }).join('\n');
  return `import { Box, Camera, Scene } from '@scenewright/core';
export default <>
<Scene key="a"><Camera position={[0, 0, 40]} />${boxes(0)}</Scene>
<Scene key="b">${boxes(1)}</Scene>
</>;`;
}

/** The main thread's CPU for each frame, in milliseconds, while `step(frame)` runs in the page before each. */
async function frameTimer(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const now = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value *
    1000;
  return async (step) => {
    const start = await now();
    await page.evaluate(`(async () => {
      for (let frame = 0; frame < ${FRAMES}; frame++) {
        ${step};
        await new Promise(requestAnimationFrame);
      }
    })()`);
    return ((await now()) - start) / FRAMES;
  };
}

async function compare(browser, url) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.setDefaultTimeout(300_000);
  const editor = await context.newPage();
  await editor.goto(url);
  await editor.getByRole('button', { name: 'box-0 Box' }).click();
  await editor.locator('.thumbnail img').nth(1).waitFor();
  // The same server gives the story alone, as `scenewright dev` does.
  const story = await context.newPage();
  await story.goto(new URL('/', url).href);
  await story.locator('canvas').waitFor();

  const { x, y, width, height } = await editor.locator('.surface').boundingBox();
  const [clientX, clientY] = [x + width / 2, y + height / 2];
  await editor.mouse.move(clientX, clientY);
  await editor.mouse.down();
  const [timeDrag, timeScroll] = [await frameTimer(editor), await frameTimer(story)];
  const move = `new PointerEvent('pointermove', { bubbles: true, buttons: 1, clientX: ${clientX + 10} + 4 * frame, clientY: ${clientY} })`;
  const samples = await interleave({
    dragging: () => timeDrag(`document.querySelector('.surface').dispatchEvent(${move})`),
    scrolling: () => timeScroll('scrollTo(0, 200 + 20 * frame)'),
  });
  await editor.mouse.up();
  // Had the press missed the gizmo, it would have been an orbit that was timed.
  await editor.getByRole('button', { name: 'Undo: Move box-0' }).waitFor();
  return samples;
}

/** It runs the built command, so `pnpm build` comes first. */
export default async function studio() {
  const folder = mkdtempSync(join(tmpdir(), 'studio-bench-'));
  writeFileSync(join(folder, 'story.tsx'), storyText());
  const env = { ...process.env, NODE_ENV: undefined, XDG_STATE_HOME: folder };
  const server = spawn(process.execPath, [BIN, 'studio', 'story.tsx', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const started = Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const browser = await launchBrowser();
  try {
    const [url] = /http:\S+/.exec(String((await started)[0])) ?? [];
    if (!url) throw new Error('The studio did not start.');
    const samples = await compare(browser, url);
    const ratios = [{ of: 'dragging', to: 'scrolling', atMost: 2 }];
    return [{ title: `a frame of a story of ${COUNT} boxes, main-thread CPU`, unit: 'ms', samples, ratios }];
  } finally {
    server.kill('SIGINT');
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
