import { isCommonProp, motionPropNames, sharedPropNames, type ElementDefinition } from '../define-element.ts';
import { describeError, suggest, type Place, type Problem } from '../diagnostics.ts';
import { checkValue } from '../kinds/check-value.ts';
import { INVALID, type PropKind } from '../kinds/prop-kind.ts';
import type { Props, SceneSnapshotContext } from '../story.ts';
import type { Compilation } from './compilation.ts';

/** Where props are being read. */
export interface Reading {
  readonly compilation: Compilation;
  readonly context: SceneSnapshotContext;
  readonly place: Place;
  report(problem: Problem): void;
}

function report(this: Reading, problem: Problem): void {
  this.compilation.report(problem, this.place);
}

export function readingAt(compilation: Compilation, context: SceneSnapshotContext, place: Place): Reading {
  return { compilation, context, place, report };
}

/** One prop's valid value; `undefined` if it is not given; `INVALID`, with a diagnostic, if it is wrong. */
export function readProp<Value>(
  name: string,
  kind: PropKind<unknown, Value>,
  authored: unknown,
  reading: Reading,
): Value | undefined | typeof INVALID {
  let value = authored;
  if (typeof authored === 'function' && !kind.callable) {
    try {
      value = (authored as (context: SceneSnapshotContext) => unknown)(reading.context);
    } catch (error) {
      const message = `the function given for ${name} threw "${describeError(error)}".`;
      reading.report({ code: 'prop-threw', message, fix: `Make it return ${kind.expected}.` });
      return INVALID;
    }
  }
  return value === undefined || value === null ? undefined : checkValue(name, kind, value, reading);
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
    } else if ((prefix !== '' || !isCommonProp(name)) && authored[name] !== undefined) {
      const names = [
        ...Object.keys(definition.props),
        ...(prefix === '' ? [...sharedPropNames, ...motionPropNames] : []),
      ];
      const message = `${prefix}${name} is not a prop of ${definition.name}, and has no effect.`;
      reading.report({ code: 'unknown-prop', severity: 'warning', message, fix: suggest(name, names) });
    }
  }
  return valid;
}
