import { measureText, type Mark, type Paint } from '@scenewright/marks';
import type { Icon } from '../icons/resolve-icons.ts';
import { pairLines } from '../notation/paint-notation.ts';
import type { Content, Line } from '../text/content.ts';
import { lerp } from '../box.ts';
import { ramp } from './paint-state.ts';

/** Text and an icon, as one scene has them. */
export interface TextAndIcon {
  readonly content: Content;
  readonly icon?: Icon | undefined;
}

/** Where and how content is drawn in one frame. */
export interface ContentStyle {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly scale: number;
  readonly ink: Paint;
  readonly minorInk: Paint;
  readonly iconInk: Paint;
}

/** The opacities of old and new words. They overlap only briefly, as two texts on each other cannot be read. */
export const fadeOut = (mix: number): number => 1 - ramp(mix, 0.3, 0.58);
export const fadeIn = (mix: number): number => ramp(mix, 0.42, 0.7);

type Spot = NonNullable<Content['icon']>;

function iconMark(
  { src, tinted }: Icon,
  from: Spot,
  to: Spot,
  mix: number,
  style: ContentStyle,
  opacity: number,
): Mark {
  const { x, y, z, scale, iconInk } = style;
  return {
    type: 'icon',
    src,
    tint: tinted ? iconInk : undefined,
    x: x + lerp(from.x, to.x, mix) * scale,
    y: y + lerp(from.y, to.y, mix) * scale,
    size: lerp(from.size, to.size, mix) * scale,
    z,
    opacity,
  };
}

function textMark(from: Line, to: Line, mix: number, style: ContentStyle, opacity: number): Mark {
  const { x, y, z, scale } = style;
  // The line keeps its first anchor, so where it ends up is given by that anchor too.
  const shift =
    from.anchor === to.anchor ? 0 : (measureText(to.text, to) / 2) * (to.anchor === 'start' ? 1 : -1);
  return {
    type: 'text',
    text: from.text,
    x: x + lerp(from.x, to.x + shift, mix) * scale,
    y: y + lerp(from.y, to.y, mix) * scale,
    size: lerp(from.size, to.size, mix) * scale,
    weight: from.weight,
    anchor: from.anchor,
    fill: from.minor ? style.minorInk : style.ink,
    z,
    opacity,
  };
}

/** Adds the marks of text and an icon. */
export function paintContent(
  marks: Mark[],
  { content, icon }: TextAndIcon,
  style: ContentStyle,
  opacity: number,
): void {
  if (opacity <= 0) return;
  if (icon && content.icon) marks.push(iconMark(icon, content.icon, content.icon, 0, style, opacity));
  for (const line of content.lines) marks.push(textMark(line, line, 0, style, opacity));
}

/** A line travels with the one that takes its place, and so stays inside a node that changes size. */
const movedTo = (line: Line, other: Line | undefined): Line =>
  other?.anchor === line.anchor ? { ...line, x: other.x, y: other.y } : line;

/** Adds the marks of text and an icon that are turning into others. What both have glides; the rest crossfades. */
export function paintContentChange(
  marks: Mark[],
  from: TextAndIcon,
  to: TextAndIcon,
  mix: number,
  style: ContentStyle,
): void {
  const leaving = fadeOut(mix);
  const coming = fadeIn(mix);
  const start = from.content.icon ?? to.content.icon;
  const end = to.content.icon ?? from.content.icon;
  const sameIcon = from.icon?.src === to.icon?.src;
  if (from.icon && (sameIcon || leaving > 0))
    marks.push(iconMark(from.icon, start!, end!, mix, style, sameIcon ? 1 : leaving));
  if (to.icon && !sameIcon && coming > 0) marks.push(iconMark(to.icon, start!, end!, mix, style, coming));

  const before = from.content.lines;
  const after = to.content.rules ? pairLines(before, to.content.lines) : to.content.lines;
  for (let at = 0; at < Math.max(before.length, after.length); at++) {
    const old = before[at];
    const next = after[at];
    if (old && next && old.text === next.text && old.minor === next.minor) {
      marks.push(textMark(old, next, mix, style, 1));
      continue;
    }
    if (old && leaving > 0) marks.push(textMark(old, movedTo(old, next), mix, style, leaving));
    if (next && coming > 0) marks.push(textMark(movedTo(next, old), next, mix, style, coming));
  }
}
