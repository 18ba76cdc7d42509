import { advance, createRoot, events, extend, flushSync, type RootState } from '@react-three/fiber';
import { describeError } from '@scenewright/core';
import type { Stage } from '@scenewright/core/view';
import type { ReactNode } from 'react';
import * as three from 'three';
import { keepPlacesUnderOverride } from './override-depth.ts';

/** React Three Fiber, drawing nothing itself, inside a stage that it does not own. */
export interface EmbeddedRoot {
  /** Whether any component has a `useFrame`. */
  readonly hasFrameCallbacks: boolean;
  /** Commits at once, and then runs `useFrame` callbacks at this time on the clock. */
  show(content: ReactNode, clock: number): void;
  dispose(): void;
}

const ignore = (): void => undefined;

/** What React Three Fiber would do to a renderer of its own. The stage's may be shared by many engines. */
const OWNER_ONLY = { setSize: ignore, setPixelRatio: ignore, forceContextLoss: ignore, dispose: ignore };

function borrow(renderer: three.WebGLRenderer): three.WebGLRenderer {
  const replaced = {
    ...OWNER_ONLY,
    render: (scene: three.Scene, camera: three.Camera) =>
      keepPlacesUnderOverride(scene, () => renderer.render(scene, camera)),
  };
  return new Proxy(renderer, {
    get: (target, name): unknown => Reflect.get(Object.hasOwn(replaced, name) ? replaced : target, name),
  });
}

export function isShown(object: three.Object3D | null): boolean {
  return object === null || (object.visible && isShown(object.parent));
}

type Subscriber = RootState['internal']['subscribers'][number];

/** The same `useFrame`, which is reported and called no more once it throws. */
function guarded(subscriber: Subscriber, stage: Stage, failed: WeakSet<Subscriber>): Subscriber {
  const current: Subscriber['ref']['current'] = (...args) => {
    try {
      if (!failed.has(subscriber)) subscriber.ref.current(...args);
    } catch (error) {
      failed.add(subscriber);
      const message = `A useFrame callback threw "${describeError(error)}", and is no longer called.`;
      stage.report({ code: 'view-failed', message, fix: 'Fix the error in that callback.' });
    }
  };
  return { ...subscriber, ref: { current } };
}

export function createEmbeddedRoot(stage: Stage): EmbeddedRoot {
  extend(three as unknown as Parameters<typeof extend>[0] & object);
  // It is configured against a stand-in, so that it leaves the stage's tone mapping and shadows alone.
  const standIn = { ...OWNER_ONLY, render: ignore };
  const root = createRoot(document.createElement('canvas'));
  void root.configure({
    gl: standIn,
    scene: stage.scene,
    frameloop: 'never',
    dpr: stage.pixelRatio,
    size: { ...stage.viewport, top: 0, left: 0 },
    events: (store) => ({ ...events(store), filter: (hits) => hits.filter(({ object }) => isShown(object)) }),
    onCreated: (state) => state.events.connect?.(stage.canvas),
  });
  const store = root.render(null);
  const failed = new WeakSet<Subscriber>();
  let showing = false;
  store.setState({
    gl: borrow(stage.renderer),
    // What changes during `show` is about to be drawn. Asking for a frame then would never let the story rest.
    invalidate: () => (showing ? undefined : stage.invalidate()),
  });

  function follow({ camera, size, viewport, setSize, setDpr }: RootState): void {
    const { width, height } = stage.viewport;
    if (camera !== stage.camera) store.setState({ camera: Object.assign(stage.camera, { manual: true }) });
    if (camera !== stage.camera || size.width !== width || size.height !== height) setSize(width, height);
    if (viewport.dpr !== stage.pixelRatio) setDpr(stage.pixelRatio);
  }

  return {
    get hasFrameCallbacks() {
      return store.getState().internal.subscribers.some((subscriber) => !failed.has(subscriber));
    },
    show(content, clock) {
      showing = true;
      flushSync(() => {
        follow(store.getState());
        root.render(content);
      });
      const state = store.getState();
      const subscribers = state.internal.subscribers.map((subscriber) => guarded(subscriber, stage, failed));
      // A priority above zero is how it is told that someone else renders.
      advance(clock, false, { ...state, internal: { ...state.internal, subscribers, priority: 1 } });
      showing = false;
    },
    dispose() {
      flushSync(() => root.render(null));
      // Unmounting disposes of the scene and the renderer that it finds.
      store.setState({
        scene: new three.Scene(),
        gl: standIn as unknown as three.WebGLRenderer,
        invalidate: ignore,
      });
      root.unmount();
    },
  };
}
