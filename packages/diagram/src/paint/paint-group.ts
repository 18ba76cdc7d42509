import { fade, inkOn, mixPaints, type Item, type Mark } from '@scenewright/marks';
import { clamp, lerp } from '../box.ts';
import { colorOf, dimmingOf, numberOf, ramp, type PaintState } from './paint-state.ts';
import { paintContentChange, paintContent, type ContentStyle } from './paint-content.ts';
import { fitOf, type LiveGroup, type BlockState } from './block-state.ts';

/** Groups lie this far behind the faces of nodes. */
const GROUP_DEPTH = 0.35;

/** How far a group has folded, from 0 to 1. */
export function foldOf({ from, to }: LiveGroup, mix: number): number {
  return lerp(Number((from ?? to)!.props.collapsed), Number((to ?? from)!.props.collapsed), clamp(mix, 0, 1));
}

export function paintGroup(element: LiveGroup, blockState: BlockState, paintState: PaintState): Item {
  const { mix, paints } = paintState;
  const { box, radius, scale, emphasis } = blockState;
  const [start, end] = [(element.from ?? element.to)!.props, (element.to ?? element.from)!.props];
  const [x, y, width, height] = box;
  const fold = ramp(foldOf(element, mix), 0.4, 0.9);
  const lit = clamp(emphasis, 0, 1);
  const z = blockState.z - GROUP_DEPTH * (1 - fold);
  const tint = colorOf(element, 'color', paintState);
  const strength = numberOf(element, 'fillOpacity', paintState);
  const card = mixPaints(paints.surface, tint, Math.min(strength, 0.2));
  const framed = lerp(Number(start.borderStyle !== 'none'), Number(end.borderStyle !== 'none'), mix);
  const border = colorOf(element, 'borderColor', paintState);
  const stroke = mixPaints(fade(border, Math.max(framed, fold)), paints.accent, lit * 0.8);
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
      bevel: paints.bevel * fold,
      shadow: fold > 0 ? { color: fade(paints.shadow, fold), radius: 0.5, offset: 0.14 } : undefined,
    },
  ];

  const ink = colorOf(element, 'labelColor', paintState);
  // A collapsed group is a stack of cards: the rims of two more show under it.
  for (const step of fold > 0 ? [1, 2] : []) {
    const [half, below] = [width / 2 - 0.3 * step * scale, y + height / 2 + 0.13 * step * scale];
    const points = [x - half, below, x + half, below];
    marks.push({ type: 'path', points, z, stroke: border, width: 0.06 * scale, opacity: fold / step });
  }
  const styleOf = ({ collapsed, placed }: typeof start): ContentStyle => {
    const inks = {
      z,
      ink: collapsed ? inkOn(card, paints.text) : ink,
      minorInk: inkOn(card, paints.mutedText),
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
  if (start.collapsed === end.collapsed) {
    paintContentChange(marks, start.placed, end.placed, mix, { ...styleOf(start), scale });
  } else {
    const [open, folded] = start.collapsed ? [end, start] : [start, end];
    paintContent(marks, open.placed, styleOf(open), 1 - ramp(foldOf(element, mix), 0.05, 0.3));
    // A card's name waits until the nodes that it replaces have gone.
    paintContent(marks, folded.placed, styleOf(folded), ramp(foldOf(element, mix), 0.6, 0.9));
  }
  const opacity =
    blockState.shown * numberOf(element, 'opacity', paintState) * dimmingOf(emphasis * lerp(0.7, 1, fold));
  return { id: element.id, kind: 'group', marks, opacity };
}
