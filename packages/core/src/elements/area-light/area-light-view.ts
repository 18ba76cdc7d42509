import { readLinearColor } from '@scenewright/compiler';
import { RectAreaLight, Vector3 } from 'three';
import { RectAreaLightUniformsLib } from 'three/addons/lights/RectAreaLightUniformsLib.js';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { Lighting } from '../lighting/lighting.ts';
import { mostAtOnce } from '../most-at-once.ts';
import { AreaLight } from './area-light.ts';

const { slots } = AreaLight.definition;
const target = new Vector3();

// three keeps these tables for the whole page.
RectAreaLightUniformsLib.init();

/** As with other lights, the story's largest set is always there, so that no material is compiled again. */
const areaLightView: ViewFactory = (stage, root) => {
  let lights: RectAreaLight[] = [];

  return {
    prepare() {
      const count = mostAtOnce(stage.timeline, AreaLight.definition);
      if (count === lights.length) return;
      root.clear();
      lights = Array.from({ length: count }, () => new RectAreaLight());
      for (const light of lights) root.add(light);
      stage.prime();
    },
    update(elements, { values }) {
      lights.forEach((light, index) => {
        light.intensity = 0;
        const element = elements[index];
        if (!element) return;
        const { offset, parent } = element;
        const positive = (at: number) => Math.max(values[at]!, 0);
        light.intensity =
          values[offset]! *
          positive(offset + slots.intensity) *
          positive(parent!.offset + Lighting.definition.slots.intensityScale) *
          readLinearColor(values, offset + slots.color, light.color);
        // With no area, its shading divides by zero.
        light.width = Math.max(values[offset + slots.size]!, 1e-4);
        light.height = Math.max(values[offset + slots.size + 1]!, 1e-4);
        light.position.fromArray(values, offset + slots.position);
        light.lookAt(target.fromArray(values, offset + slots.target));
      });
    },
    dispose: () => void root.clear(),
  };
};

export default areaLightView;
