/** What a page has done so far. `gpuObjects`, `contexts` and `listeners` are those alive now. */
export interface Counters {
  draws: number;
  animationFrames: number;
  shaderLinks: number;
  gpuObjects: number;
  contexts: number;
  /** On `window` and `document`. */
  listeners: number;
}

/** Runs in the page before its scripts, and defines `window.readCounters`. */
export function installCounters(): void {
  const totals = { draws: 0, animationFrames: 0, shaderLinks: 0 };
  const objects = new Map<WebGL2RenderingContext, Set<unknown>>();
  const listeners: unknown[][] = [];

  type Spy = (self: never, args: unknown[], result: unknown) => unknown;
  function after(owner: object, name: string, spy: Spy): void {
    const methods = owner as Record<string, (...args: unknown[]) => unknown>;
    const original = methods[name]!;
    methods[name] = function (this: unknown, ...args) {
      const result = original.apply(this, args);
      spy(this as never, args, result);
      return result;
    };
  }

  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    after(gl, name, () => totals.draws++);
  after(gl, 'linkProgram', () => totals.shaderLinks++);
  after(window, 'requestAnimationFrame', () => totals.animationFrames++);
  for (const kind of ['Buffer', 'Texture', 'Program', 'Framebuffer', 'Renderbuffer', 'VertexArray']) {
    after(gl, `create${kind}`, (context, _, made) =>
      objects.set(context, (objects.get(context) ?? new Set()).add(made)),
    );
    after(gl, `delete${kind}`, (context, [object]) => objects.get(context)?.delete(object));
  }

  const isCapturing = (options: unknown) =>
    options === true || (options as AddEventListenerOptions | undefined)?.capture === true;
  const indexOf = (target: unknown, [type, listener, options]: unknown[]) =>
    listeners.findIndex((entry) =>
      [target, type, listener, isCapturing(options)].every((part, at) => part === entry[at]),
    );
  after(EventTarget.prototype, 'addEventListener', (target: unknown, args) => {
    if ((target !== window && target !== document) || indexOf(target, args) >= 0) return;
    listeners.push([target, args[0], args[1], isCapturing(args[2])]);
  });
  after(EventTarget.prototype, 'removeEventListener', (target, args) => {
    if (indexOf(target, args) >= 0) listeners.splice(indexOf(target, args), 1);
  });

  Object.assign(window, {
    readCounters(): Counters {
      const alive = [...objects].filter(([context]) => !context.isContextLost());
      const gpuObjects = alive.reduce((sum, [, made]) => sum + made.size, 0);
      return { ...totals, gpuObjects, contexts: alive.length, listeners: listeners.length };
    },
  });
}
