import { clamp01, readLinearColor, type LiveElement } from '@scenewright/compiler';
import { Box } from '../../elements/primitives.ts';
import type { Hit, ViewFactory } from '../view-contract.ts';
import type { Batch } from './batch.ts';
import { Batches } from './batches.ts';
import { intersectShape } from './intersect.ts';
import { applyParent, MATRIX_SIZE, sizeWriters, writeLocalMatrix, type SizeWriter } from './placement.ts';
import { addPrimitiveBounds } from './primitive-bounds.ts';
import { TranslucentQueue } from './translucent-queue.ts';

/** Every primitive declares its place and surface first, so these slots hold for all. */
const { slots } = Box.definition;

interface GroupItem {
  readonly offset: number;
  readonly parent: GroupItem | undefined;
  readonly matrix: Float64Array;
  opacity: number;
}

interface SolidItem {
  readonly element: LiveElement;
  readonly offset: number;
  readonly parent: GroupItem | undefined;
  readonly writeSize: SizeWriter;
  readonly batch: Batch;
  readonly hasAlpha: boolean;
}

function itemsOf(
  elements: readonly LiveElement[],
  batches: Batches,
): { groups: GroupItem[]; solids: SolidItem[] } {
  const groups = new Map<LiveElement | undefined, GroupItem>();
  const solids: SolidItem[] = [];
  for (const element of elements) {
    const { offset } = element;
    const parent = groups.get(element.parent);
    const writeSize = sizeWriters.get(element.definition);
    if (writeSize) solids.push({ element, offset, parent, writeSize, ...batches.batchFor(element) });
    else groups.set(element, { offset, parent, matrix: new Float64Array(MATRIX_SIZE), opacity: 1 });
  }
  return { groups: [...groups.values()], solids };
}

function place(values: Float64Array, { offset, parent }: GroupItem | SolidItem, into: Float64Array): void {
  writeLocalMatrix(values, offset, into);
  if (parent) applyParent(parent.matrix, into);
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
  let items = itemsOf([], batches);
  let values: Float64Array = new Float64Array(0);

  function writeInstance(data: Float32Array, at: number, offset: number, alpha: number): void {
    for (let part = 0; part < MATRIX_SIZE; part++) data[at + part] = matrix[part]!;
    for (let part = 0; part < 4; part++) data[at + 12 + part] = size[part]!;
    const strength =
      readLinearColor(values, offset + slots.emissive, glow) *
      Math.max(values[offset + slots.emissiveIntensity]!, 0);
    data[at + 16] = tint.r;
    data[at + 17] = tint.g;
    data[at + 18] = tint.b;
    data[at + 19] = alpha;
    data[at + 20] = glow.r * strength;
    data[at + 21] = glow.g * strength;
    data[at + 22] = glow.b * strength;
    data[at + 23] = clamp01(values[offset + slots.metalness]!);
    data[at + 24] = clamp01(values[offset + slots.roughness]!);
  }

  function addSolid(solid: SolidItem): void {
    const { offset, batch } = solid;
    const fade = values[offset]! * (solid.parent?.opacity ?? 1);
    const own =
      clamp01(values[offset + slots.opacity]!) * readLinearColor(values, offset + slots.color, tint);
    if (fade * own === 0) return;
    place(values, solid, matrix);
    solid.writeSize(values, offset, size);
    const isGlass = own < 1 || solid.hasAlpha;
    if (fade === 1 && !isGlass) {
      const at = batch.opaque.add();
      return writeInstance(batch.opaque.data, at, offset, 1);
    }
    const view = stage.camera.matrixWorldInverse.elements;
    const depth = -(view[2] * matrix[3]! + view[6] * matrix[7]! + view[10] * matrix[11]!);
    const at = translucent.add(batch, depth, isGlass ? undefined : solid.element.from ? fade : -fade);
    writeInstance(translucent.data, at, offset, fade * own);
  }

  return {
    prepare() {
      batches.prepare();
      assigned = undefined;
    },
    update(elements, frame) {
      if (elements !== assigned) items = batches.reassign(() => itemsOf(elements, batches));
      assigned = elements;
      values = frame.values;
      for (const group of items.groups) {
        place(values, group, group.matrix);
        // Not its presence: a group's children enter and exit with it, and have their own.
        group.opacity = clamp01(values[group.offset + slots.opacity]!) * (group.parent?.opacity ?? 1);
      }
      batches.begin(clamp01(frame.mix));
      for (const solid of items.solids) addSolid(solid);
      translucent.flush();
      batches.upload();
    },
    addBounds: addPrimitiveBounds,
    pick(ray) {
      let nearest: Hit | undefined;
      for (const solid of items.solids) {
        const { element, offset, parent } = solid;
        if (values[offset]! < 0.5 || values[offset + slots.opacity]! * (parent?.opacity ?? 1) <= 0) continue;
        place(values, solid, matrix);
        solid.writeSize(values, offset, size);
        const distance = intersectShape(ray, solid.batch.shape, size, matrix);
        if (distance < (nearest?.distance ?? Infinity)) nearest = { element, distance };
      }
      return nearest;
    },
    dispose: () => batches.dispose(),
  };
};

export default primitivesView;
