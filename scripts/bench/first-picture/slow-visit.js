import { extname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { serve } from '@scenewright/testing';

const PHONE = { width: 390, height: 844 };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
/** What a host compresses. */
const TEXT_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.gltf': 'model/gltf+json',
};
/** A page that has asked for nothing for this long has all that it wants. */
const QUIET_MS = 3000;

function answerOf(path, contents) {
  const type = TEXT_TYPES[extname(path)];
  const body = type ? gzipSync(contents) : contents;
  const headers = {
    'content-length': body.length,
    ...(type && { 'content-type': type, 'content-encoding': 'gzip' }),
  };
  return (response) => response.writeHead(200, headers).end(body);
}

/** Runs in the page before anything else. It watches WebGL itself, so that every contender is timed alike. */
function watch() {
  /** More than a sky, a shadow's plane or a filter's cube has, and fewer than any large part of the model. */
  const MODEL_INDICES = 3000;
  const entries = { 'largest-contentful-paint': [], 'layout-shift': [], longtask: [] };
  for (const [type, list] of Object.entries(entries))
    new PerformanceObserver((news) => list.push(...news.getEntries())).observe({ type });
  /** When the first frame with the model began. What arrives while it is being drawn is no part of it. */
  let began;
  /** Our own wait for the GPU, which is not the page's blocking. */
  let wait;
  window.moving = new Promise((resolve) => {
    const { prototype } = WebGL2RenderingContext;
    const { drawElements } = prototype;
    prototype.drawElements = function (mode, count, ...rest) {
      drawElements.call(this, mode, count, ...rest);
      if (count < MODEL_INDICES || this.getParameter(this.DRAW_FRAMEBUFFER_BINDING)) return;
      prototype.drawElements = drawElements;
      began = document.timeline.currentTime;
      // Once the frame's draws have been sent. Reading a pixel waits until the GPU has done them.
      queueMicrotask(() => {
        const start = performance.now();
        this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4));
        wait = { start, length: performance.now() - start };
        resolve(wait.start + wait.length);
      });
    };
  });
  window.readFigures = async () => {
    const moving = await window.moving;
    const sum = (list, valueOf) => list.reduce((total, entry) => total + valueOf(entry), 0);
    const files = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
    // Chromium reports model-viewer's poster again when the element is defined, though the visitor has long seen it.
    const paints = entries['largest-contentful-paint'];
    const { url } = paints.at(-1);
    return {
      lcp: (url ? paints.find((paint) => paint.url === url) : paints.at(-1)).startTime,
      shift: sum(entries['layout-shift'], ({ value }) => value),
      blocking: sum(entries.longtask, ({ startTime, duration }) => {
        const hasWait = startTime <= wait.start && wait.start <= startTime + duration;
        return Math.max(duration - (hasWait ? wait.length : 0) - 50, 0);
      }),
      moving,
      bytesToMoving:
        sum(files, ({ responseEnd, transferSize }) => (responseEnd <= began ? transferSize : 0)) / 1000,
      bytes: sum(files, ({ transferSize }) => transferSize) / 1000,
    };
  };
}

/** A first visit to a contender's site over a slow network. Resolves to what the visitor met. */
export async function visitSlowly(run, { name, files }) {
  const server = await serve(
    Object.fromEntries(Object.entries(files).map(([path, contents]) => [path, answerOf(path, contents)])),
  );
  try {
    const { page, evaluate } = await run.newPage({ viewport: PHONE });
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', NETWORK);
    let lastHeard = performance.now();
    session.on('Network.dataReceived', () => (lastHeard = performance.now()));
    await page.addInitScript(watch);
    await page.goto(`${server.url}/index.html`, { waitUntil: 'commit', timeout: 0 });
    await evaluate('moving');
    lastHeard = performance.now();
    while (performance.now() - lastHeard < QUIET_MS) await delay(250);
    const figures = await evaluate('readFigures()');
    await run.picture({ name, page });
    return figures;
  } finally {
    await run.closePages();
    await server.close();
  }
}
