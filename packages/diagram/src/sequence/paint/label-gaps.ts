import { measureText, type Item } from '@scenewright/marks';
import { gapBetween, highOf, lowOf, type Box, type Pair } from '../../box.ts';

/** The room that the bare lines of text in some items take. That of a fading line is less tall, so that a gap opens smoothly. */
export function labelsOf(items: readonly Item[]): Box[] {
  return items
    .filter(({ kind }) => kind !== 'note' && kind !== 'participant')
    .flatMap(({ marks, opacity = 1 }) =>
      marks.flatMap((mark): Box[] => {
        if (mark.type !== 'text' || mark.weight !== 400) return [];
        const width = measureText(mark.text, mark);
        const x = mark.x + (mark.anchor === 'start' ? width / 2 : 0);
        return [[x, mark.y, width + 0.2, mark.size * 1.4 * opacity * (mark.opacity ?? 1)]];
      }),
    );
}

/** Where `labels` lie across an upright line or bar: the top and the bottom of each, from the top down. */
export function gapsIn(upright: Box, labels: readonly Box[]): Pair[] {
  return labels
    .filter((label) => gapBetween(label, upright, 0) < 0 && gapBetween(label, upright, 1) < 0)
    .map((label): Pair => [
      Math.max(lowOf(label, 1), lowOf(upright, 1)),
      Math.min(highOf(label, 1), highOf(upright, 1)),
    ])
    .sort((a, b) => a[0] - b[0]);
}
