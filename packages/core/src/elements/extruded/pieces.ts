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
import type { Stage } from '../../collect/view-contract.ts';
import { extrudedSize, type ExtrudedSlots, type SizeWriter } from '../primitives/placement.ts';
import type { ShapeMesh } from '../primitives/shape-meshes.ts';
import { isExtruder, type Extrusion } from './extrusion.ts';

/** One mesh of a `Text3D` or a `Shape`, which is drawn as any primitive's is. */
export interface Piece {
  readonly key: string;
  readonly shape: ShapeMesh;
  readonly color: Rgb | undefined;
  readonly writeSize: SizeWriter;
  /** Where the outline changes, the scene that it belongs to. */
  readonly scene: 'from' | 'to' | undefined;
  /** Where a scale is negative, whether it is the one for a mirroring matrix. The shader mirrors that back. */
  readonly mirrored: boolean | undefined;
}

export const isExtruded = ({ definition }: ElementState | LiveElement): boolean => isExtruder(definition);

/** `undefined` until its file has loaded, and for any other element. */
export function extrusionOf({ definition, props }: ElementState, assets: Assets): Extrusion | undefined {
  return isExtruder(definition) ? definition.extrusion(props, assets) : undefined;
}

/** Outlines every text ahead of its scene, and reports what its font or file could not give. */
export function prepareExtrusions(stage: Stage): void {
  const { definitions, segments } = stage.timeline;
  if (![...definitions].some(isExtruder)) return;
  for (const state of segments.flatMap(({ states }) => [...states.values()]))
    for (const problem of extrusionOf(state, stage.assets)?.problems ?? []) stage.report(problem, state);
}

/** `swell` multiplies its depth. */
export function sizeWriterOf({ definition }: ElementState, extrusion: Extrusion, swell = 1): SizeWriter {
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

export function piecesOf({ from, to }: LiveElement, assets: Assets): Piece[] {
  const state = (from ?? to)!;
  const [before, after] = [extrusionOf(state, assets), extrusionOf(to ?? state, assets)];
  const hands = mayMirror(from) || mayMirror(to) ? [false, true] : [undefined];
  const piecesIn = (extrusion: Extrusion | undefined, scene: Piece['scene']) =>
    extrusion?.parts.flatMap((part) =>
      hands.map((mirrored): Piece => {
        // Two faces in one plane would flicker through each other as they crossfade.
        const writeSize = sizeWriterOf(state, extrusion, scene === 'to' ? 0.99 : 1);
        const key = `${part.key} ${String(mirrored)}`;
        return { key, shape: part.mesh(mirrored === true), color: part.color, writeSize, scene, mirrored };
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

/** How much of a piece shows, under this matrix. */
export function weightOf(
  { scene, mirrored }: Piece,
  frame: Frame,
  element: { readonly offset: number },
  matrix: Float64Array,
): number {
  if (mirrored !== undefined && mirrored !== isMirroring(matrix)) return 0;
  if (!scene) return 1;
  const mix = clamp01(mixOf(frame, element));
  return scene === 'to' ? mix : 1 - mix;
}

/** Moves `tint` towards the colour that the piece has in its file. */
export function tintPiece(
  { color }: Piece,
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
