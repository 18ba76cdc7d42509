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
import type { Glow } from '../elements/kinds.ts';
import { colorOf, dimmingOf, numberOf, ramp, type Moment } from './moment.ts';
import { paintChange, type Setting } from './paint-content.ts';
import { alike, changesOnly, moveStamp, stampOf, type Stamp, type Writable } from './rigid.ts';
import { standingOf, type LiveNode, type Stand, type Standing } from './standing.ts';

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

/** What holds for a node all through the move between two scenes. */
export interface NodePlan extends Stand {
  readonly element: LiveNode;
  /** It only slides, as most nodes do, so it is painted once. */
  readonly rigid: boolean;
  stamp: Stamp | undefined;
}

export function planNode(element: LiveNode, sameTheme: boolean, moment: Moment): NodePlan {
  const shapeOf = (state: LiveNode['from']) => [state?.props.placed.box.slice(2), state?.props.position?.[2]];
  const rigid =
    sameTheme &&
    changesOnly(element, ['position'], ['box', 'unit', 'group', 'previous', 'next']) &&
    alike(shapeOf(element.from), shapeOf(element.to));
  const standing = standingOf(element, moment);
  return { element, rigid, stamp: undefined, standing: { ...standing, box: [...standing.box] } };
}

/** Brings a node's standing to this frame. */
export function placeNode(plan: NodePlan, moment: Moment): void {
  if (!plan.rigid) return void (plan.standing = standingOf(plan.element, moment));
  const from = plan.element.from!.props.placed.box;
  const to = plan.element.to!.props.placed.box;
  const box = plan.standing.box as Writable<Box>;
  box[0] = lerp(from[0], to[0], moment.mix);
  box[1] = lerp(from[1], to[1], moment.mix);
}

export function paintNode(plan: NodePlan, moment: Moment): Item {
  const { element, standing } = plan;
  if (!plan.rigid || moment.hovered === element.id) return paintAfresh(element, standing, moment);
  const { box } = standing;
  plan.stamp ??= stampOf(paintAfresh(element, { ...standing, box: [0, 0, box[2], box[3]] }, moment));
  return moveStamp(plan.stamp, box);
}

function paintAfresh(element: LiveNode, standing: Standing, moment: Moment): Item {
  const { mix, look } = moment;
  const { box, z, radius, scale, emphasis } = standing;
  const start = (element.from ?? element.to)!.props;
  const end = (element.to ?? element.from)!.props;
  const x = box[0];
  const y = box[1];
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
    width: box[2],
    height: box[3],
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
  paintChange(marks, start.placed, end.placed, mix, setting);
  const opacity = standing.shown * numberOf(element, 'opacity', moment) * dimmingOf(emphasis);
  return { id: element.id, kind: 'node', marks, opacity };
}

/** The accent on the theme's own surface; on any other colour, that of the label. */
function iconInkOn(fill: Paint, ink: Paint, { look }: Moment): Paint {
  return inkOn(fill, look.accent) === look.accent ? look.accent : ink;
}
