import type { BoxMark, Mark, Paint } from '@scenewright/marks';
import { lerp } from '../box.ts';
import type { Content, Line } from '../text/content.ts';

/** The lines of `after`, each at the index of the same line in `before`. Those that are new come last. */
export function pairLines(before: readonly Line[], after: readonly Line[]): (Line | undefined)[] {
  const unpaired = new Map(after.map((line, at) => [line.key ?? at, line]));
  const paired = before.map(({ key }, at) => {
    const line = unpaired.get(key ?? at);
    unpaired.delete(key ?? at);
    return line;
  });
  return [...paired, ...unpaired.values()];
}

/** Adds the lines across a node with rows. One that both scenes have glides, and any other fades. */
export function paintRules(
  marks: Mark[],
  outline: BoxMark,
  from: Content,
  to: Content,
  mix: number,
  scale: number,
): void {
  const { x, z, stroke: fill, strokeWidth = 0, shape } = outline;
  const width =
    shape === 'rectangle' ? outline.width - strokeWidth : lerp(from.size[0], to.size[0], mix) * scale;
  for (let at = 0; at < Math.max(from.rules?.length ?? 0, to.rules?.length ?? 0); at++) {
    const [start, end] = [from.rules?.[at], to.rules?.[at]];
    const y = outline.y + lerp(start ?? end!, end ?? start!, mix) * scale;
    const opacity = lerp(Number(start !== undefined), Number(end !== undefined), mix);
    marks.push({ type: 'box', x, y, z, width, height: 0.04 * scale, fill, opacity });
  }
}

/** Adds a short text beside one end of a line, clear of its arrowhead. `at` and `next` are indices of `points`. */
export function paintEndLabel(
  marks: Mark[],
  text: string | undefined,
  points: readonly number[],
  [at, next]: readonly [number, number],
  style: { readonly size: number; readonly fill: Paint; readonly opacity: number },
): void {
  if (!text) return;
  const [x, y] = [points[at]!, points[at + 1]!];
  const [dx, dy] = [points[next]! - x, points[next + 1]! - y];
  const { size } = style;
  const place =
    Math.abs(dx) > Math.abs(dy)
      ? ({ x: x + Math.sign(dx) * size * 0.5, y: y - size * 1.1, anchor: dx > 0 ? 'start' : 'end' } as const)
      : ({ x: x + size * 0.8, y: y + Math.sign(dy) * size, anchor: 'start' } as const);
  marks.push({ type: 'text', text, ...place, ...style });
}
