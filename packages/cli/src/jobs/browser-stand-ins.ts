import { describeError, type BrowserStandIns } from '@scenewright/compiler';
import type { DOMWindow } from 'jsdom';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Worker as Thread, type Transferable } from 'node:worker_threads';

// A job is bundled, which neither sharp nor jsdom can be. Most stories need neither.
const require = createRequire(import.meta.url);

const RUN_AS_WORKER = `
  const { parentPort, workerData } = require('node:worker_threads');
  globalThis.self = globalThis;
  self.postMessage = (data, transfer) => parentPort.postMessage(data, transfer);
  parentPort.on('message', (data) => self.onmessage({ data }));
  require('node:vm').runInThisContext(require('node:fs').readFileSync(workerData, 'utf8'));`;

/** As much of a browser's `Worker` as a decoder needs. */
class Worker extends EventTarget {
  readonly #thread: Thread;

  constructor(script: URL | string) {
    super();
    // A decoder prints its failures as well as sending them.
    this.#thread = new Thread(RUN_AS_WORKER, { eval: true, workerData: fileURLToPath(script), stderr: true })
      .on('message', (data: unknown) => this.dispatchEvent(new MessageEvent('message', { data })))
      .on('error', ({ message }) => this.dispatchEvent(Object.assign(new Event('error'), { message })));
  }

  postMessage(data: unknown, transfer?: Transferable[]): void {
    this.#thread.postMessage(data, transfer);
  }

  terminate(): void {
    void this.#thread.terminate();
  }
}

let emptyPage: DOMWindow | undefined;

/** It runs no script and fetches nothing. */
const page = (): DOMWindow => (emptyPage ??= new (require('jsdom') as typeof import('jsdom')).JSDOM().window);

const GLOBALS: Record<string, () => unknown> = {
  Worker: () => Worker,
  document: () => page().document,
  DOMParser: () => page().DOMParser,
  XMLSerializer: () => page().XMLSerializer,
  CSSStyleSheet: () => page().CSSStyleSheet,
  CSSStyleRule: () => page().CSSStyleRule,
};

function withGlobals<Result>(run: () => Result): Result {
  const before = Object.keys(GLOBALS).map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
  for (const [name, get] of Object.entries(GLOBALS))
    Object.defineProperty(globalThis, name, { get, configurable: true });
  try {
    return run();
  } finally {
    Object.keys(GLOBALS).forEach((name, index) => {
      Reflect.deleteProperty(globalThis, name);
      if (before[index]) Object.defineProperty(globalThis, name, before[index]);
    });
  }
}

/** BMP and ICO, which browsers show and sharp does not read. */
const BROWSER_ONLY = /^(BM|\0\0[^\0]\0)/;
const SHOWN_FORMATS = ['jpeg', 'png', 'webp', 'gif', 'av1'];

async function checkImage(bytes: Uint8Array): Promise<void> {
  const opening = new TextDecoder().decode(bytes.subarray(0, 100)).trimStart();
  if (BROWSER_ONLY.test(opening)) return;
  const sharp = require('sharp') as typeof import('sharp').default;
  const image = sharp(bytes, {
    failOn: 'error',
    limitInputPixels: false,
    unlimited: opening.startsWith('<'),
  });
  if (opening.startsWith('<')) {
    // sharp refuses more than a browser does, such as a drawing with no size.
    const failure = await image.metadata().then(() => '', describeError);
    if (failure.includes('XML parse error')) throw new Error('it is not a well-formed SVG file');
    return;
  }
  const { format, compression } = await image.metadata().catch((cause: unknown) => {
    throw new Error('it is not an image that a browser can decode', { cause });
  });
  if (!SHOWN_FORMATS.includes(format === 'heif' ? (compression ?? format) : format))
    throw new Error(`it is a ${format.toUpperCase()} image, which most browsers cannot decode`);
  try {
    await image.resize(8, 8, { fit: 'fill', kernel: 'linear' }).raw().toBuffer();
  } catch (cause) {
    throw new Error('it is damaged or cut short', { cause });
  }
}

export const browserStandIns: BrowserStandIns = { checkImage, withGlobals };
