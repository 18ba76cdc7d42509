import { probe } from '@scenewright/testing/page';
import {
  Action,
  Background,
  Camera,
  corePlugin,
  definePlugin,
  GamepadMap,
  InputController,
  KeyMap,
  PinchMap,
  PointerMap,
  ProgressManager,
  Scene,
  ScrollStory,
  WheelMap,
} from '../../index.ts';

const MAPS = { pointer: PointerMap, wheel: WheelMap, key: KeyMap, pinch: PinchMap, gamepad: GamepadMap };

/** Publishes where the camera is, so that tests need no pixels. */
const watchCamera = async () => ({
  default: (stage) => ({
    update: () => Object.assign(window, { eye: stage.camera.position.toArray() }),
    dispose() {},
  }),
});

const spy = definePlugin({
  name: 'spy',
  systems: [watchCamera],
  actions: {
    'spy.note': (input, engine) => (window.notes ??= []).push({ ...input, sceneId: engine.sceneId }),
  },
});

/** `actions` lists `[type, map, the map's props, speed]`, for the first of three scenes. */
export const Mapped = ({ actions, scope }) => (
  <>
    <ScrollStory plugins={[corePlugin(), spy]} smoothing={0} style={{ width: 400 }} {...probe}>
      <Scene key="mapped">
        <ProgressManager transitionDuration={0} />
        <Background color="black" />
        <Camera position={[0, 0, 8]} fov={90} />
        <InputController scope={scope}>
          {actions.map(([type, kind, props, speed], index) => {
            const Map = MAPS[kind];
            return (
              <Action key={index} type={type} speed={speed}>
                <Map {...props} />
              </Action>
            );
          })}
        </InputController>
      </Scene>
      <Scene key="free" />
      <Scene key="last" />
    </ScrollStory>
  </>
);
