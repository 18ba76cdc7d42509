import { isCommonProp, type ElementDefinition } from '../define-element.ts';
import type { Place, Problem } from '../diagnostics.ts';
import { INVALID } from '../kinds/prop-kind.ts';
import { limits } from '../limits.ts';
import { providerOf } from '../registry.ts';
import type { ElementNode, Props, StoryNode } from '../story.ts';
import { placingOf } from '../is-view.ts';
import { assertNormalized, hookFailure } from './hook-results.ts';
import type { OuterView } from './place-in-view.ts';
import { readDetour, readOverrides, readVia } from './read-overrides.ts';
import { readProp, readProps, readingAt, type Reading } from './read-props.ts';
import { readTiming } from './read-timing.ts';
import { applyPortrait, enabledKind, idKind, staggerKind } from './shared-props.ts';

/** What `readElement` gives for `enabled={false}`, which ends a carried setting. */
export const DISABLED = Symbol('disabled');

/** The element that another is written in. */
interface Parent {
  readonly definition: ElementDefinition;
  readonly view: OuterView | undefined;
}

const NO_CHILDREN: readonly ElementNode[] = [];

/** The problem of an element that stands under `parent`, or under no element at all. */
export function wrongParent(definition: ElementDefinition, parent: string | undefined): Problem {
  const allowed = definition.parentProps
    ? `an element that takes ${definition.parentProps.join(' and ')}`
    : definition.parents.map((name) => `<${name}>`).join(' or ');
  return {
    code: 'wrong-parent',
    message: `${definition.name} cannot stand ${parent ? `under ${parent}` : 'outside a Scene'}.`,
    fix: allowed ? `Move it directly under ${allowed}.` : 'Move it to the top level of the story.',
  };
}

function mayStandUnder(
  { parents, parentProps, setting }: ElementDefinition,
  parent: Parent | undefined,
): boolean {
  if (!parent) return false;
  if (parent.view) return parents.includes('Scene') && setting === undefined;
  const { props, formerName } = parent.definition;
  return parentProps?.every((name) => name in props) || parents.some((name) => name === formerName);
}

function placementProblem(
  definition: ElementDefinition,
  outer: Reading,
  depth: number,
  parent: Parent | undefined,
): Problem | undefined {
  if (depth > limits.depth) {
    const message = `elements are nested more than ${limits.depth} deep.`;
    return { code: 'limit-exceeded', message, fix: 'Flatten the groups.' };
  }
  if (!definition.parents.includes(outer.place.name) && !mayStandUnder(definition, parent))
    return wrongParent(definition, outer.place.name);
  if (definition.implicit || providerOf(outer.compilation.registry, definition)) return;
  const fix = definition.plugin
    ? `Add ${definition.plugin().name}Plugin() to the plugins prop.`
    : 'Add its plugin to the plugins prop: corePlugin() for a built-in element, or one from definePlugin.';
  return {
    code: 'missing-plugin',
    message: `none of the engine’s plugins provides ${definition.name}.`,
    fix,
  };
}

/** A mistake in `portrait` would otherwise go unseen until someone opens the story on a phone. */
function checkUnusedPortrait(definition: ElementDefinition, portrait: unknown, reading: Reading): void {
  if (typeof portrait !== 'object' || portrait === null) return;
  const constants = Object.entries(portrait).filter(
    ([name, value]) => (name in definition.props || !isCommonProp(name)) && typeof value !== 'function',
  );
  readProps(definition, Object.fromEntries(constants), {}, reading, 'portrait.');
}

function readValues(
  definition: ElementDefinition,
  authored: Props,
  reading: Reading,
): Props | typeof INVALID {
  const props: Record<string, unknown> = { ...definition.defaults };
  if (!readProps(definition, authored, props, reading)) return INVALID;
  for (const name of definition.requiredNames) {
    if (props[name] !== undefined) continue;
    const fix = `Give ${name} ${definition.props[name]!.expected}.`;
    reading.report({ code: 'missing-prop', message: `${name} is required.`, fix });
    return INVALID;
  }
  if (definition.content) props.children = authored.children;
  return props;
}

function normalize(
  definition: ElementDefinition,
  props: Props,
  authored: Props,
  reading: Reading,
): Props | typeof INVALID {
  try {
    const result: unknown = definition.normalize!(props, authored, (problem) => reading.report(problem));
    assertNormalized(definition, result, props);
    return result;
  } catch (error) {
    reading.report(hookFailure('its props could not be normalised', error));
    return INVALID;
  }
}

function readChildren(
  nodes: readonly StoryNode[],
  reading: Reading,
  depth: number,
  generated: boolean,
  parent: Parent,
): ElementNode[] {
  return nodes
    .map((node) => readElement(node, reading, depth, generated, parent))
    .filter((child) => typeof child === 'object');
}

/** What was written for a prop that every element takes, unless the element has its own of that name. */
const unlessDeclared = (name: string, authored: unknown, { props }: ElementDefinition): unknown =>
  authored === undefined || name in props ? undefined : authored;

/**
 * Validates an element and all under it. An element with an error gives `undefined`.
 * One that a composite `generated` may stand anywhere and needs no plugin.
 */
export function readElement(
  node: StoryNode,
  outer: Reading,
  depth: number,
  generated = false,
  parent?: Parent,
): ElementNode | typeof DISABLED | undefined {
  const { definition, source } = node;
  const { compilation, context } = outer;
  const place: { -readonly [Key in keyof Place]: Place[Key] } = {
    name: definition.name,
    id: undefined,
    source,
    parent: outer.place,
  };
  const reading = readingAt(compilation, context, place);

  const givenId = readProp('id', idKind, node.props.id, reading);
  if (givenId === INVALID) return undefined;
  place.id = definition.setting ?? givenId;
  let authored = applyPortrait(node.props, reading);
  if (authored === INVALID) return undefined;
  const enabled = readProp('enabled', enabledKind, authored.enabled, reading);
  if (enabled === INVALID) return undefined;
  if (enabled === false) return DISABLED;

  const misplaced = generated ? undefined : placementProblem(definition, outer, depth, parent);
  if (misplaced) {
    reading.report(misplaced);
    return undefined;
  }
  if (givenId !== undefined && givenId !== place.id) {
    const message = `id="${givenId}" has no effect: the id of a ${definition.name} is always "${place.id}".`;
    reading.report({ code: 'fixed-id', severity: 'warning', message, fix: 'Remove the id.' });
  }

  if (authored === node.props) checkUnusedPortrait(definition, authored.portrait, reading);
  const view = parent?.view;
  const isPlaced = view?.placing.takesRegion(definition, authored, reading);
  if (view && isPlaced) authored = view.placing.withRegion(authored);
  const own = readValues(definition, authored, reading);
  let props = view && isPlaced && own !== INVALID ? view.placing.toViewport(own, view.region) : own;
  if (definition.normalize && props !== INVALID) props = normalize(definition, props, authored, reading);
  const enter = readOverrides('enter', definition, authored.enter, reading);
  const exit = readOverrides('exit', definition, authored.exit, reading);
  const stagger = readProp('stagger', staggerKind, authored.stagger, reading) ?? 0;
  if (props === INVALID || enter === INVALID || exit === INVALID || stagger === INVALID) return undefined;

  const element: { -readonly [Key in keyof ElementNode]: ElementNode[Key] } = {
    definition,
    id: view && place.id !== undefined ? view.idPrefix + place.id : place.id,
    props,
    authored,
    enter,
    exit,
    stagger,
    timing: undefined,
    via: readVia(definition, unlessDeclared('via', authored.via, definition), reading),
    hover: readDetour('hover', definition, unlessDeclared('hover', authored.hover, definition), reading),
    within: view,
    children: NO_CHILDREN,
    source,
  };
  if (view && isPlaced) Object.assign(element, view.placing.movementsInView(element, own as Props, view));
  const inner = placingOf(definition)?.outerViewOf(element, view, reading);
  if (node.children?.length)
    element.children = readChildren(node.children, reading, depth + 1, generated, {
      definition,
      view: inner,
    });
  // After the children, whose props it may name.
  element.timing = readTiming(unlessDeclared('timing', authored.timing, definition), element, reading);
  if (inner) inner.timing = element.timing;
  return element;
}
