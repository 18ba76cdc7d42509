import { Ambient, Camera, corePlugin, Directional, Lighting, Scene } from '@scenewright/core';
import { Animation, Model, modelPlugin } from '@scenewright/model';
import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';
import { CAMERA, FILE, foxes } from './herd.js';

let engine;
let playing = false;

export async function start() {
  const reel = (
    <Reel plugins={[corePlugin(), modelPlugin()]}>
      <Scene key="foxes">
        <Camera {...CAMERA} />
        <Lighting>
          <Ambient />
          <Directional />
        </Lighting>
        {foxes.map(({ position, rotation, ...clip }, id) => (
          <Model key={id} id={id} src={FILE} position={position} rotation={rotation}>
            <Animation {...clip} />
          </Model>
        ))}
      </Scene>
    </Reel>
  );
  engine = await mount(reel, ({ pause }) => pause());
}

/** Its clips run on the engine's own loop, which stands still between rounds so as not to load the peer's. */
export function show() {
  if (!playing) engine.play();
  playing = true;
}

export function rest() {
  playing = false;
  engine.pause();
}
