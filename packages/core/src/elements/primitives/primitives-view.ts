import { clamp01, readLinearColor, type Frame, type LiveElement } from '@scenewright/compiler';
import { Box } from './primitives.ts';
import type { Hit, Stage, ViewFactory } from '../../collect/view-contract.ts';
import { isExtruder } from '../extruded/extrusion.ts';
import { Batches } from './batches.ts';
import { intersectShape } from './intersect.ts';
import { itemsOf, type GroupItem, type SolidItem } from './items.ts';
import { applyParent, MATRIX_SIZE, writeLocalMatrix } from './placement.ts';
import { addPrimitiveBounds } from './primitive-bounds.ts';
import { TranslucentQueue } from './translucent-queue.ts';

/** Every primitive declares its place and surface first, so these slots hold for all. */
const { slots } = Box.definition;

function place(values: Float64Array, { offset, parent }: GroupItem | SolidItem, into: Float64Array): void {
  writeLocalMatrix(values, offset, into);
  if (parent) applyParent(parent.matrix, into);
}

/** Outlines every text ahead of its scene, and reports what its font or file could not give. */
function prepareExtrusions(stage: Stage): void {
  const { definitions, segments } = stage.timeline;
  if (![...definitions].some(isExtruder)) return;
  for (const state of segments.flatMap(({ states }) => [...states.values()])) {
    if (!isExtruder(state.definition)) continue;
    for (const problem of state.definition.extrusion(state.props, stage.assets)?.problems ?? [])
      stage.report(problem, state);
  }
}

/** Draws all primitives and groups, with one instanced draw call for each shape and image. */
const primitivesView: ViewFactory = (stage, root) => {
  const batches = new Batches(stage, root);
  const translucent = new TranslucentQueue();
  const matrix = new Float64Array(MATRIX_SIZE);
  const size = new Float64Array(4);
  const tint = { r: 0.5, g: 0.5, b: 0.5 };
  const glow = { r: 0.5, g: 0.5, b: 0.5 };
  let assigned: readonly LiveElement[] | undefined;
  let items = itemsOf(stage, [], batches);
  let shown: Frame;
  let values: Float64Array = new Float64Array(0);

  function writeMatrix(data: Float32Array, at: number): void {
    for (let part = 0; part < MATRIX_SIZE; part++) data[at + part] = matrix[part]!;
  }

  function writeLook(data: Float32Array, at: number, { offset, batch }: SolidItem, alpha: number): void {
    for (let part = 0; part < 4; part++) data[at + part] = size[part]!;
    const strength =
      readLinearColor(values, offset + slots.emissive, glow) *
      Math.max(values[offset + slots.emissiveIntensity]!, 0);
    data[at + 4] = tint.r;
    data[at + 5] = tint.g;
    data[at + 6] = tint.b;
    data[at + 7] = alpha;
    data[at + 8] = glow.r * strength;
    data[at + 9] = glow.g * strength;
    data[at + 10] = glow.b * strength;
    data[at + 11] = clamp01(values[offset + slots.metalness]!);
    data[at + 12] = clamp01(values[offset + slots.roughness]!);
    if (!batch.finish) return;
    data[at + 13] = clamp01(values[offset + slots.transmission]!);
    data[at + 14] = Math.max(values[offset + slots.ior]!, 1);
    data[at + 15] = Math.max(values[offset + slots.thickness]!, 0);
    data[at + 16] = clamp01(values[offset + slots.clearcoat]!);
    data[at + 17] = clamp01(values[offset + slots.sheen]!);
    data[at + 18] = clamp01(values[offset + slots.iridescence]!);
  }

  /** For one that looks as it did, and comes at the same index: its numbers are still there. */
  function keepSolid(solid: SolidItem): void {
    const { opaque } = solid.batch;
    const index = opaque.add();
    if (!solid.moves) return;
    place(values, solid, matrix);
    writeMatrix(opaque.places.data, opaque.places.open(index));
  }

  function addSolid(solid: SolidItem): void {
    const { offset, batch, piece } = solid;
    place(values, solid, matrix);
    const fade = values[offset]! * (solid.parent?.opacity ?? 1) * (piece?.weight(shown, matrix) ?? 1);
    const own =
      clamp01(values[offset + slots.opacity]!) * readLinearColor(values, offset + slots.color, tint);
    solid.drawnAt = -1;
    if (fade * own === 0) return;
    piece?.tint(values, tint);
    solid.writeSize(values, offset, size);
    const isGlass = own < 1 || solid.hasAlpha;
    if (fade === 1 && !isGlass) {
      const { places, looks } = batch.opaque;
      solid.drawnAt = batch.opaque.add();
      writeMatrix(places.data, places.open(solid.drawnAt));
      return writeLook(looks.data, looks.open(solid.drawnAt), solid, 1);
    }
    const view = stage.camera.matrixWorldInverse.elements;
    const depth = -(view[2] * matrix[3]! + view[6] * matrix[7]! + view[10] * matrix[11]!);
    const at = translucent.add(
      batch,
      depth,
      isGlass ? undefined : solid.element.from && piece?.scene !== 'to' ? fade : -fade,
    );
    writeMatrix(translucent.data, at);
    writeLook(translucent.data, at + MATRIX_SIZE, solid, fade * own);
  }

  return {
    prepare() {
      batches.prepare();
      prepareExtrusions(stage);
      assigned = undefined;
    },
    update(elements, frame) {
      if (batches.updateMaps(frame) || elements !== assigned)
        items = batches.reassign(() => itemsOf(stage, elements, batches, items.solids));
      assigned = elements;
      values = frame.values;
      for (const group of items.groups) {
        place(values, group, group.matrix);
        // Not its presence: a group's children enter and exit with it, and have their own.
        group.opacity = clamp01(values[group.offset + slots.opacity]!) * (group.parent?.opacity ?? 1);
      }
      shown = frame;
      batches.begin(frame);
      for (const solid of items.solids) {
        if (solid.changes || solid.drawnAt !== solid.batch.opaque.count) addSolid(solid);
        else keepSolid(solid);
      }
      translucent.flush();
      batches.upload();
    },
    addBounds: (state, into) => addPrimitiveBounds(state, into, stage.assets),
    pick(ray) {
      let nearest: Hit | undefined;
      for (const solid of items.solids) {
        const { element, offset, parent } = solid;
        if (values[offset]! < 0.5 || values[offset + slots.opacity]! * (parent?.opacity ?? 1) <= 0) continue;
        place(values, solid, matrix);
        if (solid.piece && solid.piece.weight(shown, matrix) < 0.5) continue;
        solid.writeSize(values, offset, size);
        const distance = intersectShape(ray, solid.batch.shape, size, matrix, stage.clippingPlanes);
        if (distance < (nearest?.distance ?? Infinity)) nearest = { element, distance };
      }
      return nearest;
    },
    dispose: () => batches.dispose(),
  };
};

export default primitivesView;
