import { spawn } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openPage, serve } from '../index.ts';
import { compressedModel, galleryModel } from '../models.ts';
import { outsideFolder, root, runIn, userEnv, writeFiles } from './outside.ts';

const SLOW = 600_000;
const robot = await compressedModel(galleryModel('robot'), 'draco');
const project = outsideFolder();
let browser;

const STORY = `'use client';
import { Chart, ChartAxis, ChartData, chartPlugin, ChartProvider, ChartSeries } from '@scenewright/charts';
import { Background, corePlugin, Scene, ScrollStory, TextBox } from '@scenewright/core';
import { Diagram, DiagramNode, diagramPlugin } from '@scenewright/diagram';
import { Model, modelPlugin } from '@scenewright/model';

export default function Story() {
  return (
    <ScrollStory plugins={[corePlugin(), diagramPlugin(), chartPlugin(), modelPlugin()]} ref={(engine) => void (window.engine = engine)}>
      <ChartProvider data={{ sales: '/sales.csv' }}>
        <Scene key="all">
          <Background color="black" />
          <TextBox h={0.2}><h1>Words from the server</h1></TextBox>
          <Diagram id="app" y={0.2} w={0.33} h={0.8}><DiagramNode id="store" label="Store" icon="aws:s3" /></Diagram>
          <Chart id="sales" type="bar" x={0.33} y={0.2} w={0.33} h={0.8}>
            <ChartData source="sales" /><ChartAxis axis="x" field="shop" /><ChartSeries field="sold" color="#0000ff" />
          </Chart>
          <Model id="robot" src="/robot.glb" x={0.66} y={0.2} w={0.33} h={0.8} />
        </Scene>
      </ChartProvider>
    </ScrollStory>
  );
}`;

const appFiles = () => ({
  'story.jsx': STORY,
  'public/sales.csv': 'shop,sold\nNorth,3\nSouth,5\n',
  'public/robot.glb': robot,
});

// One project, made by `create` and installed by plain npm, holds the apps: an install takes a while.
beforeAll(async () => {
  await runIn(project, process.execPath, join(root, 'packages/cli/bin/scenewright.js'), 'create', '.');
  await runIn(project, 'npm', 'install', 'vite@8', 'next@16');
  browser = await launchBrowser();
}, SLOW);

afterAll(() => browser?.close());

async function expectStoryAt(url) {
  const failed = [];
  const before = async (page) =>
    page.on(
      'response',
      (response) => response.ok() || response.url().endsWith('favicon.ico') || failed.push(response.url()),
    );
  const page = await openPage(browser, url, { before });
  onTestFinished(() => page.close());
  await page.waitForFunction('window.engine');
  await page.evaluate('engine.ready.then(engine.drawn)');
  expect([page.problems, failed]).toEqual([[], []]);
  expect(await page.evaluate('[...document.fonts].some(({ status }) => status === "loaded")')).toBe(true);

  const picture = await page.picture();
  const icon = picture.find(([r, g, b]) => g > 110 && b < 60 && r < g - 20);
  const bars = picture.find(([r, g, b]) => b > 200 && r < 70 && g < 70);
  const trim = picture.find(([r, g, b]) => r > 120 && g < r * 0.75 && b < g);
  expect([icon, bars, trim].map(({ x }) => Math.floor(x * 3))).toEqual([0, 1, 2]);
}

async function expectInNext(name) {
  const app = join(project, name);
  writeFiles(app, {
    ...appFiles(),
    'app/layout.jsx':
      'export default ({ children }) => <html lang="en"><head><link rel="icon" href="data:," /></head><body style={{ margin: 0 }}>{children}</body></html>;',
    'app/page.jsx': `import Story from '../story.jsx';\nexport default () => <Story />;`,
  });
  await runIn(project, 'npx', 'next', 'build', app);
  const bin = join(project, 'node_modules/next/dist/bin/next');
  const server = spawn(process.execPath, [bin, 'start', app, '--hostname', '127.0.0.1', '--port', '0'], {
    env: userEnv,
  });
  onTestFinished(() => server.kill());
  let printed = '';
  server.stdout.on('data', (text) => (printed += text));
  await expect.poll(() => printed).toMatch(/Ready/);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed);
  expect(await (await fetch(url)).text()).toContain('<h1>Words from the server</h1>');
  await expectStoryAt(url);
}

describe('a created project', () => {
  it.each(['story', 'diagram', 'deck', 'product'])(
    'builds the %s template with no diagnostic',
    async (template) => {
      cpSync(join(project, 'node_modules/@scenewright/cli/templates', template), project, {
        recursive: true,
      });
      // Posters take a browser, and one template shows that the installed command can draw them.
      const flags = template === 'product' ? [] : ['--', '--no-posters'];
      expect(await runIn(project, 'npm', 'run', '--silent', 'build', ...flags)).toMatch(
        /^(Downloads .*\n(.+\n)+\n)?Wrote \d+ files to dist\.\n$/,
      );
      expect(existsSync(join(project, 'dist/index.html'))).toBe(true);
    },
  );

  it('builds the markdown template with no diagnostic', async () => {
    const talk = 'node_modules/@scenewright/cli/templates/markdown/talk.md';
    cpSync(join(project, talk), join(project, 'talk.md'));
    const flags = ['--out', 'talk-site', '--no-posters'];
    expect(await runIn(project, 'npx', 'scenewright', 'build', 'talk.md', ...flags)).toMatch(
      /^(Downloads .*\n(.+\n)+\n)?Wrote \d+ files to talk-site\.\n$/,
    );
  });

  it('is never written over something else', async () => {
    await expect(runIn(project, 'npx', 'scenewright', 'create', '.')).rejects.toThrow('not an empty folder');
  });
});

describe('a story with a diagram, a chart and a compressed model', () => {
  it('plays in a Vite app with no configuration', { timeout: SLOW }, async () => {
    const app = join(project, 'vite-app');
    writeFiles(app, {
      ...appFiles(),
      'index.html':
        '<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><div id="root"></div><script type="module" src="/main.jsx"></script>',
      'main.jsx': `import { createRoot } from 'react-dom/client';\nimport Story from './story.jsx';\ncreateRoot(root).render(<Story />);`,
    });
    await runIn(project, 'npx', 'vite', 'build', app);
    const server = await serve({}, { '/': join(app, 'dist') });
    onTestFinished(server.close);
    await expectStoryAt(server.url);
  });

  it(
    'plays in a Next.js app with no configuration, and its text comes from the server',
    { timeout: SLOW },
    () => expectInNext('next-app'),
  );

  it('is checked on React 19.2, and plays in Next.js 15', { timeout: SLOW }, async () => {
    await runIn(project, 'npm', 'install', 'react@19.2', 'react-dom@19.2', 'next@15');
    await expectInNext('next-15-app');
    expect(await runIn(project, 'npx', 'scenewright', 'check', 'next-15-app/story.jsx')).toBe(
      '0 errors, 0 warnings.\n',
    );
  });
});
