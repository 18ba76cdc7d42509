import type { ElementDefinition } from '../define-element.ts';
import { describeError, describeValue, type Problem } from '../diagnostics.ts';
import { limits } from '../limits.ts';
import type { ElementNode, Props } from '../story.ts';

// A plugin's hooks may be plain JavaScript. Each `assert` throws what its caller reports as the hook's failure.

const isObject = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isProblem = (value: unknown): value is Problem =>
  isObject(value) && typeof value.message === 'string';

/** The problem of a hook that threw, or gave something unusable. */
export function hookFailure(failure: string, error: unknown): Problem {
  const message = `${failure}: ${describeError(error)}`;
  const fix =
    error instanceof MalformedResult
      ? 'Correct the plugin that declares this element.'
      : 'Check its props against its manual.';
  return { code: 'element-threw', message, fix };
}

export class MalformedResult extends TypeError {
  constructor(hook: string, got: string, expected: string) {
    super(`its ${hook} gave ${got}; expected ${expected}.`);
  }
}

function assertNoPromise(hook: string, result: unknown): void {
  if (!(result instanceof Promise)) return;
  // The diagnostic is its report. Its rejection would otherwise be an uncaught error as well.
  void Promise.allSettled([result]);
  throw new MalformedResult(hook, 'a promise', 'a result at once, since only expand may be asynchronous');
}

let scratch = new Float64Array(16);

/** Whether the later stages can read a value: as numbers, or as files to load. */
function isUsable({ codec, loader }: ElementDefinition['props'][string], value: unknown): boolean {
  if (loader) return [value].flat().every((url) => typeof url === 'string');
  if (!codec) return true;
  if (value === null) return false;
  if (scratch.length < codec.width) scratch = new Float64Array(codec.width);
  try {
    codec.encode(value, scratch, 0);
  } catch {
    // The caller says which value it was, and what was expected.
    return false;
  }
  for (let index = 0; index < codec.width; index++) if (Number.isNaN(scratch[index])) return false;
  return true;
}

function assertValues(hook: string, definition: ElementDefinition, props: Props, valid?: Props): void {
  for (const name in definition.props) {
    const kind = definition.props[name]!;
    const value = props[name];
    if (value === undefined || value === valid?.[name] || isUsable(kind, value)) continue;
    throw new MalformedResult(hook, `${definition.name} ${name}=${describeValue(value)}`, kind.expected);
  }
}

/** `given` is what `normalize` was called with. */
export function assertNormalized(
  definition: ElementDefinition,
  result: unknown,
  given: Props,
): asserts result is Props {
  if (result === given) return;
  assertNoPromise('normalize', result);
  if (!isObject(result))
    throw new MalformedResult('normalize', describeValue(result), 'an object of its props');
  for (const name in definition.props) {
    const kind = definition.props[name]!;
    if (!(name in result) && (kind.required || kind.default !== undefined))
      throw new MalformedResult('normalize', `no ${name}`, 'all of its props');
  }
  assertValues('normalize', definition, result, given);
}

/** Other results are harmless: a short arrow function returns whatever its last call does. */
export function assertChecked(result: unknown): void {
  assertNoPromise('check', result);
  if ([result].flat().some(isProblem))
    throw new MalformedResult('check', describeValue(result), 'problems to be passed to context.report');
}

export function assertDerived(result: unknown): asserts result is Props | undefined {
  assertNoPromise('derive', result);
  if (result !== undefined && !isObject(result))
    throw new MalformedResult('derive', describeValue(result), 'an object of values');
}

function isElementNode(value: unknown): value is ElementNode {
  if (!isObject(value)) return false;
  const { definition, id, props, enter, exit, stagger, children } = value;
  return (
    isObject(definition) &&
    Array.isArray(definition.numeric) &&
    (id === undefined || typeof id === 'string' || typeof id === 'number') &&
    isObject(props) &&
    (enter === undefined || isObject(enter)) &&
    (exit === undefined || isObject(exit)) &&
    Number.isFinite(stagger) &&
    Array.isArray(children)
  );
}

/** One entry of what `expand` gave, and all under it. */
export function assertExpanded(node: unknown, parent?: ElementNode, depth = 0): asserts node is ElementNode {
  if (!isElementNode(node)) {
    const got = describeValue(node) + (parent ? ` among the children of ${parent.definition.name}` : '');
    const alternative = parent ? '' : ', or undefined to leave it out';
    throw new MalformedResult(
      'expand',
      got,
      `an element node, as from appearance.node or create${alternative}`,
    );
  }
  if (depth > limits.depth)
    throw new MalformedResult(
      'expand',
      `elements nested more than ${limits.depth} deep`,
      'fewer levels, and no cycle',
    );
  assertValues('expand', node.definition, node.props);
  if (node.enter) assertValues('expand', node.definition, node.enter);
  if (node.exit) assertValues('expand', node.definition, node.exit);
  if (node.hover) assertValues('expand', node.definition, node.hover);
  if (node.via) for (const state of node.via) assertValues('expand', node.definition, state);
  for (const child of node.children) assertExpanded(child, node, depth + 1);
}
