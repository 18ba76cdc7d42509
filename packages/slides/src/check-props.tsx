import {
  checkValue,
  INVALID,
  Report,
  suggest,
  type Problem,
  type PropKinds,
  type PropValues,
} from '@scenewright/core';
import type { ReactNode } from 'react';

/** Raises each problem as a diagnostic about the component `name`. */
export function reportAll(name: string, problems: readonly Problem[]): ReactNode {
  return problems.map((problem, index) => (
    <Report key={index} {...problem} message={`${name}: ${problem.message}`} />
  ));
}

function unknownProps(given: object, known: readonly string[]): Problem[] {
  return Object.entries(given)
    .filter(([prop, value]) => value !== undefined && !known.includes(prop))
    .map(([prop]) => ({
      code: 'unknown-prop',
      severity: 'warning',
      message: `${prop} is not one of its props, and has no effect.`,
      fix: suggest(prop, known),
    }));
}

/**
 * Validates a component's props as an element's are: a wrong one takes its default. `others` names the props
 * that it has besides `kinds`, `className` and `style`. Render the second result to raise the diagnostics.
 */
export function checkProps<Kinds extends PropKinds>(
  name: string,
  kinds: Kinds,
  given: object,
  others: readonly string[] = ['children'],
): [values: PropValues<Kinds>, reports: ReactNode] {
  const values: Record<string, unknown> = {};
  const problems = unknownProps(given, [...Object.keys(kinds), ...others, 'className', 'style']);
  for (const [prop, kind] of Object.entries(kinds)) {
    const value = (given as Record<string, unknown>)[prop] ?? undefined;
    const report = (problem: Problem) =>
      problems.push(value === undefined ? { ...problem, code: 'missing-prop' } : problem);
    const parsed =
      value === undefined && !kind.required ? INVALID : checkValue(prop, kind, value, { report });
    values[prop] = parsed === INVALID ? kind.default : parsed;
  }
  return [values as PropValues<Kinds>, reportAll(name, problems)];
}
