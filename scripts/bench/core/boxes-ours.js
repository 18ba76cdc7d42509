import {
  Ambient,
  Box,
  Camera,
  Directional,
  Lighting,
  Scene,
  SceneReel,
  useTimeline,
} from '@scenewright/core';
import { createElement, createRef, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BOX, poses, sweep, VIEW } from './boxes.js';

export { spareTheGpu } from './boxes.js';

const engine = createRef();
let timeline;

function WatchTimeline() {
  const current = useTimeline();
  useLayoutEffect(() => void (timeline = current));
  return null;
}

export async function start() {
  const settings = [
    createElement(Camera, { position: [0, 0, VIEW.distance], fov: VIEW.fov }),
    createElement(Lighting, null, createElement(Ambient), createElement(Directional)),
  ];
  const scenes = poses.map((boxes, index) =>
    createElement(
      Scene,
      { key: `scene-${index}` },
      ...(index === 0 ? settings : []),
      boxes.map((pose, id) => createElement(Box, { key: id, id, ...BOX, ...pose })),
    ),
  );
  const reel = createElement(
    SceneReel,
    { ref: engine, height: VIEW.height },
    scenes,
    createElement(WatchTimeline),
  );
  flushSync(() => createRoot(document.querySelector('#root')).render(reel));
  await engine.current.ready;
}

export const play = (frames) => sweep(engine.current.seek, frames);

export async function show(progress, index) {
  engine.current.seek(progress);
  await engine.current.drawn();
  const { position, rotation } = timeline.sample(progress).get(String(index));
  return [...position, ...rotation];
}
