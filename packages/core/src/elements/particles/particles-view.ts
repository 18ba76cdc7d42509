import {
  clamp01,
  mixOf,
  readLinearColor,
  type ElementState,
  type Frame,
  type LiveElement,
  nearestState,
} from '@scenewright/compiler';
import { Box3, Matrix4, Vector3 } from 'three';
import type { Hit, ViewFactory } from '../../collect/view-contract.ts';
import { applyParent, MATRIX_SIZE, writeLocalMatrix } from '../primitives/placement.ts';
import { addPlacedBounds } from '../primitives/primitive-bounds.ts';
import { Formations, type ParticleProps } from './formations.ts';
import { Particles } from './particles.ts';
import { Swarm } from './swarm.ts';

const { slots } = Particles.definition;
const AMOUNTS = ['size', 'pointSize', 'scatter', 'drift', 'originalColors'] as const;

const rows = new Float64Array(MATRIX_SIZE + 4).fill(1, -1);
const parentRows = new Float64Array(MATRIX_SIZE);

const countOf = ({ props }: ElementState): number => (props as ParticleProps).count;

function show({ points, uniforms }: Swarm, element: LiveElement, frame: Frame): void {
  const { offset } = element;
  const { values } = frame;
  let opacity = values[offset]! * clamp01(values[offset + slots.opacity]!);
  writeLocalMatrix(values, offset, rows);
  for (let group = element.parent; group; group = group.parent) {
    writeLocalMatrix(values, group.offset, parentRows);
    applyParent(parentRows, rows);
    opacity *= clamp01(values[group.offset + slots.opacity]!);
  }
  points.matrix.fromArray(rows).transpose();
  points.matrixWorldNeedsUpdate = true;
  for (const name of AMOUNTS) uniforms[name].value = Math.max(values[offset + slots[name]]!, 0);
  readLinearColor(values, offset + slots.accent, uniforms.accent.value);
  uniforms.opacity.value = opacity * readLinearColor(values, offset + slots.color, uniforms.color.value);
  uniforms.change.value = clamp01(mixOf(frame, element));
  uniforms.clock.value = frame.clock;
  points.visible = uniforms.opacity.value > 0;
}

const particlesView: ViewFactory = (stage, root) => {
  const formations = new Formations(stage);
  const swarms: Swarm[] = [];
  let assigned: readonly LiveElement[] | undefined;

  function swarmAt(index: number): Swarm {
    const swarm = (swarms[index] ??= new Swarm());
    if (!swarm.points.parent) root.add(swarm.points);
    return swarm;
  }

  /** Where one end has no formation, they stand in the other's and fade. */
  function assign({ from, to }: LiveElement, index: number): void {
    const states = [(from ?? to)!, (to ?? from)!];
    const [before, after] = states.map((state) => formations.samplerOf(state));
    const [countBefore, countAfter] = [before ? countOf(states[0]!) : 0, after ? countOf(states[1]!) : 0];
    const count = Math.max(countBefore, countAfter);
    if (count === 0) return swarmAt(index).empty();
    const [start, end] = [before ?? after, after ?? before].map((sampler) => formations.get(sampler!, count));
    swarmAt(index).setFormations(start!, end!, countBefore, countAfter);
  }

  // So that its shader is compiled ahead.
  swarmAt(0);

  return {
    prepare() {
      assigned = undefined;
      for (const { states } of stage.timeline.segments)
        for (const state of states.values())
          if (state.definition === Particles.definition) formations.samplerOf(state);
    },
    update(elements, frame) {
      if (elements !== assigned) elements.forEach(assign);
      assigned = elements;
      swarms.forEach((swarm, index) => {
        const element = elements[index];
        if (element) show(swarm, element, frame);
        else swarm.points.visible = false;
        if (swarm.points.visible && swarm.uniforms.drift.value > 0) stage.keepLooping();
      });
    },
    addBounds(state, into) {
      const halfSize = formations.samplerOf(state)?.halfSize;
      const { size, scatter } = state.props as ParticleProps;
      if (!halfSize) return;
      addPlacedBounds(state, into, (_, __, extents) =>
        extents.set([...halfSize, scatter].map((part) => part * size)),
      );
    },
    // By the box round its formation, and only for its own `hover`: dust must not take the clicks of what is in it.
    pick(ray) {
      let nearest: Hit | undefined;
      assigned?.forEach((element, index) => {
        const { points, uniforms } = swarms[index]!;
        const state = nearestState(element, uniforms.change.value);
        const halfSize = state.node.hover && points.visible && formations.samplerOf(state)?.halfSize;
        if (!halfSize) return;
        const reach = new Vector3(...halfSize)
          .addScalar(uniforms.scatter.value)
          .multiplyScalar(uniforms.size.value)
          .addScalar(uniforms.pointSize.value);
        const point = ray
          .clone()
          .applyMatrix4(new Matrix4().copy(points.matrix).invert())
          .intersectBox(new Box3(reach.clone().negate(), reach), new Vector3());
        const distance = point?.applyMatrix4(points.matrix).distanceTo(ray.origin) ?? Infinity;
        if (distance < (nearest?.distance ?? Infinity)) nearest = { element, distance };
      });
      return nearest;
    },
    dispose() {
      for (const swarm of swarms) swarm.dispose();
    },
  };
};

export default particlesView;
