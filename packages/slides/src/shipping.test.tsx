import { bundle, launchBrowser, openPage, serve } from '@scenewright/testing';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished } from 'vitest';
import { TextDeck } from './text-deck.fixture.tsx';

const FIXTURE = JSON.stringify(fileURLToPath(new URL('./text-deck.fixture.tsx', import.meta.url)));

async function hydrate(production: boolean) {
  const scripts = await bundle(`import { hydrate } from ${FIXTURE}; hydrate();`, { production });
  const html = `<!doctype html><meta charset="utf-8"><div id="root">${renderToString(<TextDeck />)}</div><script type="module" src="/entry.js"></script>`;
  const server = await serve({ '/': html, ...scripts });
  const browser = await launchBrowser();
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const page = await openPage(browser, server.url);
  await page.getByText('1 / 4').waitFor();
  return { page, fetched: () => server.requests.flatMap((path) => scripts[path] ?? []) };
}

it('a server renders all the slides’ text, as text, and no notes', () => {
  const html = renderToString(<TextDeck />);
  expect(html).toMatch(/&lt;\/script&gt;.*One.*&lt;b&gt;.*Words.*let x/s);
  expect(html).not.toContain('Secret');
});

it('hydration prints no warning', async () => {
  const { page } = await hydrate(false);
  await page.keyboard.press('n');
  await page.getByText('2 / 4').waitFor();
  expect([await page.evaluate('engine.stepCount'), page.problems]).toEqual([2, []]);
});

it('a text-only deck is within 150 kB, starts no WebGL, and fetches the highlighter only near code', async () => {
  const { page, fetched } = await hydrate(true);
  await page.evaluate('engine.ready');
  const bytes = fetched().reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeLessThanOrEqual(150_000);
  expect(fetched().join()).not.toContain('registerLanguage');

  await page.keyboard.press('End');
  await page.locator('.hljs-keyword').waitFor();
  expect(fetched().join()).toContain('registerLanguage');
  expect(fetched().join()).not.toMatch(/WebGLRenderer|Dockerfile/);
  expect((await page.counters()).contexts).toBe(0);
});
