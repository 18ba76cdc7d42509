import type {
  AssetLoader,
  ElementDefinition,
  ElementState,
  LiveElement,
  Problem,
  Props,
} from '@scenewright/compiler';
import type { Color } from 'three';
import type { Assets } from '../../assets/asset-store.ts';
import type { SizeWriter } from '../primitives/placement.ts';
import type { ShapeMesh } from '../primitives/shape-meshes.ts';
import type { Piece } from './pieces.ts';

/** The part of a text or a drawing that has one colour. */
export interface ExtrudedPart {
  /** Unlike that of any other part. */
  readonly key: string;
  /** From the file. Without one it is the element's. */
  readonly color: Color | undefined;
  /** Its anchors run from -1 to 1 across the whole extrusion. */
  mesh(mirrored: boolean): ShapeMesh;
}

/** A text or a drawing as solids, centred. Its measures are for a `size` of 1. */
export interface Extrusion {
  readonly parts: readonly ExtrudedPart[];
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly problems: readonly Problem[];
}

/** What decides the outline of a text. */
export interface TextStyle {
  readonly text: string;
  readonly weight?: number | undefined;
  readonly align?: 'left' | 'center' | 'right';
  readonly letterSpacing?: number;
  readonly lineHeight?: number;
}

/** A loaded font file. */
export interface Typeface {
  /** The same object for the same style. */
  extrude(style: TextStyle): Extrusion;
  problemsWith(style: TextStyle): Problem[];
}

/** What the definitions of `Text3D` and `Shape` add. Others know them by it, so a page without them has none of their code. */
export interface Extruder {
  /** `undefined` until its file has loaded. */
  readonly extrusion: (props: Props, assets: Assets) => Extrusion | undefined;
  piecesOf(element: LiveElement, assets: Assets): Piece[];
  sizeWriterOf(state: ElementState, assets: Assets): SizeWriter | undefined;
}

export const isExtruder = (definition: ElementDefinition): definition is ElementDefinition & Extruder =>
  'extrusion' in definition;

export interface FontLoader extends AssetLoader<Typeface> {
  readonly readsFonts: true;
}

export const isFontLoader = (loader: AssetLoader | undefined): loader is FontLoader =>
  loader !== undefined && 'readsFonts' in loader;
