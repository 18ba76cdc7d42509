import { Ambient, Box, Camera, Directional, Lighting, Scene } from '@scenewright/core';
import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';
import { CAMERA, posesOf, SCENES, sizeOf, SURFACE, timingsOf } from './poses.js';

let engine;

export async function start({ count, isTimed }) {
  const timings = isTimed ? timingsOf(count) : undefined;
  const scenes = posesOf(count).map((boxes, index) => (
    <Scene key={`scene-${index}`}>
      <Camera {...CAMERA} />
      <Lighting>
        <Ambient />
        <Directional />
      </Lighting>
      {boxes.map(({ x, y, z, rx, ry, rz }, id) => (
        <Box
          key={id}
          id={id}
          position={[x, y, z]}
          rotation={[rx, ry, rz]}
          size={sizeOf(count)}
          {...SURFACE}
          {...(timings && { timing: timings[index][id] })}
        />
      ))}
    </Scene>
  ));
  engine = await mount(<Reel>{scenes}</Reel>);
}

export const show = (share) => engine.seek((share * (SCENES - 1)) / SCENES);
