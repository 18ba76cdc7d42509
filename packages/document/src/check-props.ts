import { describeValue, isRecord, suggest, type PropKinds } from '@scenewright/core';
import { definitionOf, PLAYERS } from './catalog.ts';
import type { Checking, Path } from './checking.ts';
import { takesContent } from './component-props.ts';
import { markerOf } from './format.ts';
import { allowsProp, TAGS } from './safe-markup.ts';
import { refusalOf, purposeOf, type Use } from './safe-urls.ts';

/** Props that hold more props of the same element. */
const OVERRIDES = new Set(['enter', 'exit', 'hover', 'portrait', 'via']);

interface Place {
  readonly checking: Checking;
  readonly path: Path;
  /** The element and the prop, for a message. */
  readonly label: string;
  readonly use: Use;
}

const inside = (place: Place, step: string | number): Place => ({ ...place, path: [...place.path, step] });

function checkFields(record: object, place: Place): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(record).flatMap(([name, field]) => {
      const use = place.use === 'text' && /[a-z]Url$/.test(name) ? 'file' : place.use;
      const value = checkValue(field, { ...inside(place, name), use });
      return value === undefined || name === '__proto__' ? [] : [[name, value] as const];
    }),
  );
}

function checkObject(value: Readonly<Record<string, unknown>>, place: Place): unknown {
  const marker = markerOf(value);
  if (!marker) return checkFields(value, place);
  const { checking, path, label } = place;
  const held = value[marker];
  if (marker === '$nodes' && Array.isArray(held))
    return { $nodes: checking.checkNodes(held, [...path, marker]) };
  if (marker === '$date' && typeof held === 'string' && !Number.isNaN(Date.parse(held)))
    return { $date: held };
  if (marker === '$object' && isRecord(held)) return { $object: checkFields(held, inside(place, marker)) };
  if (marker === '$plugin' && typeof held === 'string' && checking.catalog.plugins.has(held)) {
    checking.used.add(held);
    return { $plugin: held, options: checkValue(value.options ?? undefined, inside(place, 'options')) };
  }
  const fixes = {
    $nodes: 'Give a list of elements and texts.',
    $date: 'Give a date such as "2030-01-31T12:00:00Z".',
    $object: 'Give an object.',
    $plugin: suggest(String(held), [...checking.catalog.plugins.keys()]),
  };
  const message = `${label} has "${marker}": ${describeValue(held)}, which cannot be read, and is left out.`;
  checking.report(path, { code: 'invalid-document', message, fix: fixes[marker] });
  return undefined;
}

/** Gives `undefined` for a value that is refused. */
function checkValue(value: unknown, place: Place): unknown {
  const { checking, path, label, use } = place;
  if (typeof value === 'string') {
    const expected = refusalOf(value, use);
    if (!expected) return value;
    const message = `${label} has ${describeValue(value)}, which a document may not load or link to, so it is left out.`;
    checking.report(path, { code: 'unsafe-url', message, fix: `Give ${expected}.` });
    return undefined;
  }
  if (value === undefined || value === null || typeof value === 'boolean' || Number.isFinite(value))
    return value;
  if (Array.isArray(value)) {
    // The cells of a table's rows are not URLs, though a table may be one.
    const items = value.map((item: unknown, index) =>
      checkValue(item, { ...inside(place, index), ...(path.includes('data') && { use: 'text' }) }),
    );
    return items.filter((item) => item !== undefined);
  }
  if (isRecord(value) && !('$$typeof' in value) && !(value instanceof Date)) return checkObject(value, place);
  const message = `${label} has ${describeValue(value)}, which is not JSON, and is left out.`;
  checking.report(path, { code: 'invalid-document', message, fix: 'Give what JSON.parse gives.' });
  return undefined;
}

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;

const isMarked = (value: unknown, marker: string): boolean => isRecord(value) && markerOf(value) === marker;

const isContent = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isContent) : isPlain(value) || isMarked(value, '$nodes');

/**
 * What a prop of a tag or a component should have been. React throws for a style that is no object and for an object
 * among children, and writes an object in an attribute as text, which nothing has checked.
 */
function expectationOf(type: string, name: string, value: unknown): string | undefined {
  if (name === 'style')
    return isRecord(value) && Object.values(value).every(isPlain)
      ? undefined
      : 'an object, such as { "color": "red" }';
  if (TAGS.has(type)) return isPlain(value) ? undefined : 'text, a number, true or false';
  if (name === 'plugins' && PLAYERS.has(type))
    return Array.isArray(value) && value.every((one) => isMarked(one, '$plugin'))
      ? undefined
      : 'a list such as [{ "$plugin": "diagramPlugin" }]';
  return takesContent(type, name) && !isContent(value) ? 'text, or { "$nodes": [...] }' : undefined;
}

/** The props of an element, less those that a document may not have. */
export function checkProps(
  checking: Checking,
  type: string,
  props: object,
  path: Path,
): Record<string, unknown> {
  const component = checking.catalog.components.get(type);
  const kinds: PropKinds | undefined = definitionOf(component?.value)?.props;
  // An element checks the kinds of its props, and a page's own component may take anything.
  const checksItself = kinds !== undefined || (component?.library === '' && !TAGS.has(type));

  function checkProp(name: string, value: unknown, path: Path): unknown {
    const label = `${type}: ${name}`;
    if (!allowsProp(type, name)) {
      const fix = TAGS.has(type) ? suggest(name, TAGS.get(type)!) : 'Remove it.';
      checking.report(path, {
        code: 'unsafe-markup',
        message: `${label} is not allowed in a document, and is left out.`,
        fix,
      });
      return undefined;
    }
    const expected = checksItself ? undefined : expectationOf(type, name, value);
    if (expected) {
      const message = `${label} expected ${expected}, got ${describeValue(value)}.`;
      checking.report(path, { code: 'invalid-document', message, fix: 'Correct it.' });
      return undefined;
    }
    if (kinds && OVERRIDES.has(name) && !Object.hasOwn(kinds, name)) {
      if (Array.isArray(value))
        return value.map((one: unknown, index) => checkProp(name, one, [...path, index]));
      if (isRecord(value)) return checkAll(value, path);
    }
    return checkValue(value, { checking, path, label, use: purposeOf(name, kinds?.[name]) });
  }

  function checkAll(props: object, path: Path): Record<string, unknown> {
    const checked = Object.entries(props).map(
      ([name, value]) => [name, checkProp(name, value, [...path, name])] as const,
    );
    return Object.fromEntries(checked.filter(([, value]) => value !== undefined));
  }

  // The page in a frame may show, and may not run.
  const sandbox = kinds && 'sandbox' in kinds && { sandbox: '' };
  return { ...checkAll(props, path), ...sandbox };
}
