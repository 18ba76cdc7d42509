import type { LiveElement } from '@scenewright/compiler';
import type { Stage } from '../../collect/view-contract.ts';
import { isExtruded, piecesOf, type Piece } from '../extruded/pieces.ts';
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
  readonly solids: readonly SolidItem[];
}

const PLACE_PROPS = ['position', 'rotation', 'scale'];

const lookProps = new Map(
  [...sizeWriters.keys()].map((definition) => [
    definition,
    definition.numeric.map(({ name }) => name).filter((name) => !PLACE_PROPS.includes(name)),
  ]),
);
const GROUP_LOOK_PROPS = ['opacity'];

export function itemsOf(stage: Stage, elements: readonly LiveElement[], batches: Batches): Items {
  const groups = new Map<LiveElement | undefined, GroupItem>();
  const solids: SolidItem[] = [];
  for (const element of elements) {
    const { offset, definition } = element;
    const parent = groups.get(element.parent);
    const moves = parent?.moves === true || !stage.isSteady(element, PLACE_PROPS);
    const changes =
      parent?.changes === true || !stage.isSteady(element, lookProps.get(definition) ?? GROUP_LOOK_PROPS);
    const writeSize = sizeWriters.get(definition);
    if (isExtruded(element)) {
      for (const piece of piecesOf(element, stage.assets)) {
        const { batch, hasAlpha } = batches.batchFor(element, piece);
        const { writeSize } = piece;
        solids.push({
          offset,
          parent,
          moves,
          changes: true,
          element,
          writeSize,
          batch,
          hasAlpha,
          piece,
          drawnAt: -1,
        });
      }
    } else if (writeSize) {
      const { batch, hasAlpha } = batches.batchFor(element);
      solids.push({
        offset,
        parent,
        moves,
        changes,
        element,
        writeSize,
        batch,
        hasAlpha,
        piece: undefined,
        drawnAt: -1,
      });
    } else {
      groups.set(element, {
        offset,
        parent,
        moves,
        changes,
        matrix: new Float64Array(MATRIX_SIZE),
        opacity: 1,
      });
    }
  }
  return { groups: [...groups.values()], solids };
}
