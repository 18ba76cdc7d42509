import { defineElement, definePlugin, Scene, SceneReel, type SceneEngineHandle } from '@scenewright/core';
import type { ViewFactory } from '@scenewright/core/view';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Browsers allow a page about this many WebGL contexts, so engines must share one before that. */
const MAX_CONTEXTS = 16;

/**
 * A WebGL context that is destroyed takes its leaks with it. Only the first few engines of a page get their own, so
 * this mounts empty engines until one has to share. Later engines then borrow a context that outlives them.
 */
export async function keepSharedContext(): Promise<void> {
  let isShared = false;
  const view: ViewFactory = (stage) => {
    isShared = stage.canvas !== stage.renderer.domElement;
    return { update: () => undefined, dispose: () => undefined };
  };
  const Empty = defineElement({ name: 'Empty', props: {}, view: () => Promise.resolve({ default: view }) });
  const plugins = [definePlugin({ name: 'empty', elements: [Empty] })];

  for (let count = 0; !isShared; count++) {
    if (count === MAX_CONTEXTS)
      throw new Error('No engine came to share a context. Does this Chrome have WebGL 2?');
    const host = document.body.appendChild(document.createElement('div'));
    // In the viewport, since an engine that is off screen does not draw.
    host.style.cssText = 'position:fixed;top:0;opacity:0;pointer-events:none';
    const engine = createRef<SceneEngineHandle>();
    flushSync(() =>
      createRoot(host).render(
        <SceneReel ref={engine} plugins={plugins} width={4} height={4}>
          <Scene key="only">
            <Empty />
          </Scene>
        </SceneReel>,
      ),
    );
    await engine.current!.ready;
  }
}
