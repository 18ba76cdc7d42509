import { clamp01, mixOf, readLinearColor, type ElementState, type Segment } from '@scenewright/compiler';
import { Color, Mesh, PlaneGeometry } from 'three';
import { readBackgroundColor } from '../background.ts';
import { Floor } from './floor.ts';
import { lerp } from '../../base/orbit.ts';
import { halfHeightOf } from '../camera/frame-bounds.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { blendScenes, defaultLightScale } from '../lighting/blend-scenes.ts';
import { readToneCurve } from '../shaders/before-tone-mapping.ts';
import { BLENDED_ORDER } from '../shaders/seen-through-glass.ts';
import { hasOverFloor } from './over-floor.ts';
import { createFloorMaterial } from './floor-material.ts';
import { Mirror } from './mirror.ts';

const { slots } = Floor.definition;
/** The floor's radius, in half-heights of the view at the camera's target. */
const REACH = 6;

const hasOwnLights = ({ states }: Segment): boolean =>
  (states.get('lighting')?.node.children.length ?? 0) > 0;

/** Dimming the default lights dims the floor, unless an `Environment` lights it. */
const brightnessIn = (segment: Segment): number =>
  hasOwnLights(segment) || segment.states.has('environment') ? 1 : Math.min(defaultLightScale(segment), 1);

const floorView: ViewFactory = (stage, root) => {
  const mirror = new Mirror();
  const { material, uniforms } = createFloorMaterial(mirror.texture);
  // Subdivided, because some rasterisers interpolate wrongly across a huge triangle that passes behind the camera.
  const geometry = new PlaneGeometry(2, 2, 24, 24).rotateX(-Math.PI / 2);
  const floor = Object.assign(new Mesh(geometry, material), {
    receiveShadow: true,
    renderOrder: BLENDED_ORDER.floor,
  });
  const authored = new Color();
  let everReflects = false;
  root.add(floor);

  return {
    prepare() {
      const reflects = stage.timeline.segments.some(({ states }) => states.get('floor')?.props.reflectivity);
      if (reflects && !everReflects) stage.prime();
      everReflects = reflects;
    },
    update([element], frame) {
      floor.visible = element !== undefined;
      if (!element) return;
      const { values } = frame;
      const { offset } = element;
      const mix = clamp01(mixOf(frame, element));
      const from = (element.from ?? element.to)!;
      const to = element.to ?? from;

      const hasColor = ({ props }: ElementState) => Number(props.color !== undefined);
      const share = lerp(hasColor(from), hasColor(to), mix);
      const alpha = lerp(1, readLinearColor(values, offset + slots.color, authored), share);
      readBackgroundColor(stage.timeline, frame, material.color);
      // A little lighter than a dark background, so that shadows have something to fall on.
      const brightest = Math.max(material.color.r, material.color.g, material.color.b, 1e-3);
      material.color.multiplyScalar(0.92 + 0.014 / brightest).lerp(authored, share);
      material.opacity = clamp01(values[offset]! * values[offset + slots.opacity]! * alpha);
      material.depthWrite =
        material.opacity > 0.5 && !hasOverFloor(stage.timeline.elementsAt(frame.sceneIndex));
      floor.visible = material.opacity > 0;

      uniforms.authoredShare.value = blendScenes(stage.timeline, frame, (scene) =>
        Number(!hasOwnLights(scene)),
      );
      uniforms.brightness.value = blendScenes(stage.timeline, frame, brightnessIn);
      readToneCurve(stage.renderer, uniforms.toneCurve.value);

      const { target, distance, fov } = stage.pose;
      const at = offset + slots.position;
      floor.position.set(target[0], values[at + 1]! - distance * 1e-4, target[2]);
      floor.scale.setScalar(distance * halfHeightOf(fov) * REACH);
      const [before, after] = [Number(from.props.grid), Number(to.props.grid)];
      uniforms.gridOrigin.value.set(values[at]!, values[at + 2]!);
      uniforms.gridSpacings.value.set(before || 1, after || 1);
      uniforms.gridWeights.value.set(before ? 1 - mix : 0, after ? mix : 0);
      uniforms.mirror.value = clamp01(values[offset + slots.reflectivity]!);
    },
    beforeDraw() {
      const seen = floor.visible && uniforms.mirror.value > 0 && stage.camera.position.y > floor.position.y;
      if (!(stage.priming ? everReflects : seen)) return;
      floor.visible = false;
      mirror.render(stage, floor.position.y);
      floor.visible = true;
    },
    dispose() {
      mirror.dispose();
      geometry.dispose();
      material.dispose();
    },
  };
};

export default floorView;
