import type { LiveElement } from '@scenewright/compiler';
import type { Stage } from '../../collect/view-contract.ts';
import { isExtruder } from '../extruded/extrusion.ts';
import type { Piece } from '../extruded/pieces.ts';
import type { Batch } from './batch.ts';
import type { Batches } from './batches.ts';
import { MATRIX_SIZE, sizeWriters, type SizeWriter } from './placement.ts';

interface Item {
  readonly offset: number;
  readonly parent: GroupItem | undefined;
  /** Whether its place changes during the segment, and whether anything else about it does. */
  readonly moves: boolean;
  readonly changes: boolean;
}

export interface GroupItem extends Item {
  readonly matrix: Float64Array;
  opacity: number;
}

export interface SolidItem extends Item {
  readonly element: LiveElement;
  readonly writeSize: SizeWriter;
  readonly batch: Batch;
  readonly hasAlpha: boolean;
  /** A text or a drawing is several items, one for each of these. */
  readonly piece: Piece | undefined;
  /** Its index among its batch's opaque instances on the last frame, or -1. */
  drawnAt: number;
}

/** A segment's groups, parents first, and its shapes. */
export interface Items {
  readonly groups: readonly GroupItem[];
  readonly solids: SolidItem[];
}

const PLACE_PROPS = ['position', 'rotation', 'scale'];

const lookProps = new Map(
  [...sizeWriters.keys()].map((definition) => [
    definition,
    definition.numeric.map(({ name }) => name).filter((name) => !PLACE_PROPS.includes(name)),
  ]),
);
const GROUP_LOOK_PROPS = ['opacity'];
/** The pieces of a shape that has none. */
const WHOLE = [undefined];

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/** With all its fields from the start, so that they lie in the object itself. */
const blankSolid = (element: LiveElement, writeSize: SizeWriter, batch: Batch): Writable<SolidItem> => ({
  offset: 0,
  parent: undefined,
  moves: true,
  changes: true,
  element,
  writeSize,
  batch,
  hasAlpha: false,
  piece: undefined,
  drawnAt: -1,
});

/** `solids` is the last segment's list, which is written over: a new object for each of thousands of shapes is much garbage. */
export function itemsOf(
  stage: Stage,
  elements: readonly LiveElement[],
  batches: Batches,
  solids: Writable<SolidItem>[] = [],
): Items {
  const groups = new Map<LiveElement | undefined, GroupItem>();
  let count = 0;
  for (const element of elements) {
    const { offset, definition } = element;
    const parent = groups.get(element.parent);
    const moves = parent?.moves === true || !stage.isSteady(element, PLACE_PROPS);
    const changes =
      parent?.changes === true || !stage.isSteady(element, lookProps.get(definition) ?? GROUP_LOOK_PROPS);
    const ownSize = sizeWriters.get(definition);
    const pieces = isExtruder(definition) ? definition.piecesOf(element, stage.assets) : ownSize && WHOLE;
    if (!pieces) {
      const matrix = new Float64Array(MATRIX_SIZE);
      groups.set(element, { offset, parent, moves, changes, matrix, opacity: 1 });
      continue;
    }
    for (const piece of pieces) {
      const { batch, hasAlpha } = batches.batchFor(element, piece);
      const writeSize = piece?.writeSize ?? ownSize!;
      const solid = (solids[count++] ??= blankSolid(element, writeSize, batch));
      solid.offset = offset;
      solid.parent = parent;
      solid.moves = moves;
      solid.changes = changes || piece !== undefined;
      solid.element = element;
      solid.writeSize = writeSize;
      solid.batch = batch;
      solid.hasAlpha = hasAlpha;
      solid.piece = piece;
      solid.drawnAt = -1;
    }
  }
  solids.length = count;
  return { groups: [...groups.values()], solids };
}
