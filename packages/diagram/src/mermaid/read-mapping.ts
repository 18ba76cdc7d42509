import { FAILSAFE_SCHEMA, load } from 'js-yaml';

/** A YAML mapping with every value as text, so that `007` stays as it is written. */
export function readMapping(yaml: string): Record<string, unknown> {
  const value = load(yaml, { schema: FAILSAFE_SCHEMA }) ?? {};
  if (typeof value !== 'object' || Array.isArray(value)) throw new Error('expected "name: value" pairs');
  return value as Record<string, unknown>;
}
