import { WebGLRenderer } from 'three';

/** A renderer on loan, and the canvas that shows what it draws. */
export interface ContextLease {
  readonly renderer: WebGLRenderer;
  readonly canvas: HTMLCanvasElement;
  /** Call it before drawing, with the size in device pixels. */
  resize(width: number, height: number): void;
  /** Call it after drawing, in the same task. */
  present(): void;
  /** Takes the last picture off the canvas, for when the context is lost. */
  blank(): void;
  release(): void;
}

/**
 * Browsers allow a page about 16 contexts. The first few stages get one each and show its canvas directly;
 * all the others share one, and copy each frame out of it. The limit is the page's, so the pool is too.
 */
const MAX_OWN_CONTEXTS = 4;
let ownContexts = 0;
let shared: { renderer: WebGLRenderer; borrowers: number } | undefined;

function createRenderer(): WebGLRenderer {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  if (!context) throw new Error('this browser gives no WebGL 2 context');
  return new WebGLRenderer({ canvas, context, alpha: true });
}

function destroy(renderer: WebGLRenderer): void {
  renderer.dispose();
  // Otherwise it counts against the page's limit until it is collected.
  if (!renderer.getContext().isContextLost()) renderer.forceContextLoss();
}

function setSize(renderer: WebGLRenderer, width: number, height: number): void {
  const canvas = renderer.domElement;
  if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
}

function leaseOwn(): ContextLease {
  const renderer = createRenderer();
  ownContexts++;
  return {
    renderer,
    canvas: renderer.domElement,
    resize: (width, height) => setSize(renderer, width, height),
    present: () => undefined,
    blank: () => undefined,
    release() {
      ownContexts--;
      destroy(renderer);
    },
  };
}

function leaseShared(): ContextLease {
  const pool = (shared ??= { renderer: createRenderer(), borrowers: 0 });
  const { renderer } = pool;
  const canvas = document.createElement('canvas');
  const copy = canvas.getContext('2d')!;
  pool.borrowers++;
  return {
    renderer,
    canvas,
    resize(width, height) {
      setSize(renderer, width, height);
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    },
    present() {
      copy.globalCompositeOperation = 'copy';
      copy.drawImage(renderer.domElement, 0, 0);
    },
    blank: () => copy.clearRect(0, 0, canvas.width, canvas.height),
    release() {
      if (--pool.borrowers > 0) return;
      shared = undefined;
      destroy(renderer);
    },
  };
}

/** Throws where there is no WebGL. */
export function leaseContext(): ContextLease {
  return ownContexts < MAX_OWN_CONTEXTS ? leaseOwn() : leaseShared();
}
