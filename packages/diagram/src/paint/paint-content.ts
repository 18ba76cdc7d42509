import type { Mark, Paint } from '@scenewright/marks';
import type { Icon } from '../icons/resolve-icons.ts';
import type { Content } from '../text/content.ts';
import { lerp } from '../box.ts';
import { ramp } from './moment.ts';

/** Text and an icon, as one scene has them. */
export interface Face {
  readonly content: Content;
  readonly icon?: Icon | undefined;
}

/** Where and how content is drawn in one frame. */
export interface Setting {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly scale: number;
  readonly ink: Paint;
  readonly minorInk: Paint;
  readonly iconInk: Paint;
}

/** Whether two faces say the same in the same lines, so that one can glide into the other. */
export function sameWords(a: Face, b: Face): boolean {
  const [first, second] = [a.content.lines, b.content.lines];
  return (
    a.icon?.src === b.icon?.src &&
    first.length === second.length &&
    first.every(({ text, anchor }, at) => text === second[at]!.text && anchor === second[at]!.anchor)
  );
}

/** Adds the marks of `face`, `mix` of the way to where `other`, which has the same words, sets them. */
export function paintFace(
  marks: Mark[],
  face: Face,
  other: Face,
  mix: number,
  setting: Setting,
  opacity: number,
): void {
  if (opacity <= 0) return;
  const { x, y, z, scale } = setting;
  const { icon, lines } = face.content;
  if (icon && face.icon) {
    const end = other.content.icon!;
    marks.push({
      type: 'icon',
      src: face.icon.src,
      tint: face.icon.tinted ? setting.iconInk : undefined,
      x: x + lerp(icon.x, end.x, mix) * scale,
      y: y + lerp(icon.y, end.y, mix) * scale,
      size: lerp(icon.size, end.size, mix) * scale,
      z,
      opacity,
    });
  }
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const end = other.content.lines[at]!;
    marks.push({
      type: 'text',
      text: line.text,
      x: x + lerp(line.x, end.x, mix) * scale,
      y: y + lerp(line.y, end.y, mix) * scale,
      size: lerp(line.size, end.size, mix) * scale,
      weight: line.weight,
      anchor: line.anchor,
      fill: line.minor ? setting.minorInk : setting.ink,
      z,
      opacity,
    });
  }
}

/** The opacities of old and new words. They overlap only briefly, as two texts on each other cannot be read. */
export const fadeOut = (mix: number): number => 1 - ramp(mix, 0.3, 0.58);
export const fadeIn = (mix: number): number => ramp(mix, 0.42, 0.7);
