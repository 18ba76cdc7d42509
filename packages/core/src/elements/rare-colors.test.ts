import { bundle, launchBrowser, openPage, serve } from '@scenewright/testing';
import { expect, it, onTestFinished } from 'vitest';

const APP = `import { Background, Scene, ScrollStory } from '@scenewright/core';
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  const scene = h(Scene, { key: 'a' }, h(Background, { color: decodeURIComponent(location.search.slice(1)) }));
  window.codes = [];
  const props = { ref: (engine) => void (window.engine = engine), onDiagnostic: ({ code }) => codes.push(code) };
  createRoot(document.querySelector('div')).render(h(ScrollStory, props, scene));`;

it('a playing page fetches the reader of oklch() only for a story that needs it, before it is ready', async () => {
  const scripts = await bundle(APP, { production: true });
  const html = '<!doctype html><div></div><script type="module" src="/entry.js"></script>';
  const server = await serve({ ...scripts, '/': html });
  const browser = await launchBrowser();
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const reader = Object.keys(scripts).find((path) => String(scripts[path]).includes('prophoto-rgb'))!;

  async function play(color: string) {
    const url = `${server.url}/?${encodeURIComponent(color)}`;
    const page = await openPage(browser, url, { viewport: { width: 320, height: 180 } });
    await page.waitForFunction('window.engine');
    return page.evaluate(`engine.ready.then(() => ({
      codes,
      isRed: [...document.querySelectorAll('div')].some((div) => getComputedStyle(div).backgroundColor === 'rgb(255, 0, 0)'),
    }))`);
  }

  expect(await play('rgb(255, 0, 0)')).toEqual({ codes: [], isRed: true });
  expect(server.requests).not.toContain(reader);
  expect(await play('oklch(0.62796 0.25768 29.234)')).toEqual({ codes: [], isRed: true });
  expect(server.requests).toContain(reader);
  expect(await play('oklch(wrong)')).toEqual({ codes: ['invalid-prop'], isRed: false });
});
