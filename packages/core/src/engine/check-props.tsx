import { checkValue, INVALID, type Problem, type PropKinds, type PropValues } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { Report } from '../collect/report.tsx';

/**
 * Validates a player component's props as an element's are: a wrong one takes its default.
 * Render the second result to raise the diagnostics.
 */
export function checkProps<Kinds extends PropKinds>(
  name: string,
  kinds: Kinds,
  given: object,
): [values: PropValues<Kinds>, reports: ReactNode] {
  const values: Record<string, unknown> = {};
  const reports: ReactNode[] = [];
  for (const [prop, kind] of Object.entries(kinds)) {
    const report = (problem: Problem) =>
      reports.push(<Report key={prop} {...problem} message={`${name}: ${problem.message}`} />);
    const value = (given as Record<string, unknown>)[prop];
    const parsed = value === undefined ? INVALID : checkValue(prop, kind, value, { report });
    values[prop] = parsed === INVALID ? kind.default : parsed;
  }
  return [values as PropValues<Kinds>, reports];
}
