import {
  Box,
  Camera,
  Scene,
  SceneEngine,
  ScrollInput,
  ScrollStage,
  Sphere,
  TextBox,
} from '@scenewright/core';
import { mount } from '../harness/mount.js';
import { layers } from '../harness/reel.jsx';

const PIXELS_PER_SCENE = 1000;
/** A round scrolls through this many scenes about the middle of the story: enough for far boxes to come near. */
const VISITED = 8;

let middle;

/** `step` counts from the middle, so that stories of any length are alike there. */
function chapter(step, figureAt) {
  return (
    <Scene key={`chapter${step}`}>
      <Camera position={[Math.sin(step), 1, 9]} />
      {Array.from({ length: 5 }, (_, id) => (
        <Box
          key={id}
          id={id}
          position={[id * 1.2 - 1, Math.sin(step + id), 0]}
          rotation={[step, id, 0]}
          color="tomato"
        />
      ))}
      <Sphere id={`own${step}`} position={[2, -2, 0]} color="gold" />
      {figureAt?.(step)}
      <TextBox x={0.05} y={0.1} w={0.35} h={0.8}>
        <h2>Chapter {step}</h2>
        <p>A sentence or two about what the boxes do in this part of the story.</p>
      </TextBox>
    </Scene>
  );
}

export async function start({ count, figureAt, plugins }) {
  middle = Math.floor(count / 2);
  await mount(
    <SceneEngine plugins={plugins}>
      {Array.from({ length: count }, (_, index) => chapter(index - middle, figureAt))}
      <ScrollStage scrollHeightMode="scene-count" pixelsPerScene={PIXELS_PER_SCENE}>
        {layers}
        <ScrollInput smoothing={0} />
      </ScrollStage>
    </SceneEngine>,
  );
}

export const show = (share) => scrollTo(0, (middle + (share - 0.5) * VISITED) * PIXELS_PER_SCENE);
