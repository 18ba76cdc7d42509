import { allShapeNames, type ShapeName } from '@scenewright/marks';

/** The outline of each symbol of a state diagram. A symbol is filled with ink, and shows no text. */
const SYMBOLS = { start: 'circle', end: 'circle', bar: 'pill' } as const;

export type SymbolName = keyof typeof SYMBOLS;

export const nodeShapes = [...allShapeNames, 'start', 'end', 'bar'] as const;

export const isSymbol = (shape: string | undefined): shape is SymbolName => shape! in SYMBOLS;

/** The outline that a node of this shape is drawn with. */
export const outlineNameOf = (shape: ShapeName | SymbolName): ShapeName =>
  isSymbol(shape) ? SYMBOLS[shape] : shape;
