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

/** Runs in the page before anything else. A peer's page says `drawing` when it draws its model. */
function watch() {
  const entries = { 'largest-contentful-paint': [], 'layout-shift': [], longtask: [] };
  for (const [type, list] of Object.entries(entries))
    new PerformanceObserver((news) => list.push(...news.getEntries())).observe({ type });
  /** When the first frame with the model began. What arrives while it is being drawn is no part of it. */
  let began;
  window.moving = new Promise((resolve) => {
    function mark() {
      began ??= document.timeline.currentTime;
      // The frame after it, by which that one has been sent to the screen.
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }
    addEventListener('drawing', mark, { once: true });
    addEventListener('scenewright:mount', ({ detail }) => detail.surface.drawing.subscribe(mark));
  });
  window.readFigures = async () => {
    const moving = await window.moving;
    const sum = (list, valueOf) => list.reduce((total, entry) => total + valueOf(entry), 0);
    const files = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
    return {
      lcp: entries['largest-contentful-paint'].at(-1).startTime,
      shift: sum(entries['layout-shift'], ({ value }) => value),
      blocking: sum(entries.longtask, ({ duration }) => duration - 50),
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
