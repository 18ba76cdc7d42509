import { Ambient, Camera, corePlugin, Directional, Lighting, Scene, SceneReel } from '@scenewright/core';
import { createElement, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Animation, Model, modelPlugin } from '../../../packages/model/src/index.ts';
import { countDraws, FILE, foxes, VIEW, waitFrames } from './foxes.js';

const engine = createRef();

export async function start() {
  const scene = createElement(
    Scene,
    { key: 'foxes' },
    createElement(Camera, { position: VIEW.position, fov: VIEW.fov }),
    createElement(Lighting, null, createElement(Ambient), createElement(Directional)),
    foxes.map(({ position, rotation, ...clip }, id) =>
      createElement(Model, { key: id, id, src: FILE, position, rotation }, createElement(Animation, clip)),
    ),
  );
  const props = { ref: engine, height: VIEW.height, plugins: [corePlugin(), modelPlugin()] };
  flushSync(() => createRoot(document.querySelector('#root')).render(createElement(SceneReel, props, scene)));
  engine.current.pause();
  await engine.current.ready;
}

/** Its clips run on the engine's own loop, which stands still between rounds so as not to load the peer's. */
export const play = (frames) =>
  countDraws(async () => {
    engine.current.play();
    await waitFrames(frames);
    engine.current.pause();
  });
