import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { folderWith, scenewright, userEnv, type Files } from '../command-line.fixture.ts';
import { CHART_FILES, DIAGRAM_STORY } from '../figures.fixture.ts';
import { photo } from '../optimize/samples.fixture.ts';
import { BASE, useSiteVisits } from './visit.fixture.ts';

const visit = useSiteVisits();
const LAYOUT_ENGINE = 'org.eclipse.elk.alg.layered';

/** Opens a site and waits until WebGL has drawn its red figure. */
async function firstFrame(site: string) {
  const visited = await visit(site, { viewport: { width: 480, height: 270 } });
  const { page } = visited;
  await expect.poll(async () => (await page.counters()).draws).toBeGreaterThan(0);
  await expect
    .poll(async () => (await page.picture()).find(([r, g]) => r > 200 && g < 90).share)
    .toBeGreaterThan(0.01);
  return visited;
}

async function built(files: Files): Promise<string> {
  const folder = folderWith(files);
  expect(await scenewright(folder, 'build', 'story.tsx', '--no-posters')).toMatchObject({
    code: 0,
    stderr: '',
  });
  return join(folder, 'dist');
}

/** An app with its own packages and Vite configuration. */
function viteApp(files: Files): string {
  const folder = folderWith(files);
  const own = join(import.meta.dirname, '../..');
  for (const name of [
    'vite',
    'react',
    'react-dom',
    'three',
    '@scenewright/core',
    '@scenewright/diagram',
    '@scenewright/cli',
  ]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(
      name.endsWith('/cli') ? own : realpathSync(join(own, 'node_modules', name)),
      link,
      'junction',
    );
  }
  return folder;
}

describe('compiling ahead of time', () => {
  it('lays a diagram out for both orientations, so that its page fetches no layout engine and at most 350 kB', async () => {
    const { page, sources, scripts, named, kilobytes, requests } = await firstFrame(
      await built({ 'story.tsx': DIAGRAM_STORY }),
    );
    expect(kilobytes()).toBeLessThanOrEqual(350);
    await page.setViewportSize({ width: 270, height: 480 });
    await expect.poll(() => page.evaluate('document.querySelector("canvas").height')).toBe(480);
    await page.nextFrame();
    expect(sources().join()).not.toContain(LAYOUT_ENGINE);
    expect(scripts()).toEqual(expect.arrayContaining(named));
    expect(requests.filter((path) => !path.startsWith(BASE))).toEqual([]);
    expect([page.workers(), page.problems]).toEqual([[], []]);
  });

  it("keeps a chart's page within 350 kB, and finds its table under a base path", async () => {
    const { page, kilobytes, requests } = await firstFrame(await built(CHART_FILES));
    expect(kilobytes()).toBeLessThanOrEqual(350);
    expect(requests).toContain(`${BASE}sales.csv`);
    expect(page.problems).toEqual([]);
  });

  it('does the same in an app with the Vite plugin, which also prints diagnostics', async () => {
    const app = viteApp({
      'package.json': '{ "type": "module" }',
      'public/photo.png': await photo(200, 120),
      'public/team.png': await photo(240, 160),
      'vite.config.js': `import { scenewright } from '@scenewright/cli';
        export default { base: './', plugins: [scenewright()] };`,
      'index.html':
        '<!doctype html><body style="margin:0"><div id="app" data-scenewright-first-scene></div><script type="module" src="/main.tsx"></script>',
      'shop.story.tsx': DIAGRAM_STORY.replace('<Diagram id="shop"', '$& tlit={0}')
        .replace('{ Scene }', '{ Box, Scene, TextBox }')
        .replace(
          '</>;',
          '<Scene key="box"><Box id="box" map="/photo.png" /><TextBox><img src="team.png" alt="" /></TextBox></Scene></>;',
        ),
      'main.tsx': `import { corePlugin, ScrollStory } from '@scenewright/core';
        import { diagramPlugin } from '@scenewright/diagram';
        import { createRoot } from 'react-dom/client';
        import scenes from './shop.story';
        createRoot(document.querySelector('#app')).render(<ScrollStory assetBase="." plugins={[corePlugin(), diagramPlugin()]}>{scenes}</ScrollStory>);`,
    });
    const vite = join(app, 'node_modules/vite/bin/vite.js');
    const { stderr } = await promisify(execFile)(process.execPath, [vite, 'build'], {
      cwd: app,
      env: { ...userEnv, SCENEWRIGHT_CACHE: join(app, 'cache') },
    });
    expect(stderr).toContain('shop.story.tsx:4  warning  unknown-prop');
    const { page, html, sources, scripts, named, requests } = await firstFrame(join(app, 'dist'));
    expect(html).toMatch(/<\/div><div data-sw-first="page">.*>Orders</s);
    await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
    const [copy] = /assets\/photo-\w+\.webp/.exec(html)!;
    await expect.poll(() => requests).toContain(BASE + copy);
    expect(requests).not.toContain(`${BASE}photo.png`);
    const team = page.locator('#app img[src*="team"]').first();
    expect(await team.getAttribute('src')).toMatch(/assets\/team-\w+\.(webp|avif)$/);
    expect(requests).not.toContain(`${BASE}team.png`);
    const pictures = html.match(/assets\/(poster|preview)-[^"]+/g)!;
    expect(pictures.map((file) => existsSync(join(app, 'dist', file)))).toEqual([true, true, true]);
    expect(named.join()).toMatch(/run-stage/);
    expect(scripts()).toEqual(expect.arrayContaining(named));
    expect(sources().join()).not.toContain(LAYOUT_ENGINE);
    expect(page.workers()).toEqual([]);
  });
});
