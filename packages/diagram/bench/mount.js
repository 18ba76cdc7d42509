import { SceneReel } from '@scenewright/core';
import { createElement, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Shows scenes, and gives their engine once it is ready. */
export async function mount(scenes) {
  const engine = createRef();
  const reel = createElement(SceneReel, { ref: engine, height: 180, inferPlugins: true }, scenes);
  flushSync(() => createRoot(document.querySelector('#root')).render(reel));
  await engine.current.ready;
  return engine.current;
}
