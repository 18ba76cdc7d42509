import type { ElementDefinition } from '../define-element.ts';
import type { Problem } from '../diagnostics.ts';
import { defineKind, INVALID } from '../kinds/prop-kind.ts';
import { limits } from '../limits.ts';
import type { ElementNode, Props } from '../story.ts';
import { readProp, readProps, type Reading } from './read-props.ts';
import { overridesKind } from './shared-props.ts';

const viaKind = defineKind<readonly unknown[], readonly unknown[], { about: string }>(
  {
    kind: 'via',
    expected: `a list of at most ${limits.waypoints} states, such as [{ position: [2, 3, 0] }]`,
    parse: (value) => (Array.isArray(value) && value.length <= limits.waypoints ? value : INVALID),
  },
  { about: 'States that it passes through on its way into its scene.' },
);

function reportDiscrete(path: string, reading: Reading): void {
  const message = `${path} has no effect: only numbers, vectors and colours can change on the way.`;
  reading.report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove it.' });
}

function readValues(
  path: string,
  definition: ElementDefinition,
  authored: unknown,
  reading: Reading,
): Props | undefined | typeof INVALID {
  const given = readProp(path, overridesKind, authored, reading);
  if (given === undefined || given === INVALID) return given;
  const values = {};
  return readProps(definition, given, values, reading, `${path}.`) ? values : INVALID;
}

/** Validates `enter` or `exit`. */
export function readOverrides(
  name: 'enter' | 'exit',
  definition: ElementDefinition,
  authored: unknown,
  reading: Reading,
): Props | undefined | typeof INVALID {
  const values = readValues(name, definition, authored, reading);
  if (values === undefined || values === INVALID || definition.expand) return values;
  for (const prop in values) if (!definition.props[prop]!.codec) reportDiscrete(`${name}.${prop}`, reading);
  return values;
}

/**
 * Validates `hover`, or one state of `via`: values that an element leaves its own for, and comes back
 * from. What is wrong is reported and left out, so that the element still plays.
 */
export function readDetour(
  path: string,
  definition: ElementDefinition,
  authored: unknown,
  reading: Reading,
): Props | undefined {
  const values = readValues(path, definition, authored, reading);
  if (values === undefined || values === INVALID) return undefined;
  const usable: Record<string, unknown> = {};
  for (const prop in values) {
    if (definition.props[prop]!.codec) usable[prop] = values[prop];
    else reportDiscrete(`${path}.${prop}`, reading);
  }
  return Object.keys(usable).length > 0 ? usable : undefined;
}

/** What an element's `via` and `hover` cannot do. It is asked once composites have filled in their children's props. */
export function unusedDetours({ props, via = [], hover }: ElementNode, inSetting: boolean): Problem[] {
  const unused = (message: string, fix: string): Problem => ({
    code: 'unused-prop',
    severity: 'warning',
    message,
    fix,
  });
  const names = new Set([...via, hover ?? {}].flatMap((values) => Object.keys(values)));
  const problems = [...names]
    .filter((name) => props[name] === undefined)
    .map((name) =>
      unused(
        `${name} has no effect in ${hover && name in hover ? 'hover' : 'via'}: it has no ${name} of its own to come back to.`,
        `Give it a ${name}.`,
      ),
    );
  if (hover && inSetting)
    problems.push(unused('hover has no effect on a setting, which cannot be pointed at.', 'Remove it.'));
  return problems;
}

/** Validates `via`. */
export function readVia(
  definition: ElementDefinition,
  authored: unknown,
  reading: Reading,
): readonly Props[] | undefined {
  const given = readProp('via', viaKind, authored, reading);
  if (given === undefined || given === INVALID) return undefined;
  const states = given
    .map((state, index) => readDetour(`via[${index}]`, definition, state, reading))
    .filter((state) => state !== undefined);
  return states.length > 0 ? states : undefined;
}
