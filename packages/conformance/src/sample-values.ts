import type { PropKind } from '@scenewright/core';

/** Whether a prop can have more than one value. */
export const canChange = ({ kind, hint }: PropKind): boolean => kind !== 'choice' || hint.options!.length > 1;

function otherNumber(
  current: number | undefined,
  { min = -Infinity, max = Infinity }: PropKind['hint'],
): number {
  if (current === undefined) return otherNumber(Math.max(min, 0), { min, max });
  if (Number.isFinite(max - min)) return min + (max - min) * (current > (min + max) / 2 ? 0.3 : 0.7);
  const nearer = current === 0 ? 0.3 : current * 0.6;
  return nearer > min && nearer <= max ? nearer : current + (nearer > max ? -1 : 1);
}

/** A valid value that differs plainly from `current`, or `undefined` for a kind that needs to be given one. */
export function otherValue({ kind, hint, codec }: PropKind, current: unknown): unknown {
  switch (kind) {
    case 'number': {
      const value = otherNumber(current as number | undefined, hint);
      return codec ? value : Math.round(value) === current ? current + 1 : Math.round(value);
    }
    case 'vector2':
    case 'vector3':
      // Unevenly, so that a direction changes as well as a length.
      return Array.from({ length: codec!.width }, (_, axis) => {
        const value = otherNumber((current as number[] | undefined)?.[axis], hint);
        return axis === 0 ? otherNumber(value, hint) : value;
      });
    case 'color':
      return current === '#e8590c' ? '#1c7ed6' : '#e8590c';
    case 'flag':
      return !current;
    case 'choice':
      return hint.options?.find((option) => option !== current);
    case 'text':
      return current === 'Sample' ? 'Other' : 'Sample';
    case 'callback':
      return () => undefined;
    default:
      return undefined;
  }
}
