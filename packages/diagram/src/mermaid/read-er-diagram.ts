import { GraphReader } from './graph/graph-reader.ts';
import { addRow, type Vertex } from './graph/mermaid-graph.ts';
import { readBody } from './graph/read-body.ts';
import { readSubgraph } from './graph/read-subgraph.ts';
import type { MermaidDiagram, Report } from './mermaid-diagram.ts';
import { readCode } from './read-label.ts';
import type { Scanner } from './scanner.ts';

const NAME = /[^\S\n]*(?:"([^"\n]+)"|((?:[\p{L}\p{M}\p{N}\p{So}_*]|[-.](?=[\p{L}\p{N}_]))+))/uy;
const ALIAS = /[^\S\n]*\[("[^"]*"|[^\]"\n]*)\]/y;
const WORD = /[^\S\n]*(?:`([^`\n]+)`|((?:\([^()\n]*\)|[^\s"`{}(),%]|,(?=\S))+))/y;
const KEYS = /[^\S\n]+((?:PK|FK|UK)\b(?:[^\S\n]*,[^\S\n]*(?:PK|FK|UK)\b)*)/iy;
const END = /[^\S\n]*(?:;|(?:%%.*)?(?=\n|$))/y;

/** Each end, by the signs and the words for it. An end comes before any whose words are the start of its own. */
const CARDINALITIES = Object.entries({
  'zero-or-one': /[^\S\n]*(?:\|o|o\||one\sor\szero\b|zero\sor\sone\b)/iy,
  'zero-or-more': /[^\S\n]*(?:\}o|o\{|zero\sor\s(?:more|many)\b|many\(0\)|many\b(?!\()|0\+)/iy,
  'one-or-more': /[^\S\n]*(?:\}\||\|\{|one\sor\s(?:more|many)\b|many\(1\)|1\+)/iy,
  one: /[^\S\n]*(?:\|\||only\sone\b|one\b|1\b)/iy,
  diamond: /[^\S\n]*u(?=[-.|])/y,
});

const readCardinality = (scanner: Scanner): string | undefined =>
  CARDINALITIES.find(([, pattern]) => scanner.take(pattern))?.[0];

function readEntity(reader: GraphReader): Vertex {
  const [, quoted, plain] = reader.scanner.expect(NAME, 'an entity');
  const entity = reader.mention(quoted ?? plain!);
  const alias = reader.scanner.take(ALIAS)?.[1];
  if (alias !== undefined) entity.props.label = reader.label(alias);
  else if (quoted) entity.props.label ??= reader.label(quoted);
  reader.readClasses(entity);
  return entity;
}

/** A row starts with the name, which is what a reader looks for. */
function readAttribute(scanner: Scanner, entity: Vertex): void {
  const [type, name] = ['the type of an attribute', 'the name of an attribute, after its type'].map(
    (what) => {
      const [, quoted, plain] = scanner.expect(WORD, what);
      return readCode(quoted ?? plain!);
    },
  );
  const keys = scanner.take(KEYS)?.[1]!.replace(/\s*,\s*/g, ', ') ?? '';
  const comment = readCode(scanner.take(/[^\S\n]*"([^"\n]*)"/y)?.[1] ?? '');
  const cells = [name!, type!, keys, comment];
  addRow(entity, cells.slice(0, cells.findLastIndex(Boolean) + 1));
}

function readRelationship(reader: GraphReader, from: Vertex, arrowStart: string): void {
  const { scanner } = reader;
  const line = scanner.expect(/[^\S\n]*(--|\.\.|\.-|-\.|to\b|optionally\sto\b)/iy, '-- or ..')[1]!;
  const arrowEnd = readCardinality(scanner) ?? scanner.fail('a cardinality such as || or o{');
  const to = readEntity(reader);
  const text = scanner.take(/[^\S\n]*:((?:"[^"]*"|[^\n;%]|%(?!%))*)/y)?.[1] ?? '';
  const style = /^(--|to)$/i.test(line) ? undefined : 'dashed';
  reader.connect(from, to, { label: reader.label(text) || undefined, style, arrowStart, arrowEnd });
}

function readStatement(reader: GraphReader): void {
  const { scanner } = reader;
  if (!readSubgraph(reader) && !reader.readShared()) {
    const entity = readEntity(reader);
    const cardinality = readCardinality(scanner);
    if (cardinality) readRelationship(reader, entity, cardinality);
    else readBody(scanner, entity, () => readAttribute(scanner, entity));
  }
  scanner.expect(END, 'a relationship such as ||--o{, or the end of the line');
}

/** Reads an entity-relationship diagram, as far as it can be read. */
export function readErDiagram(scanner: Scanner, report: Report): MermaidDiagram {
  const reader = new GraphReader(scanner, report, {
    id: 'entities',
    group: 'subgraph',
    closer: 'end',
    readStatement,
  });
  reader.graph.spacing = [1.6, 3.2];
  return reader.read();
}
