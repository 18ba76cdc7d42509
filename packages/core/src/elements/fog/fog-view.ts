import { clamp01, mixOf, readLinearColor, type ElementState } from '@scenewright/compiler';
import { Color, Fog as LinearFog } from 'three';
import { readBackgroundColor } from '../background.ts';
import { Fog } from './fog.ts';
import { lerp } from '../../base/orbit.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';

const { slots } = Fog.definition;
const CLEAR = 1e12;

/**
 * Exponential-squared fog is within 0.04 of linear fog from 0 to this over its density. Using linear fog for
 * both lets them blend, and needs one set of shaders.
 */
const DENSITY_REACH = 1.72;

const fogView: ViewFactory = (stage) => {
  const fog = new LinearFog(0, CLEAR, CLEAR * 2);
  const authored = new Color();

  return {
    prepare() {
      const wanted = stage.timeline.definitions.has(Fog.definition) ? fog : null;
      if (stage.scene.fog !== wanted) stage.prime();
      stage.scene.fog = wanted;
    },
    update([element], frame) {
      if (!stage.scene.fog) return;
      fog.near = CLEAR;
      fog.far = CLEAR * 2;
      if (!element) return;
      const { offset, from, to } = element;
      const { values } = frame;
      const share = (name: string) => {
        const has = (state: ElementState | undefined) => Number(state!.props[name] !== undefined);
        return lerp(has(from ?? to), has(to ?? from), clamp01(mixOf(frame, element, name)));
      };
      readBackgroundColor(stage.timeline, frame, fog.color);
      readLinearColor(values, offset + slots.color, authored);
      fog.color.lerp(authored, share('color'));

      const dense = share('density');
      const near = lerp(values[offset + slots.near]!, 0, dense);
      const depth = Math.max(values[offset + slots.far]! - values[offset + slots.near]!, 1e-6);
      const thickness =
        lerp(1 / depth, values[offset + slots.density]! / DENSITY_REACH, dense) * values[offset]!;
      if (thickness <= 0) return;
      fog.near = near;
      fog.far = near + 1 / thickness;
    },
    dispose() {
      stage.scene.fog = null;
    },
  };
};

export default fogView;
