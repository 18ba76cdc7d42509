import {
  fade,
  inkOn,
  mixPaints,
  paintOfProp,
  type Halo,
  type Item,
  type Mark,
  type Paint,
} from '@scenewright/marks';
import { clamp, lerp, type Box } from '../box.ts';
import type { Glow } from '../elements/kinds.ts';
import { paintRules } from '../notation/paint-notation.ts';
import { outlineNameOf } from '../notation/symbols.ts';
import { colorOf, dimmingOf, numberOf, ramp, type PaintState } from './paint-state.ts';
import { paintContentChange, type ContentStyle } from './paint-content.ts';
import {
  alike,
  changesOnly,
  moveCachedItem,
  cacheItem,
  type CachedItem,
  type Writable,
} from './cached-item.ts';
import { blockStateOf, type LiveNode, type BlockStateRef, type BlockState } from './block-state.ts';

function haloOf(
  from: Glow | undefined,
  to: Glow | undefined,
  lit: number,
  base: Paint,
  { mix, paints }: PaintState,
) {
  const own = lerp(from?.intensity ?? 0, to?.intensity ?? 0, mix);
  const strength = Math.max(own, lit * 0.5, paints.glow > 0.5 ? paints.glow - 0.5 : 0);
  if (strength <= 0) return undefined;
  const paintFor = (glow: Glow | undefined) => (glow?.color ? paintOfProp(glow.color) : base);
  const color = mixPaints(paintFor(from ?? to), paintFor(to ?? from), mix);
  return {
    color: fade(color, Math.min(strength, 1)),
    radius: 0.55 + 0.45 * Math.min(strength, 3),
  } satisfies Halo;
}

/** What stays the same for a node throughout the move between two scenes. */
export interface NodePlan extends BlockStateRef {
  readonly element: LiveNode;
  /** It only slides, as most nodes do, so it is painted once. */
  readonly rigid: boolean;
  cached: CachedItem | undefined;
}

export function planNode(element: LiveNode, sameTheme: boolean, paintState: PaintState): NodePlan {
  const shapeOf = (state: LiveNode['from']) => [state?.props.placed.box.slice(2), state?.props.position?.[2]];
  const rigid =
    sameTheme &&
    changesOnly(element, ['position'], ['box', 'unit', 'group', 'previous', 'next']) &&
    alike(shapeOf(element.from), shapeOf(element.to));
  const blockState = blockStateOf(element, paintState);
  return { element, rigid, cached: undefined, blockState: { ...blockState, box: [...blockState.box] } };
}

/** Brings a node's state up to this frame. */
export function placeNode(plan: NodePlan, paintState: PaintState): void {
  if (!plan.rigid) return void (plan.blockState = blockStateOf(plan.element, paintState));
  const from = plan.element.from!.props.placed.box;
  const to = plan.element.to!.props.placed.box;
  const box = plan.blockState.box as Writable<Box>;
  box[0] = lerp(from[0], to[0], paintState.mix);
  box[1] = lerp(from[1], to[1], paintState.mix);
}

export function paintNode(plan: NodePlan, paintState: PaintState): Item {
  const { element, blockState } = plan;
  if (!plan.rigid || paintState.hovered === element.id) return paintAfresh(element, blockState, paintState);
  const { box } = blockState;
  plan.cached ??= cacheItem(paintAfresh(element, { ...blockState, box: [0, 0, box[2], box[3]] }, paintState));
  return moveCachedItem(plan.cached, box);
}

function paintAfresh(element: LiveNode, blockState: BlockState, paintState: PaintState): Item {
  const { mix, paints } = paintState;
  const { box, z, radius, scale, emphasis } = blockState;
  const start = (element.from ?? element.to)!.props;
  const end = (element.to ?? element.from)!.props;
  const x = box[0];
  const y = box[1];
  const lit = paintState.hovered === element.id ? 1 : clamp(emphasis, 0, 1);
  const fill = colorOf(element, 'color', paintState);
  const border = colorOf(element, 'borderColor', paintState);
  const ink = colorOf(element, 'labelColor', paintState);
  const tinted = paints.glow > 0.5 && lit === 0 && !start.glow && !end.glow;
  const outline = {
    type: 'box',
    x,
    y,
    z,
    width: box[2],
    height: box[3],
    radius,
    fill,
    shape: blockState.shape,
    depth: numberOf(element, 'thickness', paintState) * scale,
    bevel: paints.bevel,
    stroke: mixPaints(border, paints.accent, lit),
    strokeWidth: numberOf(element, 'borderWidth', paintState) * scale * (1 + lit * 0.4),
    strokeStyle: (mix < 0.5 ? start : end).borderStyle,
    glow: haloOf(start.glow, end.glow, lit, tinted ? border : paints.accent, paintState),
    shadow: { color: paints.shadow, radius: 0.5 * scale, offset: 0.14 * scale },
  } as const;

  const marks: Mark[] = [outline];
  if (start.shape !== end.shape && mix > 0 && mix < 1) {
    const opacity = ramp(mix < 0.5 ? mix : 1 - mix, 0.25, 0.5);
    marks.push({
      ...outline,
      shape: outlineNameOf((mix < 0.5 ? end : start).shape),
      opacity,
      glow: undefined,
      shadow: undefined,
    });
  }
  if ((mix < 0.5 ? start : end).shape === 'end')
    marks.push({
      type: 'box',
      shape: 'circle',
      x,
      y,
      z,
      width: box[2] * 0.6,
      height: box[3] * 0.6,
      fill: border,
    });
  paintRules(marks, outline, start.placed.content, end.placed.content, mix, scale);
  const minorInk = colorOf(element, 'sublabelColor', paintState);
  const iconInk =
    start.placed.icon?.tinted || end.placed.icon?.tinted ? iconInkOn(fill, ink, paintState) : ink;
  const style: ContentStyle = { x, y, z, scale, ink, minorInk, iconInk };
  paintContentChange(marks, start.placed, end.placed, mix, style);
  const opacity = blockState.shown * numberOf(element, 'opacity', paintState) * dimmingOf(emphasis);
  return { id: element.id, kind: 'node', marks, opacity };
}

/** The accent on the theme's own surface; on any other colour, that of the label. */
function iconInkOn(fill: Paint, ink: Paint, { paints }: PaintState): Paint {
  return inkOn(fill, paints.accent) === paints.accent ? paints.accent : ink;
}
