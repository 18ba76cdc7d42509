import { clamp01, nearestState, type ElementState } from '@scenewright/core';
import type { Stage } from '@scenewright/core/view';
import { MathUtils, Vector3, type Camera } from 'three';
import type { LabelProps } from '../elements/label.ts';
import type { Pin, PreferredPosition } from '../labels/lay-out-labels.ts';
import { hasSameContent } from '../labels/has-same-content.ts';
import type { PoseFrame } from '../pose/pose-frame.ts';
import { anchorOf, followCuts, occlusionOf } from './anchors.ts';
import {
  stateOf,
  withAttachments,
  type ModelInstance,
  type PartBinding,
  type Binding,
} from './model-instance.ts';

/** The length of a leader line in a close-up, where it cannot leave the model, as a share of the viewport's width. */
const CLOSE_UP_LEADER = 0.2;
/** A label whose anchor is this near the middle, as a share of the model's half width, may take either side. */
const NEAR_MIDDLE = 0.06;
/** The same, for the stretch over which a label slides from one side to the other. */
const CROSSING = 0.015;
const GAP_PIXELS = 20;
/** A label is gone once its anchor is this far outside the viewport. */
const EDGE_FADE = 0.03;

/** The model's middle and half its width, across the viewport. */
interface Span {
  readonly middle: number;
  readonly half: number;
}

function project(point: Vector3, camera: Camera): Vector3 {
  const { x, y, z } = point.clone().project(camera);
  return new Vector3((1 + x) / 2, (1 - y) / 2, z);
}

function spanOf(outline: readonly Vector3[], camera: Camera): Span {
  // What is behind the camera surrounds the view.
  const across = outline.map((point) => project(point, camera)).flatMap(({ x, z }) => (z > 1 ? [-1, 2] : x));
  const [left, right] = across.length > 0 ? [Math.min(...across), Math.max(...across)] : [0.5, 0.5];
  return { middle: (left + right) / 2, half: (right - left) / 2 };
}

/** A label's place among those of its model, as they are written. */
function orderOf({ parent, definition, node }: ElementState<LabelProps>): number {
  const siblings: readonly object[] = parent!.parent!.node.children.flatMap(({ children }) =>
    children.filter((child) => child.definition === definition),
  );
  return siblings.indexOf(node);
}

function preferredPositionOf(
  state: ElementState<LabelProps>,
  point: Vector3,
  span: Span,
  camera: Camera,
): PreferredPosition {
  const { offset, side } = state.props;
  const { x, y } = project(point, camera);
  if (offset?.length === 2)
    return { x, y, dx: offset[0], dy: offset[1], side: MathUtils.clamp(offset[0] / 12, -1, 1) };
  if (offset) {
    const moved = project(new Vector3(...offset).add(point), camera);
    return { x: moved.x, y: moved.y, dx: 0, dy: 0, side: MathUtils.clamp((moved.x - x) * 100, -1, 1) };
  }
  // Labels near the middle take turns at left and right. A label changes sides by sliding over, never by a jump.
  const leaning =
    ((x - span.middle) / (span.half || 1) + (orderOf(state) % 2 === 0 ? NEAR_MIDDLE : -NEAR_MIDDLE)) /
    CROSSING;
  const way = side === 'auto' ? MathUtils.clamp(leaning, -1, 1) : side === 'left' ? -1 : 1;
  const toEdge = Math.max((span.middle - x) * Math.sign(way) + span.half, 0);
  const beyondView = clamp01(((span.middle - 0.5) * Math.sign(way) + span.half - 0.5) / 0.1);
  const reach = MathUtils.lerp(toEdge, Math.min(toEdge, CLOSE_UP_LEADER), beyondView);
  return { x: x + way * reach, y, dx: way * GAP_PIXELS, dy: 0, side: way };
}

function blendPreferredPositions(
  from: PreferredPosition,
  to: PreferredPosition,
  mix: number,
): PreferredPosition {
  const at = (name: keyof PreferredPosition) => MathUtils.lerp(from[name], to[name], mix);
  return { x: at('x'), y: at('y'), dx: at('dx'), dy: at('dy'), side: at('side') };
}

/** Where a model's labels point on this frame. World matrices must be up to date. */
export function pinLabels(
  model: ModelInstance,
  outlines: readonly [from: Vector3[], to: Vector3[]],
  poseFrame: PoseFrame,
  { camera, clippingPlanes }: Stage,
): Pin[] {
  const { values, mix } = poseFrame;
  const members = withAttachments(model).filter(({ rig }) => rig.root.visible);
  const labels = members.flatMap((instance) =>
    instance.parts.flatMap((part) => part.labels.map((label) => ({ instance, part, label }))),
  );
  const [before, after] = [spanOf(outlines[0], camera), spanOf(outlines[1], camera)];
  const span = {
    middle: MathUtils.lerp(before.middle, after.middle, mix),
    half: MathUtils.lerp(before.half, after.half, mix),
  };

  function pin(instance: ModelInstance, part: PartBinding, label: Binding<LabelProps>): Pin[] {
    const { element, from, to } = label;
    const state = nearestState(element, mix) as ElementState<LabelProps>;
    if (state !== from && state !== to) return [];
    // New words, or a new part, come in as the old go out.
    const changes = element.from && element.to && !(from && to && hasSameContent(from.props, to.props));
    const at = new Vector3().fromArray(values, element.offset + element.definition.slots.at!).toArray();
    const anchor = anchorOf(instance.rig, part, at);
    const uncut = followCuts(anchor, clippingPlanes);
    const { x, y, z } = project(anchor.point, camera);
    const inView = Math.abs(z) > 1 ? 0 : clamp01(1 + Math.min(x, y, 1 - x, 1 - y) / EDGE_FADE);
    const opacity =
      values[element.offset]! *
      inView *
      uncut *
      (changes ? MathUtils.smoothstep(Math.abs(mix - 0.5), 0, 0.2) : 1);
    if (!(opacity > 0)) return [];
    const preferredIn = (side: 'from' | 'to') =>
      preferredPositionOf(label[side]!, anchor.point, span, camera);
    const preferred =
      from && to
        ? blendPreferredPositions(preferredIn('from'), preferredIn('to'), mix)
        : preferredIn(stateOf(label) === from ? 'from' : 'to');
    const occlusion = occlusionOf(
      anchor,
      members.map(({ rig }) => rig),
      camera,
      clippingPlanes,
    );
    return [{ id: element.id, state, x, y, preferred, opacity, occlusion }];
  }

  return labels.flatMap(({ instance, part, label }) => pin(instance, part, label));
}
