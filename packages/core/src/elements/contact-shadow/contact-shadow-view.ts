import { clamp01, mixOf, readLinearColor, type ElementState, type Frame } from '@scenewright/compiler';
import { Box3, Color, Mesh, PlaneGeometry, ShaderMaterial, Vector3 } from 'three';
import { lerp } from '../../base/orbit.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { Floor } from '../floor/floor.ts';
import { BLENDED_ORDER, SEEN_THROUGH_GLASS } from '../shaders/seen-through-glass.ts';
import { ContactShadow } from './contact-shadow.ts';
import { ShadowLayers } from './shadow-layers.ts';
import { Underside } from './underside.ts';

const { slots } = ContactShadow.definition;

/** In sizes of the content: how far up things cast a shadow, and how far it spreads with no `blur` and with all. */
const CEILING = 1.6;
const SPREAD = [0.08, 0.7] as const;

const SHADOW = /* glsl */ `
uniform sampler2D layers;
uniform vec3 color;
uniform float strength;
varying vec2 vUv;
void main() {
  vec3 light = 1.0 - texture2D(layers, vec2(vUv.x, 1.0 - vUv.y)).rgb * vec3(0.8, 0.55, 0.4);
  // Whatever strays out of the picture must not leave a hard edge.
  vec2 inside = smoothstep(0.0, 0.06, min(vUv, 1.0 - vUv));
  gl_FragColor = vec4(color, strength * (1.0 - light.r * light.g * light.b) * inside.x * inside.y);
  #include <colorspace_fragment>
}`;

const size = new Vector3();

/** What a shadow's softness is in proportion to: the height of a wide group, or the width of a tall one. */
function scaleOf(bounds: Box3): number {
  const width = Math.max(bounds.getSize(size).x, size.z);
  return Math.max(Math.min(width, size.y), Math.max(width, size.y) / 4);
}

const contactShadowView: ViewFactory = (stage, root) => {
  const underside = new Underside();
  const layers = new ShadowLayers();
  const uniforms = {
    layers: { value: layers.texture },
    color: { value: new Color() },
    strength: { value: 0 },
  };
  const material = new ShaderMaterial({
    ...SEEN_THROUGH_GLASS,
    uniforms,
    vertexShader:
      'varying vec2 vUv; void main() { vUv = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
    fragmentShader: SHADOW,
    depthWrite: false,
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -4,
  });
  const geometry = new PlaneGeometry(1, 1, 8, 8).rotateX(-Math.PI / 2);
  const ground = Object.assign(new Mesh(geometry, material), { renderOrder: BLENDED_ORDER.contactShadow });
  const [before, after, room] = [new Box3(), new Box3(), new Box3()];
  let shown: { from: ElementState; to: ElementState; offset: number; frame: Frame } | undefined;
  root.add(ground);

  function heightIn(
    sceneIndex: number,
    { props, offset }: ElementState,
    bounds: Box3,
    { values }: Frame,
  ): number {
    if (props.height !== undefined) return values[offset + slots.height]!;
    const floor = stage.timeline.segments[sceneIndex]?.states.get('floor');
    const hasFloor = floor?.definition === Floor.definition && floor.props.opacity !== 0;
    return hasFloor ? values[floor.offset + Floor.definition.slots.position + 1]! : bounds.min.y;
  }

  /** Sets `room` to the space over the shadow, and returns how far the shadow spreads. */
  function measure({ from, to, offset, frame }: NonNullable<typeof shown>): number | undefined {
    const next = Math.min(frame.sceneIndex + 1, stage.timeline.segments.length - 1);
    const mix = clamp01(mixOf(frame, { offset }));
    stage.liveBoundsOf(frame.sceneIndex, before);
    stage.liveBoundsOf(next, after);
    if (before.isEmpty()) before.copy(after);
    if (after.isEmpty()) after.copy(before);
    const scale = lerp(scaleOf(before), scaleOf(after), mix);
    if (!(scale > 0)) return undefined;
    const height = lerp(
      heightIn(frame.sceneIndex, from, before, frame),
      heightIn(next, to, after, frame),
      mix,
    );
    const spread = scale * lerp(...SPREAD, clamp01(frame.values[offset + slots.blur]!));
    // In the middle of a move it covers both scenes, since what exits is there until late and what enters from early.
    const [nearest, towardsEnd] = [mix < 0.5 ? before : after, 1 - clamp01(Math.min(mix, 1 - mix) * 20)];
    room.copy(before).union(after);
    room.min.lerp(nearest.min, towardsEnd);
    room.max.lerp(nearest.max, towardsEnd);
    room.expandByScalar(spread + scale * 0.25);
    room.min.y = height - scale * 0.01;
    room.max.y = height + scale * CEILING;
    room.getCenter(ground.position).setY(height);
    room.getSize(ground.scale);
    return spread;
  }

  return {
    update([element], frame) {
      shown = undefined;
      if (!element) return;
      const { offset } = element;
      const { values } = frame;
      const alpha = readLinearColor(values, offset + slots.color, uniforms.color.value);
      uniforms.strength.value = clamp01(values[offset]! * values[offset + slots.opacity]! * alpha);
      const from = (element.from ?? element.to)!;
      if (uniforms.strength.value > 0) shown = { from, to: element.to ?? from, offset, frame };
    },
    // Not in `update`: other views may have yet to place what they fit to regions.
    beforeDraw() {
      const spread = shown && measure(shown);
      ground.visible = spread !== undefined || stage.priming;
      if (!ground.visible) return;
      if (spread === undefined) room.set(size.setScalar(-1), ground.scale.setScalar(1));
      const { x, z } = ground.scale;
      layers.render(stage.renderer, underside.render(stage, room), (spread ?? 0) / x, (spread ?? 0) / z);
    },
    dispose() {
      for (const part of [underside, layers, geometry, material]) part.dispose();
    },
  };
};

export default contactShadowView;
