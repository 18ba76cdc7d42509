import {
  describeError,
  isRecord,
  Report,
  type Diagnostic,
  type Plugin,
  type SourcePosition,
} from '@scenewright/core';
import { authoredKey, sourceOf } from '@scenewright/core/tooling';
import { Component, Fragment, isValidElement, StrictMode, Suspense, type ReactElement } from 'react';
import { callComponent, HookError } from './call-component.ts';
import { CORE, definitionOf, type Catalog } from './catalog.ts';
import { checkDocument } from './check-document.ts';
import type { Path } from './checking.ts';
import { markerOf, VERSION, type DocumentNode, type StoryDocumentValue } from './format.ts';
import { limits } from './limits.ts';

type Element = ReactElement<Readonly<Record<string, unknown>>>;

interface Place {
  readonly source: SourcePosition | undefined;
  /** The element and the prop, for a message. */
  readonly label: string;
  readonly depth: number;
}

const TRANSPARENT = new Set<unknown>([Fragment, StrictMode, Suspense]);

const isPlugin = (value: object): value is Plugin => 'name' in value && 'elements' in value;

/** What is at a path, and all that is round it, innermost first. */
function valuesAlong(root: unknown, path: Path): unknown[] {
  const values = [root];
  for (const step of path) values.unshift((values[0] as Record<string, unknown> | undefined)?.[step]);
  return values;
}

/**
 * Writes JSX as a document. The author's own components are replaced with what they render. `rewrite` is given the text
 * of each prop, so that it can replace the URLs of files that the document will not have beside it.
 */
export function writeDocument(
  content: unknown,
  catalog: Catalog,
  rewrite: (text: string) => string = (text) => text,
): { document: StoryDocumentValue; diagnostics: Diagnostic[] } {
  const names = new Map<unknown, string>(
    [...catalog.components].reverse().map(([name, { value }]) => [value, name]),
  );
  const sources = new Map<unknown, SourcePosition | undefined>();
  const uses = new Set<string>();
  const head: Pick<StoryDocumentValue, 'title' | 'description'> = {};
  const diagnostics: Diagnostic[] = [];

  function refuse({ label, source }: Place, what: string, fix: string): void {
    const message = `${label} ${what}, which a document cannot hold.`;
    diagnostics.push({ code: 'not-writable', severity: 'error', message, fix, source });
  }

  function warnOfSandbox({ label, source }: Place): void {
    diagnostics.push({
      code: 'not-writable',
      severity: 'warning',
      message: `${label} shows its page with scripts and forms turned off in a document.`,
      fix: 'Use a page that needs neither, and say so with sandbox="".',
      source,
    });
  }

  function writePlugin({ name, options, package: from }: Plugin, place: Place): unknown {
    const factories = [...catalog.plugins];
    const found =
      factories.find(([key]) => key === `${name}Plugin`) ?? factories.find(([, one]) => one.library === from);
    if (!found) {
      refuse(
        place,
        `has the plugin "${name}", from no installed package`,
        'Make it a package, and install that.',
      );
      return undefined;
    }
    uses.add(found[1].library);
    const hasOptions = isRecord(options) && Object.keys(options).length > 0;
    return { $plugin: found[0], ...(hasOptions && { options: writeValue(options, place) }) };
  }

  function writeFields(record: object, placeOf: (name: string) => Place): Record<string, unknown> {
    const fields = Object.entries(record).map(
      ([name, value]) => [name, writeValue(value, placeOf(name))] as const,
    );
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }

  function writeValue(value: unknown, outer: Place): unknown {
    const place = { ...outer, depth: outer.depth + 1 };
    if (typeof value === 'string' || value instanceof URL) return rewrite(String(value));
    if (value === undefined || value === null || typeof value === 'boolean' || Number.isFinite(value))
      return value;
    if (place.depth > limits.depth)
      throw new RangeError(`${place.label} contains itself, or is nested too deeply`);
    if (isValidElement(value)) return { $nodes: writeNodes(value, place) };
    if (Array.isArray(value)) return value.map((item) => writeValue(item, place) ?? null);
    if (value instanceof Date && !Number.isNaN(value.getTime())) return { $date: value.toISOString() };
    if (
      typeof value === 'object' &&
      [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
    ) {
      if (isPlugin(value) && place.label.endsWith(' plugins')) return writePlugin(value, place);
      const fields = writeFields(value, () => place);
      return markerOf(fields) ? { $object: fields } : fields;
    }
    if (typeof value === 'function') {
      refuse(place, 'has a function', 'Write its result, or remove it. For a narrow screen, use portrait.');
    } else {
      const what = typeof value === 'number' ? String(value) : `a ${value.constructor.name}`;
      refuse(place, `has ${what}`, 'Use text, finite numbers, dates, lists and plain objects.');
    }
    return undefined;
  }

  function inline({ type, props, key }: Element, place: Place): DocumentNode[] {
    const memoized = isRecord(type) && 'type' in type ? type.type : type;
    const isFunction = typeof memoized === 'function' && !(memoized.prototype instanceof Component);
    const definition = definitionOf(type);
    if (definition) {
      refuse(
        { ...place, label: definition.name },
        'is an element from no installed package',
        'Make it a package, and install that.',
      );
      return [];
    }
    const label = typeof memoized === 'function' && memoized.name ? memoized.name : 'This component';
    const fix = 'Make it a function of its props alone.';
    if (!isFunction) {
      refuse({ ...place, label }, 'is a class, a context or a lazy component', fix);
      return [];
    }
    try {
      const nodes = writeNodes(callComponent(memoized as (props: object) => unknown, props), {
        ...place,
        label,
      });
      // The key of a component that stands for a scene is the scene's id.
      const [only] = nodes;
      if (key !== null && 'sceneWrapperName' in memoized && typeof only === 'object') only.key = key;
      return nodes;
    } catch (error) {
      if (!(error instanceof HookError)) throw error;
      refuse({ ...place, label }, `calls ${error.message}`, fix);
      return [];
    }
  }

  function writeElement(element: Element, outer: Place): DocumentNode[] {
    const { children, ...given } = element.props;
    const place = { ...outer, source: sourceOf(element.props) ?? outer.source };
    if (TRANSPARENT.has(element.type)) return writeNodes(children, place);
    const type = typeof element.type === 'string' ? element.type : names.get(element.type);
    if (type === undefined) return element.type === Report ? [] : inline(element, place);
    if (type === 'title') head.title = [children].flat().join('');
    if (type === 'meta' && given.name === 'description') head.description = String(given.content);
    if (type === 'title' || type === 'meta') return [];
    uses.add(catalog.components.get(type)?.library ?? CORE);
    const isFrame = 'sandbox' in (definitionOf(element.type)?.props ?? {});
    if (isFrame && given.sandbox !== '') warnOfSandbox({ ...place, label: type });

    // A formula is typeset again from its TeX, and a line of the story's file is not one of the document's.
    const unwritten = { typeset: undefined, firstLine: undefined, ...(isFrame && { sandbox: undefined }) };
    const props = writeFields({ ...given, ...unwritten }, (name) => ({
      ...place,
      label: `${type}: ${name}`,
    }));
    const nodes = writeNodes(children, { ...place, label: type });
    // Only a scene's key means something, and others could clash once their lists are joined.
    const isScene =
      'sceneWrapperName' in Object(element.type) || definitionOf(element.type)?.name === 'Scene';
    const key = isScene ? authoredKey(element) : undefined;
    const node = {
      type,
      ...(key !== undefined && { key }),
      ...(Object.keys(props).length > 0 && { props }),
      ...(nodes.length > 0 && { children: nodes }),
    };
    sources.set(node, place.source);
    return [node];
  }

  function writeNodes(node: unknown, outer: Place): DocumentNode[] {
    const place = { ...outer, depth: outer.depth + 1 };
    if (place.depth > limits.depth)
      throw new RangeError(`${place.label} contains itself, or is nested too deeply`);
    if (typeof node === 'string' || typeof node === 'number') return [node];
    if (node === undefined || node === null || typeof node === 'boolean') return [];
    if (isValidElement<Element['props']>(node)) return writeElement(node, place);
    if (typeof node === 'object' && Symbol.iterator in node)
      return [...(node as Iterable<unknown>)].flatMap((one) => writeNodes(one, place));
    const what = typeof node === 'function' ? 'a function' : 'an object or a promise';
    refuse(place, `has ${what} as a child`, 'Give it text or elements.');
    return [];
  }

  const top = { label: 'The story', source: undefined, depth: 0 };
  let story: DocumentNode[] = [];
  try {
    story = writeNodes(content, top);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = `${describeError(error)}.`;
    diagnostics.push({ code: 'not-writable', severity: 'error', message, fix: 'Make it plain data.' });
  }
  uses.delete(CORE);
  const document = { scenewright: VERSION, ...head, uses: [...uses].sort(), story } as const;

  // What a reader would leave out has not been written.
  const locate = (path: Path) =>
    valuesAlong(document, path)
      .map((one) => sources.get(one))
      .find(Boolean);
  for (const { code, message, fix, source } of checkDocument(document, catalog, locate).problems)
    diagnostics.push({
      code,
      severity: 'error',
      message: message.replace(/, (and|so it) is left out/, ''),
      fix,
      source,
    });
  return { document, diagnostics };
}
