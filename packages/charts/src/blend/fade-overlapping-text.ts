import { clamp01 } from '@scenewright/core';
import { measureText, type TextMark } from '@scenewright/marks';
import type { Guide } from '../layout/layout.ts';

const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };
/** Text has faded once it is this many pixels into other text. */
const FADED_AT = 4;

/** Slanted labels lie side by side, so only their ends count. */
function boxOf(mark: TextMark) {
  const width = mark.rotation ? mark.size * 1.4 : measureText(mark.text, mark);
  const left = mark.x - width * BEFORE_ANCHOR[mark.anchor ?? 'middle'];
  return { left, right: left + width, top: mark.y - mark.size / 2, bottom: mark.y + mark.size / 2 };
}

/** Fades the guides whose text runs into other text on its way. The fainter of two gives way. */
export function fadeOverlappingText(guides: readonly Guide[]): Guide[] {
  const boxes = guides.flatMap((guide) =>
    guide.marks.flatMap((mark) =>
      mark.type === 'text'
        ? { guide, opacity: (guide.opacity ?? 1) * (mark.opacity ?? 1), ...boxOf(mark) }
        : [],
    ),
  );
  const kept = new Map<Guide, number>();
  for (const own of boxes) {
    for (const other of boxes) {
      const depth = Math.min(
        own.right - other.left,
        other.right - own.left,
        own.bottom - other.top,
        other.bottom - own.top,
      );
      if (depth <= 0 || own.guide === other.guide) continue;
      const yielding = clamp01(1 + (other.opacity - own.opacity) * 4) * clamp01(other.opacity * 8);
      kept.set(own.guide, Math.min(kept.get(own.guide) ?? 1, 1 - clamp01(depth / FADED_AT) * yielding));
    }
  }
  return guides.map((guide) =>
    kept.has(guide) ? { ...guide, opacity: (guide.opacity ?? 1) * kept.get(guide)! } : guide,
  );
}
