import type { ElementDefinition } from '../define-element.ts';
import { suggest } from '../diagnostics.ts';
import { ease } from '../kinds/ease.ts';
import { number } from '../kinds/numeric.ts';
import { INVALID, type PropKind } from '../kinds/prop-kind.ts';
import { survivesProbing } from '../progress-manager.ts';
import type { ElementNode, Props } from '../story.ts';
import type { OwnPace, OwnTiming } from '../timing.ts';
import { readProp, type Reading } from './read-props.ts';
import { objectKind } from './shared-props.ts';

const timingKind = objectKind('an object such as { start: 0.2, end: 0.8 }');
const propsKind = objectKind('an object such as { color: { start: 0.8 } }');
const momentKind = number({ min: 0, max: 1, about: 'A moment of the move.' });
const easeKind = ease({ about: 'The ease across the window.' });

const PACE_FIELDS = ['start', 'end', 'ease'];
const TIMING_FIELDS = [...PACE_FIELDS, 'props', 'exit'];

/** A part that is wrong is reported and left out, so that the element still plays. */
function readField<Value>(
  path: string,
  kind: PropKind<unknown, Value>,
  value: unknown,
  reading: Reading,
): Value | undefined {
  const read = readProp(path, kind, value, reading);
  return read === INVALID ? undefined : read;
}

function readWindow(path: string, given: Props, reading: Reading): OwnPace['window'] {
  const start = readField(`${path}.start`, momentKind, given.start, reading);
  const end = readField(`${path}.end`, momentKind, given.end, reading);
  if (start === undefined || end === undefined || start <= end)
    return (start ?? end) === undefined ? undefined : [start ?? 0, end ?? 1];
  reading.report({
    code: 'invalid-prop',
    message: `${path} ends at ${end}, before it starts at ${start}, so this window is not used.`,
    fix: 'Swap start and end. Both are moments of the move, from 0 to 1.',
  });
  return undefined;
}

function readPace(path: string, given: Props, fields: readonly string[], reading: Reading): OwnPace {
  for (const name in given) {
    if (fields.includes(name) || given[name] === undefined) continue;
    const message = `${path} takes no "${name}", so it has no effect.`;
    reading.report({ code: 'unknown-prop', severity: 'warning', message, fix: suggest(name, fields) });
  }
  const curve = readField(`${path}.ease`, easeKind, given.ease, reading);
  const fails =
    typeof given.ease === 'function' &&
    !survivesProbing(curve!, 'ease', (problem) => reading.report(problem));
  return { window: readWindow(path, given, reading), ease: fails ? (t) => t : curve };
}

function readInnerPace(path: string, value: unknown, reading: Reading): OwnPace | undefined {
  const given = readField(path, timingKind, value, reading);
  return given && readPace(path, given, PACE_FIELDS, reading);
}

type Subtree = Pick<ElementNode, 'definition' | 'children'>;

function addDefinitions({ definition, children }: Subtree, into: Set<ElementDefinition>): typeof into {
  into.add(definition);
  for (const child of children) addDefinitions(child, into);
  return into;
}

/** Children inherit the timing of a prop, so it may name one of theirs. */
function readPropPaces(given: Props, element: Subtree, reading: Reading): OwnTiming['props'] {
  const definitions = [...addDefinitions(element, new Set())];
  const numeric = new Set(definitions.flatMap((definition) => definition.numeric.map(({ name }) => name)));
  const paces = new Map<string, OwnPace>();
  for (const name in given) {
    const path = `timing.props.${name}`;
    const pace = readInnerPace(path, given[name], reading);
    if (!pace) continue;
    if (numeric.has(name)) {
      paces.set(name, pace);
    } else if (definitions.some(({ props }) => Object.hasOwn(props, name))) {
      const message = `${path} has no effect: only numbers, vectors and colours can be timed singly.`;
      const fix = 'Remove it. This prop follows the element’s own start and end.';
      reading.report({ code: 'unused-prop', severity: 'warning', message, fix });
    } else {
      const message = `${path} names no prop of ${element.definition.name} or of anything under it.`;
      reading.report({ code: 'unknown-prop', severity: 'warning', message, fix: suggest(name, numeric) });
    }
  }
  return paces;
}

/** Validates an element's `timing`. */
export function readTiming(authored: unknown, element: Subtree, reading: Reading): OwnTiming | undefined {
  const given = readField('timing', timingKind, authored, reading);
  if (!given) return undefined;
  const { window, ease } = readPace('timing', given, TIMING_FIELDS, reading);
  const props = readField('timing.props', propsKind, given.props, reading);
  const exit = readInnerPace('timing.exit', given.exit, reading);
  return { window, ease, props: props && readPropPaces(props, element, reading), exit };
}
