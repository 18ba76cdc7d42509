import type { LiveElement } from '@scenewright/core';
import type { Hit } from '@scenewright/core/view';
import type { Plane, Ray } from 'three';
import { isUnder } from '../file/find-names.ts';
import { castRay } from '../rig/cast-ray.ts';
import type { Piece } from '../rig/pieces.ts';
import type { ModelInstance, PartBinding } from './model-instance.ts';

const takesPointer = ({ from, to }: PartBinding): boolean =>
  [from, to].some((state) => (state?.props.onClick ?? state?.node.hover) !== undefined);

/** The innermost part with an `onClick` or a `hover` that a piece belongs to, or else its model. */
function elementOf({ parts, rig, element }: ModelInstance, piece: Piece): LiveElement {
  const mover = rig.file.structure.nodes.find(({ index }) => index === piece.node);
  const depthOf = (node: typeof mover): number => (node ? 1 + depthOf(node.parent) : 0);
  // A bone has no mesh of its own, and takes the clicks on the skin that follows it.
  const byBone = parts
    .filter((part) => takesPointer(part) && part.surfaces.length === 0 && isUnder(mover, part.nodes))
    .sort((a, b) => depthOf(a.nodes[0]) - depthOf(b.nodes[0]));
  const byMesh = parts.filter((part) => takesPointer(part) && part.surfaces.includes(piece.surface));
  return [...byMesh, ...byBone].at(-1)?.element ?? element;
}

/** The nearest thing that a ray meets among what `planes` leave of some instances. */
export function pickPart(
  instances: readonly ModelInstance[],
  ray: Ray,
  planes: readonly Plane[],
): Hit | undefined {
  let nearest: Hit | undefined;
  for (const instance of instances) {
    for (const piece of instance.rig.layout.pieces) {
      const { blocksView, materialValues } = instance.rig.surfaces[piece.surface]!;
      if (materialValues.opacity < 0.5) continue;
      const distance = castRay(instance.rig, piece, ray, planes);
      if (distance >= (nearest?.distance ?? Infinity)) continue;
      const element = elementOf(instance, piece);
      // A click passes through glass, unless the glass itself takes it.
      if (blocksView || element !== instance.element) nearest = { element, distance };
    }
  }
  return nearest;
}
