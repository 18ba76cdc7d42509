import { bundle, launchBrowser, makeHdr, openPage, serve } from '@scenewright/testing';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';

const APP = `import { Box, Environment, Scene, ScrollStory, TextBox } from '@scenewright/core';
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  const scene = h(Scene, { key: 'a' },
    h(Environment, { src: '/sky.hdr' }), h(Box, { id: 'box', color: 'red' }), h(TextBox, null, 'A box'));
  createRoot(document.querySelector('div')).render(h(ScrollStory, { ref: (engine) => void (window.engine = engine) }, scene));`;

it('a core story lit by an HDR, built by Vite with no plugin, fetches at most 290 kB up to its first frame', async () => {
  const scripts = await bundle(APP, { production: true });
  const html = '<!doctype html><div></div><script type="module" src="/entry.js"></script>';
  const server = await serve({ ...scripts, '/': html, '/sky.hdr': makeHdr() });
  const browser = await launchBrowser();
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const page = await openPage(browser, server.url, { viewport: { width: 320, height: 180 } });
  await page.waitForFunction('window.engine');
  await page.evaluate('engine.ready.then(engine.drawn)');
  expect((await page.counters()).draws).toBeGreaterThan(0);
  const fetched = [...new Set(server.requests)].filter((path) => path.endsWith('.js'));
  expect(server.requests).toContain('/sky.hdr');
  expect(fetched.reduce((sum, path) => sum + gzipSync(scripts[path]!).length, 0)).toBeLessThanOrEqual(
    290_000,
  );
});
