import type { LiveElement } from '@scenewright/core';
import { lerp, type Box } from '../box.ts';
import type { GroupProps } from '../elements/group.ts';
import type { NodeProps } from '../elements/node.ts';
import { boxAt, type Placed, type PlacedBlock } from '../expand/placed.ts';
import { outlineNameOf } from '../notation/symbols.ts';
import { CORNER_RADIUS } from '../text/content.ts';
import type { Terminal } from './attach.ts';
import { presenceOf, ramp, strays, type PaintState } from './paint-state.ts';

export type LiveNode = LiveElement<Placed<NodeProps, PlacedBlock>>;
export type LiveGroup = LiveElement<Placed<GroupProps, PlacedBlock>>;

/** A node or a group in one frame. */
export interface BlockState extends Terminal {
  readonly z: number;
  /** Its presence or, while it folds into a group, how much of it is left. */
  readonly shown: number;
  /** How much it has shrunk to make way. */
  readonly scale: number;
  readonly emphasis: number;
}

/** A node's or group's state in the frame that is being painted, which its edges read. */
export interface BlockStateRef {
  blockState: BlockState;
}

/** The box, moved and sized as `enter`, `exit`, `via`, `hover` or the timing of one prop says. */
function withOverrides(element: LiveNode | LiveGroup, box: Box, paintState: PaintState): Box {
  const { props, node } = (element.from ?? element.to)!;
  const passes = !(element.from && element.to) && node[element.from ? 'exit' : 'enter'];
  if (!passes && !strays(element)) return box;
  const end = (element.to ?? element.from)!.props;
  const { offset, definition } = element;
  const apart = (name: 'position' | 'size', axis: 0 | 1) =>
    (paintState.values[offset + definition.slots[name]! + axis]! -
      lerp(props[name]![axis], end[name]![axis], paintState.mix)) *
    props.placed.unit[axis];
  const size = (axis: 0 | 1) => Math.max(box[axis + 2]! + apart('size', axis), 0);
  return [box[0] + apart('position', 0), box[1] + apart('position', 1), size(0), size(1)];
}

/** The largest scale, up to 1, at which content that was set for `home` fits `box`. */
export const fitOf = (box: Box, home: Box): number => Math.min(box[2] / home[2], box[3] / home[3], 1) || 0;

export function blockStateOf(element: LiveNode | LiveGroup, paintState: PaintState): BlockState {
  const { mix, values, paints } = paintState;
  const from = element.from?.props;
  const to = element.to?.props;
  const start = (from ?? to)!;
  const end = (to ?? from)!;
  const carried = boxAt(from?.placed, to?.placed, mix);
  const box = withOverrides(element, carried, paintState);
  const scale = from && to ? 1 : fitOf(box, start.placed.box);
  const away = from ? !to && from.placed.next : end.placed.previous;
  const nearer = mix < 0.5 ? start : end;
  return {
    box,
    shape: 'shape' in nearer ? outlineNameOf(nearer.shape) : 'rectangle',
    radius: Math.min(CORNER_RADIUS * paints.roundness * scale, box[2] / 4, box[3] / 4),
    z: values[element.offset + element.definition.slots.position! + 2]!,
    shown: away && away.folded ? 1 - ramp(from ? mix : 1 - mix, 0.3, 0.62) : presenceOf(element, paintState),
    scale,
    emphasis: lerp(start.placed.emphasis, end.placed.emphasis, mix),
  };
}
