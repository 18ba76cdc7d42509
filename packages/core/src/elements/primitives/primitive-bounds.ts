import type { ElementState } from '@scenewright/compiler';
import { Vector3, type Box3 } from 'three';
import type { Assets } from '../../assets/asset-store.ts';
import { isExtruder } from '../extruded/extrusion.ts';
import { applyParent, MATRIX_SIZE, sizeWriters, writeLocalMatrix, type SizeWriter } from './placement.ts';

const values = new Float64Array(64);
const matrix = new Float64Array(MATRIX_SIZE);
const parentMatrix = new Float64Array(MATRIX_SIZE);
const size = new Float64Array(4);
const corner = new Vector3();

/** Lays a state out in `values` as a frame would hold it. */
function encode({ definition, props }: ElementState): void {
  for (const { name, slot, codec } of definition.numeric) codec.encode(props[name], values, slot);
}

/** Grows `into` by a primitive as it stands in its scene. */
export function addPrimitiveBounds(state: ElementState, into: Box3, assets: Assets): void {
  const { definition } = state;
  const writeSize = isExtruder(definition)
    ? definition.sizeWriterOf(state, assets)
    : sizeWriters.get(definition);
  if (writeSize) addPlacedBounds(state, into, writeSize);
}

/** The same for anything that starts with `nodeProps`. */
export function addPlacedBounds(state: ElementState, into: Box3, writeSize: SizeWriter): void {
  if (state.props.opacity === 0) return;
  encode(state);
  writeSize(values, 0, size);
  writeLocalMatrix(values, 0, matrix);
  for (let parent = state.parent; parent; parent = parent.parent) {
    encode(parent);
    writeLocalMatrix(values, 0, parentMatrix);
    applyParent(parentMatrix, matrix);
  }
  for (const sign of [-1, 1]) {
    for (let axis = 0; axis < 3; axis++) {
      const [x, y, z] = [matrix[axis * 4]!, matrix[axis * 4 + 1]!, matrix[axis * 4 + 2]!];
      const reach =
        Math.abs(x) * size[0]! +
        Math.abs(y) * size[1]! +
        Math.abs(z) * size[2]! +
        Math.hypot(x, y, z) * size[3]!;
      corner.setComponent(axis, matrix[axis * 4 + 3]! + sign * reach);
    }
    into.expandByPoint(corner);
  }
}
