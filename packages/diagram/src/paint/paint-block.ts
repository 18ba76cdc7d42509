import type { LiveElement } from '@scenewright/core';
import {
  fade,
  inkOn,
  mixPaints,
  paintOf,
  type Halo,
  type Item,
  type Mark,
  type Paint,
} from '@scenewright/marks';
import { clamp, lerp, type Box } from '../box.ts';
import type { GroupProps } from '../elements/group.ts';
import type { Glow } from '../elements/kinds.ts';
import type { NodeProps } from '../elements/node.ts';
import { boxAt, type Placed, type PlacedBlock } from '../expand/placed.ts';
import { CORNER_RADIUS } from '../text/content.ts';
import type { Terminal } from './attach.ts';
import { colorOf, dimmingOf, numberOf, presenceOf, ramp, type Moment } from './moment.ts';
import { fadeIn, fadeOut, paintFace, sameWords, type Setting } from './paint-content.ts';

export type LiveNode = LiveElement<Placed<NodeProps, PlacedBlock>>;
export type LiveGroup = LiveElement<Placed<GroupProps, PlacedBlock>>;

/** A node or a group in one frame. */
export interface Standing extends Terminal {
  readonly z: number;
  /** Its presence or, while it folds into a group, how much of it is left. */
  readonly shown: number;
  /** How much it has shrunk to make way. */
  readonly scale: number;
  readonly emphasis: number;
}

/** Groups lie this far behind the faces of nodes. */
const GROUP_DEPTH = 0.35;

/** The box, moved and sized as `enter` or `exit` says. */
function withOverrides(element: LiveNode | LiveGroup, box: Box, moment: Moment): Box {
  const { props, node } = (element.from ?? element.to)!;
  if (!node[element.from ? 'exit' : 'enter']) return box;
  const { offset, definition } = element;
  const apart = (name: 'position' | 'size', axis: 0 | 1) =>
    (moment.values[offset + definition.slots[name]! + axis]! - props[name]![axis]) * props.placed.unit[axis];
  const size = (axis: 0 | 1) => Math.max(box[axis + 2]! + apart('size', axis), 0);
  return [box[0] + apart('position', 0), box[1] + apart('position', 1), size(0), size(1)];
}

export function standingOf(element: LiveNode | LiveGroup, moment: Moment): Standing {
  const { mix, values, look } = moment;
  const [from, to] = [element.from?.props, element.to?.props];
  const [start, end] = [(from ?? to)!, (to ?? from)!];
  const carried = boxAt(from?.placed, to?.placed, mix);
  const box = from && to ? carried : withOverrides(element, carried, moment);
  const home = start.placed.box;
  const scale = from && to ? 1 : Math.min(box[2] / home[2], box[3] / home[3], 1) || 0;
  const away = from ? !to && from.placed.next : end.placed.previous;
  const nearer = mix < 0.5 ? start : end;
  return {
    box,
    shape: 'shape' in nearer ? nearer.shape : 'rectangle',
    radius: Math.min(CORNER_RADIUS * look.roundness * scale, box[2] / 4, box[3] / 4),
    z: values[element.offset + element.definition.slots.position! + 2]!,
    shown: away && away.folded ? 1 - ramp(from ? mix : 1 - mix, 0.3, 0.62) : presenceOf(element, moment),
    scale,
    emphasis: lerp(start.placed.emphasis, end.placed.emphasis, mix),
  };
}

/** The largest scale, up to 1, at which content that was set for `home` fits `box`. */
const fitOf = (box: Box, home: Box): number => Math.min(box[2] / home[2], box[3] / home[3], 1) || 0;

function haloOf(
  from: Glow | undefined,
  to: Glow | undefined,
  lit: number,
  base: Paint,
  { mix, look }: Moment,
) {
  const own = lerp(from?.intensity ?? 0, to?.intensity ?? 0, mix);
  const strength = Math.max(own, lit * 0.5, look.glow > 0.5 ? look.glow - 0.5 : 0);
  if (strength <= 0) return undefined;
  const paintFor = (glow: Glow | undefined) => (glow?.color ? paintOf(glow.color) : base);
  const color = mixPaints(paintFor(from ?? to), paintFor(to ?? from), mix);
  return {
    color: fade(color, Math.min(strength, 1)),
    radius: 0.55 + 0.45 * Math.min(strength, 3),
  } satisfies Halo;
}

export function paintNode(element: LiveNode, standing: Standing, moment: Moment): Item {
  const { mix, look } = moment;
  const { box, z, radius, scale, emphasis } = standing;
  const [start, end] = [(element.from ?? element.to)!.props, (element.to ?? element.from)!.props];
  const [x, y, width, height] = box;
  const lit = moment.hovered === element.id ? 1 : clamp(emphasis, 0, 1);
  const fill = colorOf(element, 'color', moment);
  const border = colorOf(element, 'borderColor', moment);
  const ink = colorOf(element, 'labelColor', moment);
  const tinted = look.glow > 0.5 && lit === 0 && !start.glow && !end.glow;
  const outline = {
    type: 'box',
    x,
    y,
    z,
    width,
    height,
    radius,
    fill,
    shape: standing.shape,
    depth: numberOf(element, 'thickness', moment) * scale,
    bevel: look.bevel,
    stroke: mixPaints(border, look.accent, lit),
    strokeWidth: numberOf(element, 'borderWidth', moment) * scale * (1 + lit * 0.4),
    strokeStyle: (mix < 0.5 ? start : end).borderStyle,
    glow: haloOf(start.glow, end.glow, lit, tinted ? border : look.accent, moment),
    shadow: { color: look.shadow, radius: 0.5 * scale, offset: 0.14 * scale },
  } as const;

  const marks: Mark[] = [outline];
  if (start.shape !== end.shape && mix > 0 && mix < 1) {
    const opacity = ramp(mix < 0.5 ? mix : 1 - mix, 0.25, 0.5);
    marks.push({
      ...outline,
      shape: (mix < 0.5 ? end : start).shape,
      opacity,
      glow: undefined,
      shadow: undefined,
    });
  }
  const minorInk = colorOf(element, 'sublabelColor', moment);
  const iconInk = start.placed.icon?.tinted || end.placed.icon?.tinted ? iconInkOn(fill, ink, moment) : ink;
  const setting: Setting = { x, y, z, scale, ink, minorInk, iconInk };
  if (sameWords(start.placed, end.placed)) paintFace(marks, start.placed, end.placed, mix, setting, 1);
  else {
    paintFace(
      marks,
      start.placed,
      start.placed,
      0,
      { ...setting, scale: fitOf(box, start.placed.box) },
      fadeOut(mix),
    );
    paintFace(
      marks,
      end.placed,
      end.placed,
      0,
      { ...setting, scale: fitOf(box, end.placed.box) },
      fadeIn(mix),
    );
  }
  const opacity = standing.shown * numberOf(element, 'opacity', moment) * dimmingOf(emphasis);
  return { id: element.id, kind: 'node', marks, opacity };
}

/** The accent on the theme's own surface; on any other colour, that of the label. */
function iconInkOn(fill: Paint, ink: Paint, { look }: Moment): Paint {
  return inkOn(fill, look.accent) === look.accent ? look.accent : ink;
}

/** How far a group has folded, from 0 to 1. */
export function foldOf({ from, to }: LiveGroup, mix: number): number {
  return lerp(Number((from ?? to)!.props.collapsed), Number((to ?? from)!.props.collapsed), clamp(mix, 0, 1));
}

export function paintGroup(element: LiveGroup, standing: Standing, moment: Moment): Item {
  const { mix, look } = moment;
  const { box, radius, scale, emphasis } = standing;
  const [start, end] = [(element.from ?? element.to)!.props, (element.to ?? element.from)!.props];
  const [x, y, width, height] = box;
  const fold = ramp(foldOf(element, mix), 0.4, 0.9);
  const lit = clamp(emphasis, 0, 1);
  const z = standing.z - GROUP_DEPTH * (1 - fold);
  const tint = colorOf(element, 'color', moment);
  const strength = numberOf(element, 'fillOpacity', moment);
  const card = mixPaints(look.surface, tint, Math.min(strength, 0.2));
  const framed = lerp(Number(start.borderStyle !== 'none'), Number(end.borderStyle !== 'none'), mix);
  const border = colorOf(element, 'borderColor', moment);
  const stroke = mixPaints(fade(border, Math.max(framed, fold)), look.accent, lit * 0.8);
  const { borderStyle, variant } = mix < 0.5 ? start : end;
  const frame = {
    type: 'box',
    x,
    y,
    z,
    width,
    height,
    radius: radius * lerp(1.4, 1, fold),
    stroke,
    strokeWidth: 0.05 * scale,
  } as const;
  const marks: Mark[] = [
    {
      ...frame,
      fill: mixPaints(fade(tint, strength), card, fold),
      strokeStyle: fold > 0.5 || borderStyle === 'none' ? 'solid' : borderStyle,
      depth: GROUP_DEPTH * fold + (variant === 'container' ? 0.15 : 0),
      bevel: look.bevel * fold,
      shadow: fold > 0 ? { color: fade(look.shadow, fold), radius: 0.5, offset: 0.14 } : undefined,
    },
  ];

  const ink = colorOf(element, 'labelColor', moment);
  // A collapsed group is a stack of cards: the rims of two more show under it.
  for (const step of fold > 0 ? [1, 2] : []) {
    const [half, below] = [width / 2 - 0.3 * step * scale, y + height / 2 + 0.13 * step * scale];
    const points = [x - half, below, x + half, below];
    marks.push({ type: 'path', points, z, stroke: border, width: 0.06 * scale, opacity: fold / step });
  }
  const settingOf = ({ collapsed, placed }: typeof start): Setting => {
    const inks = {
      z,
      ink: collapsed ? inkOn(card, look.text) : ink,
      minorInk: inkOn(card, look.mutedText),
      iconInk: ink,
    };
    if (collapsed) return { ...inks, x, y, scale: fitOf(box, placed.box) };
    return {
      ...inks,
      x: x - width / 2,
      y: y - height / 2,
      scale: Math.min(scale, width / placed.content.size[0]),
    };
  };
  if (start.collapsed === end.collapsed && sameWords(start.placed, end.placed)) {
    paintFace(marks, start.placed, end.placed, mix, { ...settingOf(start), scale }, 1);
  } else {
    // A card's name waits until the nodes that it replaces have gone.
    const named = ramp(foldOf(element, mix), 0.6, 0.9);
    const folding = start.collapsed !== end.collapsed;
    paintFace(
      marks,
      start.placed,
      start.placed,
      0,
      settingOf(start),
      folding && start.collapsed ? named : fadeOut(mix),
    );
    paintFace(
      marks,
      end.placed,
      end.placed,
      0,
      settingOf(end),
      folding && end.collapsed ? named : fadeIn(mix),
    );
  }
  const opacity =
    standing.shown * numberOf(element, 'opacity', moment) * dimmingOf(emphasis * lerp(0.7, 1, fold));
  return { id: element.id, kind: 'group', marks, opacity };
}
