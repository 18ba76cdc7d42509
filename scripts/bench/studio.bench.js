import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CPU } from './harness/frames.js';
import { spareTheGpu, sweep } from './harness/in-page.js';

const BIN = join(import.meta.dirname, '../../packages/cli/bin/scenewright.js');
const COUNT = 1000;
const FRAMES = 30;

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

async function compare(run, url) {
  const viewport = { width: 1280, height: 720 };
  const [editor, story] = [await run.newPage({ viewport }), await run.newPage({ viewport })];
  for (const { page } of [editor, story]) {
    page.setDefaultTimeout(120_000);
    await page.addInitScript(spareTheGpu);
  }
  const { page } = editor;
  await page.goto(url);
  await page.getByRole('button', { name: 'box-0 Box' }).click();
  await page.locator('.thumbnail img').nth(1).waitFor();
  // The same server gives the story alone, as `scenewright dev` does, to a visitor who has the studio's cookie.
  await story.page.context().addCookies(await page.context().cookies());
  await story.page.goto(new URL('/', url).href);
  await story.page.locator('canvas').waitFor();

  const { x, y, width, height } = await page.locator('.surface').boundingBox();
  const [clientX, clientY] = [x + width / 2, y + height / 2];
  await page.mouse.move(clientX, clientY);
  await page.mouse.down();
  const move = `new PointerEvent('pointermove', { bubbles: true, buttons: 1, clientX: ${clientX + 10} + 60 * share, clientY: ${clientY} })`;
  const contenders = [
    { ...editor, name: 'dragging', step: `document.querySelector('.surface').dispatchEvent(${move})` },
    { ...story, name: 'scrolling', step: 'scrollTo(0, 200 + 300 * share)' },
  ];
  await run.measure(CPU, contenders, { rounds: 7, warmUps: 3 }, ({ cpuTime, evaluate, step }) =>
    cpuTime(() => evaluate(`(${sweep})((share) => ${step}, ${FRAMES}).then(() => ${FRAMES})`)),
  );
  await page.mouse.up();
  // Had the press missed the gizmo, it would have been an orbit that was timed.
  await page.getByRole('button', { name: 'Undo: Move box-0' }).waitFor();
  run.sheet.check(CPU, { of: 'dragging', to: 'scrolling' });
}

export const title = () =>
  `dragging one of ${COUNT.toLocaleString('en')} boxes in the studio, on its development server`;

/** It runs the built command, so `pnpm build` comes first. */
export default async function (run) {
  const folder = mkdtempSync(join(tmpdir(), 'studio-bench-'));
  writeFileSync(join(folder, 'story.tsx'), storyText());
  const env = { ...process.env, NODE_ENV: undefined, XDG_STATE_HOME: folder };
  const server = spawn(process.execPath, [BIN, 'studio', 'story.tsx', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const [output] = await Promise.race([once(server.stdout, 'data'), exited]);
    const [url] = /http:\S+/.exec(String(output)) ?? [];
    if (!url) throw new Error('The studio did not start. Run `pnpm build` first.');
    await compare(run, url);
  } finally {
    await run.closePages();
    server.kill('SIGINT');
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
}
