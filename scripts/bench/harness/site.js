import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, serve } from '@scenewright/testing';
import { BACKGROUND } from './in-page.js';

const bundles = new Map();

function bundleOf(module) {
  const [own, harness] = [`../${module}`, 'in-page.js'].map((path) =>
    JSON.stringify(join(import.meta.dirname, path)),
  );
  // The page starts itself, as a real one does, so that no round trip to the harness is counted.
  const entry = `import * as contender from ${own};
    import { countDraws, describeCanvas, spareTheGpu, sweep, waitForGpu } from ${harness};
    const play = async (frames) => (await sweep(contender.show, frames), await contender.rest?.(), frames);
    Object.assign(window, { contender, play, countDraws, describeCanvas, waitForGpu });
    if (location.search === '?spared') spareTheGpu();
    window.started = Promise.resolve(contender.start(JSON.parse(options.text))).then(
      () => performance.mark('started').startTime,
    );`;
  if (!bundles.has(module)) bundles.set(module, bundle(entry, { production: true }));
  return bundles.get(module);
}

/**
 * @typedef {object} Contender
 * @property {string} name
 * @property {string} module Its page's script, from scripts/bench. It exports `start(options)`.
 * @property {object} [options]
 * @property {string} [head] More HTML.
 * @property {object} [files] More to serve, by URL path.
 */

/** Serves a contender's production build. @param {Contender} contender */
export async function serveSite({ module, options = {}, head = '', files }) {
  const html = `<!doctype html><meta charset="utf-8"><style>body{margin:0;background:${BACKGROUND}}</style>${head}
    <script id="options" type="application/json">${JSON.stringify(options)}</script>
    <div id="root"></div><script type="module" src="/entry.js"></script>`;
  const server = await serve({ '/': html, ...(await bundleOf(module)), ...files });
  return {
    url: server.url,
    close: server.close,
    /** The gzipped kilobytes of the JavaScript that has been asked for. */
    fetchedScript: () =>
      [...new Set(server.requests)]
        .filter((path) => path.endsWith('.js'))
        .reduce((sum, path) => sum + gzipSync(server.files[path]).length / 1000, 0),
  };
}
