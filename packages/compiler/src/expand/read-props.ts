import { sharedPropNames, type ElementDefinition } from '../define-element.ts';
import { describeError, describeValue, suggest, type Place } from '../diagnostics.ts';
import { INVALID, type PropKind } from '../kinds/prop-kind.ts';
import type { Props, SceneSnapshotContext } from '../story.ts';
import type { Compilation } from './compilation.ts';

/** Where props are being read. */
export interface Reading {
  readonly compilation: Compilation;
  readonly context: SceneSnapshotContext;
  readonly place: Place;
}

/** One prop's valid value; `undefined` if it is not given; `INVALID`, with a diagnostic, if it is wrong. */
export function readProp<Value>(
  name: string,
  kind: PropKind<unknown, Value>,
  authored: unknown,
  { compilation, context, place }: Reading,
): Value | undefined | typeof INVALID {
  let value = authored;
  if (typeof authored === 'function' && !kind.callable) {
    try {
      value = (authored as (context: SceneSnapshotContext) => unknown)(context);
    } catch (error) {
      const message = `the function given for ${name} threw "${describeError(error)}".`;
      compilation.report({ code: 'prop-threw', message, fix: `Make it return ${kind.expected}.` }, place);
      return INVALID;
    }
  }
  if (value === undefined || value === null) return undefined;
  let parsed: Value | typeof INVALID;
  try {
    parsed = kind.parse(value);
  } catch (error) {
    const message = `${name} could not be read from ${describeValue(value)}: ${describeError(error)}`;
    compilation.report({ code: 'element-threw', message, fix: `Give ${name} ${kind.expected}.` }, place);
    return INVALID;
  }
  if (parsed === INVALID) {
    const { options } = kind.hint;
    const fix =
      options && typeof value === 'string' ? suggest(value, options) : `Give ${name} ${kind.expected}.`;
    const message = `${name} expected ${kind.expected}, got ${describeValue(value)}.`;
    compilation.report({ code: 'invalid-prop', message, fix }, place);
  }
  return parsed;
}

/**
 * Validates an element's own props and writes the good ones to `into`. Returns whether all were good.
 * `prefix` names the prop that holds them, as in `enter.`.
 */
export function readProps(
  definition: ElementDefinition,
  authored: Props,
  into: Record<string, unknown>,
  reading: Reading,
  prefix = '',
): boolean {
  let valid = true;
  for (const name in authored) {
    const kind = Object.hasOwn(definition.props, name) ? definition.props[name] : undefined;
    if (kind) {
      const value = readProp(prefix + name, kind, authored[name], reading);
      if (value === INVALID) valid = false;
      else if (value !== undefined) into[name] = value;
    } else if ((prefix !== '' || !sharedPropNames.has(name)) && authored[name] !== undefined) {
      const names = [...Object.keys(definition.props), ...(prefix === '' ? sharedPropNames : [])];
      const message = `${prefix}${name} is not a prop of ${definition.name}, and has no effect.`;
      reading.compilation.report(
        { code: 'unknown-prop', severity: 'warning', message, fix: suggest(name, names) },
        reading.place,
      );
    }
  }
  return valid;
}
