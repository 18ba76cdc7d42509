import type { PropKinds, PropValues } from '../define-element.ts';
import { describeValue, suggest } from '../diagnostics.ts';
import { INVALID } from './prop-kind.ts';

/** Data that is not as it must be. Its message names the place and the cause. */
export class FieldError extends Error {}

/** Whether a value is an object and no list. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Validates a plain object as props are validated, and fills in its defaults. `path` names it in errors. */
export function readFields<Kinds extends PropKinds>(
  kinds: Kinds,
  value: unknown,
  path: string,
): PropValues<Kinds> {
  if (!isRecord(value)) throw new FieldError(`${path} expected an object, got ${describeValue(value)}.`);
  const unknown = Object.keys(value).find((name) => !Object.hasOwn(kinds, name) && value[name] !== undefined);
  if (unknown !== undefined) {
    throw new FieldError(`${path} takes no "${unknown}". ${suggest(unknown, Object.keys(kinds))}`);
  }
  const fields = Object.entries(kinds).map(([name, kind]) => {
    const given = value[name] ?? undefined;
    const parsed = given === undefined && !kind.required ? kind.default : kind.parse(given);
    if (parsed !== INVALID) return [name, parsed];
    throw new FieldError(`${path}.${name} expected ${kind.expected}, got ${describeValue(given)}.`);
  });
  return Object.fromEntries(fields) as PropValues<Kinds>;
}

/** Reads each item of a list. A list that is left out is empty. */
export function readList<Item>(
  value: unknown,
  path: string,
  read: (item: unknown, path: string) => Item,
): Item[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) throw new FieldError(`${path} expected a list, got ${describeValue(value)}.`);
  return value.map((item, index) => read(item, `${path}[${index}]`));
}
