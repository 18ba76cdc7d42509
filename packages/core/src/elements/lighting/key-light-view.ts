import type { Frame, Timeline } from '@scenewright/compiler';
import { DirectionalLight, Sphere } from 'three';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { isBuiltIn, usesBuiltIn } from '../built-in.ts';
import { blendScenes, defaultLightScale } from './blend-scenes.ts';
import { aimShadow, blendedSphere, enableShadow } from './shadows.ts';

const KEY_INTENSITY = 1.9;
const KEY_DIRECTION = [-0.45, 0.8, 0.55] as const;

const hasKey = ({ segments }: Timeline): boolean =>
  segments.some((segment) => defaultLightScale(segment) > 0);

export const hasKeyShadow = (timeline: Timeline): boolean =>
  hasKey(timeline) && usesBuiltIn(timeline, 'Floor');

/** The default key light, for the scenes that have no lights of their own. */
export const keyLightView: ViewFactory = (stage, root) => {
  const sphere = new Sphere();
  let key: DirectionalLight | undefined;

  function clear(): void {
    key?.dispose();
    key = undefined;
    root.clear();
  }

  function updateKey(light: DirectionalLight, frame: Frame): void {
    if (light.castShadow) blendedSphere(stage, frame, sphere);
    // Beside authored surroundings it is only there to ground things with a shadow.
    light.intensity = blendScenes(stage.timeline, frame, (segment) => {
      const environment = segment.states.get('environment');
      const share =
        environment && isBuiltIn(environment.definition, 'Environment')
          ? 0.6 * (environment.props.intensity as number)
          : 1;
      return KEY_INTENSITY * defaultLightScale(segment) * share;
    });
    light.target.position.set(0, 0, 0);
    light.position.set(...KEY_DIRECTION);
    aimShadow(light, sphere, 1);
  }

  return {
    prepare() {
      const [isWanted, casts] = [hasKey(stage.timeline), hasKeyShadow(stage.timeline)];
      if (isWanted ? key?.castShadow === casts : !key) return;
      clear();
      if (isWanted) root.add((key = new DirectionalLight(0xfff6ec)));
      if (key && casts) enableShadow(key);
      stage.prime();
    },
    update(_, frame) {
      if (key) updateKey(key, frame);
    },
    dispose: clear,
  };
};
