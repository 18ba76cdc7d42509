import { describeError } from '@scenewright/core';
import type { GraphReader } from '../graph/graph-reader.ts';
import type { Edge, Styled, Vertex } from '../graph/mermaid-graph.ts';
import { routingOf } from '../graph/read-decorations.ts';
import { notCarried } from '../mermaid-diagram.ts';
import { readIcon, readImage, readLabel } from '../read-label.ts';
import { readMapping } from '../read-mapping.ts';
import { MermaidSyntaxError, type Scanner } from '../scanner.ts';
import { BRACKETS, readShape } from './shapes.ts';

/** Nearly anything but brackets and the start of a link. */
const ID = /(?:[^\s\p{Cc}"(),:;<=>@[\]{|}~%-]|,(?=\w)|-(?![->.])|:(?!::)|%(?!%)|=(?!=))+/uy;
const DATA = /@\{((?:"[^"]*"|[^"}])*)\}/y;

const literal = (text: string): string => text.replace(/[^\w]/g, '\\$&');

/** For each opening: a quoted label, or else plain text up to the first closing. */
const SHAPED = BRACKETS.map(([open, shapes]) => {
  const closings = Object.keys(shapes);
  const closer = literal(closings[0]!.at(-1)!);
  // It goes on to another line only if that closes it or goes on too, and starts no other node or link.
  const lineBreak = `\\n(?=[^"[({${closer}]{0,400}${closer})(?![^\\n${closer}]*(?:--|==|~~~))`;
  const plain = `(?:[^"\\n${closer}]|${lineBreak})`;
  // A pair of brackets inside plain text is an error to Mermaid, but can mean only one thing.
  const pair = '\\([^()\\n]*\\)';
  // No text matches in two ways, or a label that never closes would be tried in all of them.
  const text = `\\s*"[^"]*"\\s*|(?:${pair}|"[^"\\n]*"|(?!${pair})${plain})*?`;
  return {
    shapes,
    pattern: new RegExp(` ?${literal(open)}(${text})(${closings.map(literal).join('|')})`, 'y'),
  };
});

function readBrackets(scanner: Scanner, { props }: Vertex): void {
  if (!scanner.peek(/ ?[([{>]/y)) return;
  const { pattern, shapes } = SHAPED.find((one) => scanner.peek(one.pattern)) ?? SHAPED.at(-1)!;
  const [, text, closing] = scanner.expect(pattern, 'a label in brackets that close');
  Object.assign(props, readLabel(text!, scanner.report, true), {
    shape: readShape(shapes[closing!]!, scanner.report),
  });
}

type Setter = (value: string, props: Styled['props'], say: Scanner['report']) => unknown;

const NODE_DATA: Record<string, Setter> = {
  shape: (value, props, say) => (props.shape = readShape(value, say)),
  form: (value, props, say) => (props.shape = readShape(value, say)),
  label: (value, props, say) => Object.assign(props, readLabel(value, say, true)),
  icon: (value, props, say) => (props.icon = readIcon(value, say)),
  img: (value, props, say) => (props.icon = readImage(value, say)),
  view: (value, props) => (props.collapsed = value === 'collapsed' || undefined),
};

const EDGE_DATA: Record<string, Setter> = {
  animate: (value, props) => (props.flow = value === 'true' ? 'forward' : undefined),
  animation: (_, props) => (props.flow = 'forward'),
  curve: (value, props) => (props.routing = routingOf(value)),
};

/** Reads `@{ name: value }`, which is YAML. */
function readData(scanner: Scanner, { props }: Styled, setters: Record<string, Setter>): void {
  const yaml = scanner.expect(DATA, '@{ ... }')[1]!;
  let data: Record<string, unknown>;
  try {
    data = readMapping(
      yaml.includes('\n') && !/,\s*\n/.test(yaml) ? yaml.replace(/^\s+/gm, '') : `{${yaml}}`,
    );
  } catch (cause) {
    throw new MermaidSyntaxError(`The text in @{ } is not YAML: ${describeError(cause).split('\n')[0]}.`, {
      cause,
    });
  }
  for (const [name, value] of Object.entries(data)) {
    if (Object.hasOwn(setters, name) && typeof value === 'string')
      setters[name]!(value, props, scanner.report);
    else scanner.report(notCarried(`"${name}" in @{ }`, 'Set what you need on the element in the story.'));
  }
}

/** Reads one mention of a node, with its label, data and classes. */
export function readNode(reader: GraphReader): Vertex {
  const { scanner } = reader;
  const vertex = reader.mention(scanner.expect(ID, 'a node')[0]);
  reader.readClasses(vertex);
  readBrackets(scanner, vertex);
  reader.readClasses(vertex);
  if (scanner.peek(/@\{/y)) readData(scanner, vertex, NODE_DATA);
  reader.readClasses(vertex);
  return vertex;
}

/** Reads `e1@{ ... }`, if that is what comes next and `e1` is an edge. */
export function readEdgeData(scanner: Scanner, edges: ReadonlyMap<string, Edge>): boolean {
  const edge = edges.get(scanner.peek(/([^\s@]+)@\{/y)?.[1] ?? '');
  if (!edge) return false;
  scanner.take(/[^@]+/y);
  readData(scanner, edge, EDGE_DATA);
  return true;
}
