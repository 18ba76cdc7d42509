import type { ElementDefinition } from '../define-element.ts';
import { defineKind, INVALID } from '../kinds/prop-kind.ts';
import { limits } from '../limits.ts';
import type { Props } from '../story.ts';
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
 * Validates `hover`, or one state of `via`: values that an element with these `props` leaves its own for, and comes
 * back from. What is wrong is reported and left out, so that the element still plays.
 */
export function readDetour(
  path: string,
  definition: ElementDefinition,
  props: Props,
  authored: unknown,
  reading: Reading,
): Props | undefined {
  const values = readValues(path, definition, authored, reading);
  if (values === undefined || values === INVALID) return undefined;
  const usable: Record<string, unknown> = {};
  for (const prop in values) {
    if (!definition.props[prop]!.codec) {
      reportDiscrete(`${path}.${prop}`, reading);
    } else if (props[prop] === undefined) {
      const message = `${path}.${prop} has no effect: the element has no ${prop} of its own to come back to.`;
      reading.report({ code: 'unused-prop', severity: 'warning', message, fix: `Give it a ${prop}.` });
    } else {
      usable[prop] = values[prop];
    }
  }
  return Object.keys(usable).length > 0 ? usable : undefined;
}

/** Validates `via`. */
export function readVia(
  definition: ElementDefinition,
  props: Props,
  authored: unknown,
  reading: Reading,
): readonly Props[] | undefined {
  const given = readProp('via', viaKind, authored, reading);
  if (given === undefined || given === INVALID) return undefined;
  const states = given
    .map((state, index) => readDetour(`via[${index}]`, definition, props, state, reading))
    .filter((state) => state !== undefined);
  return states.length > 0 ? states : undefined;
}
