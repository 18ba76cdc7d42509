import { isValidElement } from 'react';

/** Values can be huge or cyclic. Past these bounds they count as different, which only costs a recompile. */
const MAX_STEPS = 100_000;
const MAX_DEPTH = 100;

/** A ref is mutated after it is made, so only its identity counts. React gives one no other key. */
const isRef = (value: object): boolean => 'current' in value && Object.keys(value).length === 1;

const isData = (value: object): value is Record<string, unknown> =>
  Object.getPrototypeOf(value) === Object.prototype && !isRef(value);

/**
 * Whether two values are equal all the way down, through arrays, plain objects and JSX.
 * With `'ignore-functions'`, any two functions are: for deciding whether content looks different.
 */
export function sameValue(first: unknown, second: unknown, mode?: 'ignore-functions'): boolean {
  return Object.is(first, second) || sameInside(first, second, mode);
}

function sameInside(first: unknown, second: unknown, mode: 'ignore-functions' | undefined): boolean {
  let steps = 0;

  function same(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true;
    if (typeof a === 'function') return mode !== undefined && typeof b === 'function';
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    if (++steps > MAX_STEPS || depth > MAX_DEPTH) return false;
    if (Array.isArray(a)) {
      return (
        Array.isArray(b) && a.length === b.length && a.every((item, index) => same(item, b[index], depth + 1))
      );
    }
    if (isValidElement(a)) {
      return isValidElement(b) && a.type === b.type && a.key === b.key && same(a.props, b.props, depth + 1);
    }
    if (!isData(a) || !isData(b)) return false;
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => key in b && same(a[key], b[key], depth + 1))
    );
  }

  return same(first, second, 0);
}
