import type { PropKind } from '@scenewright/compiler';
import { rounded } from '../../rounded.ts';
import type { Literal } from '../../source/edit.ts';

export const accepts = (kind: PropKind, value: unknown): boolean => typeof kind.parse(value) !== 'symbol';

/** What was typed: as JSON, if it is some that the kind takes and the kind is for more than text. */
export function readTyped(kind: PropKind, text: string): Literal {
  try {
    const data = JSON.parse(text) as Literal | null;
    return data !== null && !['text', 'reference'].includes(kind.kind) && accepts(kind, data) ? data : text;
  } catch {
    // It is plain text, which the kind accepts or explains.
    return text;
  }
}

/** A value in a few characters, if it has such a form. Angles are in degrees. */
export function brief(value: unknown, kind: PropKind): string | undefined {
  if (Array.isArray(value)) return value.map((part) => brief(part, kind) ?? '…').join(', ');
  if (typeof value === 'number')
    return kind.hint.unit === 'radians' ? `${rounded((value * 180) / Math.PI, 1)}°` : `${rounded(value, 2)}`;
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : undefined;
}
