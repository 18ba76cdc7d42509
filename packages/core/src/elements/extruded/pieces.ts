import {
  clamp01,
  mixOf,
  type Frame,
  type ElementState,
  type LiveElement,
  type Rgb,
  type Vector3,
} from '@scenewright/compiler';
import type { Assets } from '../../assets/asset-store.ts';
import { lerp } from '../../base/orbit.ts';
import { extrudedSize, type ExtrudedSlots, type SizeWriter } from '../primitives/placement.ts';
import type { ShapeMesh } from '../primitives/shape-meshes.ts';
import { isExtruder, type Extruder, type Extrusion } from './extrusion.ts';

/** One mesh of a `Text3D` or a `Shape`, which is drawn as any primitive's is. */
export interface Piece {
  readonly key: string;
  readonly shape: ShapeMesh;
  readonly writeSize: SizeWriter;
  readonly scene: PieceScene;
  /** How much of it shows, under this matrix. */
  weight(frame: Frame, matrix: Float64Array): number;
  /** Moves `tint` towards the colour that it has in its file. */
  tint(values: Float64Array, tint: Rgb): void;
}

/** Where the outline changes, the scene that a piece belongs to. */
type PieceScene = 'from' | 'to' | undefined;

const extrusionOf = ({ definition, props }: ElementState, assets: Assets): Extrusion | undefined =>
  isExtruder(definition) ? definition.extrusion(props, assets) : undefined;

/** `swell` multiplies its depth. */
function sizeWriterOf({ definition }: ElementState, extrusion: Extrusion, swell = 1): SizeWriter {
  const writeSize = extrudedSize(definition.slots as ExtrudedSlots);
  return (values, offset, into) => {
    writeSize(values, offset, into);
    into[0]! *= extrusion.halfWidth;
    into[1]! *= extrusion.halfHeight;
    into[2]! *= swell;
  };
}

function mayMirror(state: ElementState | undefined): boolean {
  if (!state) return false;
  return (
    (state.props.scale as Vector3 | undefined)?.some((part) => part < 0) === true || mayMirror(state.parent)
  );
}

function piecesOf(element: LiveElement, assets: Assets): Piece[] {
  const { from, to } = element;
  const state = (from ?? to)!;
  const [before, after] = [extrusionOf(state, assets), extrusionOf(to ?? state, assets)];
  // Where a scale is negative there is a piece for a mirroring matrix too. The shader mirrors that back.
  const hands = mayMirror(from) || mayMirror(to) ? [false, true] : [undefined];
  const piecesIn = (extrusion: Extrusion | undefined, scene: PieceScene) =>
    extrusion?.parts.flatMap((part) =>
      hands.map((mirrored): Piece => {
        // Two faces in one plane would flicker through each other as they crossfade.
        const writeSize = sizeWriterOf(state, extrusion, scene === 'to' ? 0.99 : 1);
        const key = `${part.key} ${String(mirrored)}`;
        return {
          key,
          shape: part.mesh(mirrored === true),
          writeSize,
          scene,
          weight: (frame, matrix) =>
            mirrored === undefined || mirrored === isMirroring(matrix) ? shareOf(scene, frame, element) : 0,
          tint: (values, tint) => tintPiece(part.color, values, element, tint),
        };
      }),
    ) ?? [];
  return before === after
    ? piecesIn(before, undefined)
    : [...piecesIn(before, 'from'), ...piecesIn(after, 'to')];
}

function isMirroring(rows: Float64Array): boolean {
  const minor = (a: number, b: number) => rows[4 + a]! * rows[8 + b]! - rows[4 + b]! * rows[8 + a]!;
  return rows[0]! * minor(1, 2) - rows[1]! * minor(0, 2) + rows[2]! * minor(0, 1) < 0;
}

function shareOf(scene: PieceScene, frame: Frame, element: LiveElement): number {
  if (!scene) return 1;
  const mix = clamp01(mixOf(frame, element));
  return scene === 'to' ? mix : 1 - mix;
}

function tintPiece(
  color: Rgb | undefined,
  values: Float64Array,
  { offset, definition }: LiveElement,
  tint: Rgb,
): void {
  if (!color) return;
  const share = clamp01(values[offset + definition.slots.originalColors!]!);
  tint.r = lerp(tint.r, color.r, share);
  tint.g = lerp(tint.g, color.g, share);
  tint.b = lerp(tint.b, color.b, share);
}

/** Makes an `Extruder` of the function that gives an element's extrusion. */
export const extruderOf = (extrusion: Extruder['extrusion']): Extruder => ({
  extrusion,
  piecesOf,
  sizeWriterOf(state, assets) {
    const found = extrusion(state.props, assets);
    return found && sizeWriterOf(state, found);
  },
});
