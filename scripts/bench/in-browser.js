import { fileURLToPath } from 'node:url';
import { bundle, launchBrowser, serve } from '@scenewright/testing';

const HTML = `<!doctype html><meta charset="utf-8"><style>body{margin:0}</style>
<div id="root"></div><script type="module" src="/entry.js"></script>`;

async function openModule(browser, url, viewport) {
  // Not the tests' `openPage`: its counters would be measured too.
  const page = await browser.newPage({ viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function threadTime() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  }

  async function call(name, ...args) {
    const result = await page.evaluate(`benchmark.${name}(...${JSON.stringify(args)})`);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return result;
  }

  async function cpuTime(name, ...args) {
    const start = await threadTime();
    await call(name, ...args);
    return (await threadTime()) - start;
  }

  return { page, session, call, cpuTime };
}

/**
 * Runs `work` with Chromium. It is given `open(moduleUrl)`, which bundles a module for production and loads it in a
 * page of its own. That gives `call(name, ...json)` for the module's exports; `cpuTime`, which is the same but
 * returns the main thread's milliseconds of CPU; and Playwright's `page` and `session`.
 */
export async function inBrowser(work, { viewport = { width: 320, height: 180 }, files, folders } = {}) {
  const browser = await launchBrowser();
  const servers = [];
  try {
    return await work(async (module) => {
      const entry = `import * as all from ${JSON.stringify(fileURLToPath(module))}; window.benchmark = all;`;
      const server = await serve(
        { '/': HTML, ...(await bundle(entry, { production: true })), ...files },
        folders,
      );
      servers.push(server);
      return openModule(browser, server.url, viewport);
    });
  } finally {
    await Promise.all([browser.close(), ...servers.map((server) => server.close())]);
  }
}
