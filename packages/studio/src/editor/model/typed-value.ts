import type { PropKind } from '@scenewright/compiler';
import type { Literal } from '../../source/edit.ts';

export const accepts = (kind: PropKind, value: unknown): boolean => typeof kind.parse(value) !== 'symbol';

/** What was typed: as JSON, if it is some that the kind takes and the kind is for more than text. */
export function readTyped(kind: PropKind, text: string): Literal {
  try {
    const data = JSON.parse(text) as Literal | null;
    return data !== null && kind.kind !== 'text' && accepts(kind, data) ? data : text;
  } catch {
    // It is plain text, which the kind accepts or explains.
    return text;
  }
}
