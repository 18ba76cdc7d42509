import { describeValue, INVALID, suggest, type PropKinds, type PropValues } from '@scenewright/compiler';
import { useLayoutEffect } from 'react';
import { allOf } from '../engine/signal.ts';
import { useEngine } from './engine-context.ts';

/** Validates a player component's props as an element's are. A wrong one is reported, and takes its default. */
export function useCheckedProps<Kinds extends PropKinds>(
  name: string,
  kinds: Kinds,
  given: object,
): PropValues<Kinds> {
  const engine = useEngine(name);
  const values: Record<string, unknown> = {};
  const problems: [message: string, fix: string][] = [];
  for (const [prop, kind] of Object.entries(kinds)) {
    const value = (given as Record<string, unknown>)[prop];
    const parsed = value === undefined ? kind.default : kind.parse(value);
    values[prop] = parsed === INVALID ? kind.default : parsed;
    if (parsed !== INVALID) continue;
    const { options } = kind.hint;
    const fix =
      options && typeof value === 'string' ? suggest(value, options) : `Give ${prop} ${kind.expected}.`;
    problems.push([`${name}: ${prop} expected ${kind.expected}, got ${describeValue(value)}.`, fix]);
  }

  const listed = JSON.stringify(problems);
  useLayoutEffect(() => {
    const report = ([message, fix]: [string, string]) =>
      engine.diagnostics.report({ code: 'invalid-prop', severity: 'error', message, fix });
    return allOf(...(JSON.parse(listed) as typeof problems).map(report));
  }, [engine, listed]);
  return values as PropValues<Kinds>;
}
