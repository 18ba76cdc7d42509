import { describeError, describeValue, suggest, type Problem } from '../diagnostics.ts';
import { INVALID, type PropKind } from './prop-kind.ts';

/** Parses the value of the prop `name`. If its kind refuses it, this reports why and gives `INVALID`. */
export function checkValue<Value>(
  name: string,
  kind: PropKind<unknown, Value>,
  value: unknown,
  reporter: { report(problem: Problem): void },
): Value | typeof INVALID {
  let parsed: Value | typeof INVALID;
  try {
    parsed = kind.parse(value);
    if (parsed === INVALID && kind.salvage)
      parsed = kind.salvage(value, name, (problem) => reporter.report(problem));
  } catch (error) {
    const message = `${name} could not be read from ${describeValue(value)}: ${describeError(error)}`;
    reporter.report({ code: 'element-threw', message, fix: `Give ${name} ${kind.expected}.` });
    return INVALID;
  }
  if (parsed === INVALID) {
    const { options } = kind.hint;
    const fix =
      options && typeof value === 'string' ? suggest(value, options) : `Give ${name} ${kind.expected}.`;
    const message = `${name} expected ${kind.expected}, got ${describeValue(value)}.`;
    reporter.report({ code: 'invalid-prop', message, fix });
  }
  return parsed;
}
