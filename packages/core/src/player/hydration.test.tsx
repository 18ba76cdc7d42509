import { bundle, launchBrowser, openPage, serve } from '@scenewright/testing';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished } from 'vitest';
import { Story } from './hydration.fixture.tsx';

it('renders the scenes’ text on a server, and hydrates with no warning under a strict script policy', async () => {
  const markup = renderToString(<Story />);
  expect(markup).toMatch(/From the server.*Plain DOM/s);
  expect(markup).not.toContain('Unpublished');

  const scripts = await bundle(`
    import { createElement } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { Story } from ${JSON.stringify(`${import.meta.dirname}/hydration.fixture.tsx`)};
    hydrateRoot(document.querySelector('#root'), createElement(Story, { ref: (engine) => void (window.engine = engine) }));`);
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  const html = `<!doctype html>${policy}<div id="root">${markup}</div><script type="module" src="/entry.js"></script>`;
  const [server, browser] = await Promise.all([serve({ '/': html, ...scripts }), launchBrowser()]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));

  const page = await openPage(browser, server.url);
  await expect
    .poll(() => page.evaluate(() => window.engine?.ready.then(() => window.engine.sceneId)))
    .toBe('intro');
  expect(await page.locator('.sw-box[data-live]').textContent()).toBe('From the server');
  expect(await page.getByText('From the server').count()).toBe(1);
  expect((await page.counters()).draws).toBeGreaterThan(0);
  expect(page.problems).toEqual([]);
});
