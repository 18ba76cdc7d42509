import { createElement, Fragment, type ElementType, type ReactElement, type ReactNode } from 'react';
import { Report, type Plugin, type SourcePosition } from '@scenewright/core';
import { PLAYERS, type PluginFactory } from './catalog.ts';
import type { CheckedDocument } from './check-document.ts';
import type { CheckedElement, CheckedNode } from './checking.ts';

export interface Making {
  /** The components and the plugins that the document has named. */
  readonly exports: Readonly<Record<string, ElementType | PluginFactory>>;
  /** For the document's first player. Its `plugins` are added to the document's. */
  readonly playerProps?: { readonly plugins?: readonly Plugin[] | undefined };
  /** Told where each element was written, if that is known. */
  readonly record?: (element: ReactElement, source: SourcePosition) => void;
}

export function firstPlayerOf(nodes: readonly CheckedNode[] = []): CheckedElement | undefined {
  for (const node of nodes) {
    const found = typeof node === 'object' && (PLAYERS.has(node.type) ? node : firstPlayerOf(node.children));
    if (found) return found;
  }
  return undefined;
}

/** The JSX that a document stands for. Its problems are elements too, and so are reported as any others are. */
export function toElements({ story = [], problems }: CheckedDocument, making: Making): ReactElement {
  const { exports, playerProps, record } = making;
  const player = firstPlayerOf(story);

  function make(
    type: ElementType,
    props: object,
    children: ReactNode[],
    source?: SourcePosition,
  ): ReactElement {
    const element = createElement(type, props, ...children);
    if (source) record?.(element, source);
    return element;
  }

  const reports = problems.map(({ code, severity, message, fix, source }) =>
    make(Report, { code, severity, message, fix }, [], source),
  );

  const fieldsOf = (record: object): Record<string, unknown> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [name, valueOf(value)]));

  function valueOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(valueOf);
    if ('$nodes' in value) return oneOf((value.$nodes as CheckedNode[]).map(nodeOf));
    if ('$date' in value) return new Date(value.$date as string);
    if ('$object' in value) return fieldsOf(value.$object as object);
    const fields = fieldsOf(value);
    return '$plugin' in value ? (exports[value.$plugin as string] as PluginFactory)(fields.options) : fields;
  }

  function nodeOf(node: CheckedNode): ReactNode {
    if (typeof node !== 'object') return node;
    const { type, key, source } = node;
    const props = { ...(PLAYERS.has(type) && { inferPlugins: true }), ...fieldsOf(node.props) } as Record<
      string,
      unknown
    >;
    const children = node.children.map(nodeOf);
    if (node === player) {
      const plugins = [playerProps?.plugins, props.plugins].filter(Array.isArray);
      Object.assign(props, playerProps, plugins.length > 0 && { plugins: plugins.flat() });
      children.push(...reports);
    }
    const component = Object.hasOwn(exports, type) ? exports[type] : type;
    return make(component as ElementType, key === undefined ? props : { ...props, key }, children, source);
  }

  const oneOf = (nodes: ReactNode[]): ReactNode =>
    nodes.length === 1 ? nodes[0] : make(Fragment, {}, nodes);

  return make(Fragment, {}, [...story.map(nodeOf), ...(player ? [] : reports)]);
}
