import { clamp01, mixOf, type ElementState } from '@scenewright/compiler';
import { Matrix4, Mesh, Vector2 } from 'three';
import { Environment } from './environment.ts';
import { halfHeightOf } from '../camera/frame-bounds.ts';
import { screenTriangle } from '../shaders/screen-triangle.ts';
import { BLENDED_ORDER, SEEN_THROUGH_GLASS } from '../shaders/seen-through-glass.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { Panoramas, presetOf } from './panoramas.ts';
import { RadianceMaterial } from './radiance-material.ts';

/** A preset's lights are for reflections; seen directly, they look better out of focus. */
const PRESET_BLUR = 0.3;

const isSeen = (state: ElementState | undefined): boolean => state?.props.background === true;

/** Shows the surroundings behind the content, where `Environment` asks for that. */
const skyView: ViewFactory = (stage, root) => {
  const panoramas = new Panoramas(stage, 'whole');
  const geometry = screenTriangle();
  const uniforms = {
    halfView: { value: new Vector2() },
    turn: { value: new Matrix4() },
    intensity: { value: 1 },
  };
  const sheets = [BLENDED_ORDER.sky, BLENDED_ORDER.sky + 1].map((renderOrder) => {
    const material = new RadianceMaterial({
      uniforms,
      vertexShader: /* glsl */ `
        uniform vec2 halfView;
        uniform mat4 turn;
        varying vec3 vDirection;
        void main() {
          vDirection = vec3(position.xy * halfView, -1.0) * mat3(viewMatrix) * mat3(turn);
          gl_Position = vec4(position.xy, 1.0, 1.0);
        }`,
      fragmentShader: /* glsl */ `
        uniform float intensity;
        varying vec3 vDirection;
        void main() {
          gl_FragColor = vec4(radiance(normalize(vDirection)) * intensity, weight);
          #include <tonemapping_fragment>
          #include <colorspace_fragment>
        }`,
      ...SEEN_THROUGH_GLASS,
      depthWrite: false,
    });
    return Object.assign(new Mesh(geometry, material), { renderOrder, frustumCulled: false });
  });
  root.add(...sheets);

  function show(index: number, state: ElementState | undefined, weight: number): void {
    const sheet = sheets[index]!;
    const texture = panoramas.get(state);
    sheet.visible = isSeen(state) && weight > 0;
    sheet.material.show(texture ?? presetOf(state), weight, texture ? 0 : PRESET_BLUR);
  }

  return {
    update([element], frame) {
      const { values } = frame;
      const weight = element?.from === element?.to ? 0 : clamp01(mixOf(frame, element));
      show(0, element?.from, isSeen(element?.to) ? 1 : 1 - weight);
      show(1, element?.to, weight);
      if (!element) return;
      const half = halfHeightOf(stage.pose.fov);
      uniforms.halfView.value.set((half * stage.viewport.width) / stage.viewport.height, half);
      uniforms.turn.value.makeRotationFromEuler(stage.scene.environmentRotation);
      uniforms.intensity.value = values[element.offset + Environment.definition.slots.intensity]!;
    },
    dispose() {
      geometry.dispose();
      panoramas.dispose();
      for (const { material } of sheets) material.dispose();
    },
  };
};

export default skyView;
