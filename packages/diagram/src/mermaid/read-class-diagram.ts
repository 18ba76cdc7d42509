import { GraphReader } from './graph/graph-reader.ts';
import { addRow, type Vertex } from './graph/mermaid-graph.ts';
import { readBody } from './graph/read-body.ts';
import { notCarried, type MermaidDiagram, type Report } from './mermaid-diagram.ts';
import { readCode } from './read-label.ts';
import type { Scanner } from './scanner.ts';

const NAME =
  /[^\S\n]*(?:`([^`\n]+)`|((?:[\p{L}\p{M}\p{N}_]|[-.](?=[\p{L}\p{N}_]))+))(~[^\n~]+(?:~\w[^\n~]*)*~+)?/uy;
const LABEL = /[^\S\n]*\["([^"]*)"\]/y;
const ANNOTATION = /[^\S\n]*<<([^<>\n]+)>>/y;
const MULTIPLICITY = /[^\S\n]*"([^"\n]*)"/y;
const RELATION = /[^\S\n]*(<\||[*o<]|\(\))?(--|\.\.)(\|>|[*>]|o\b|\(\))?/y;
const TEXT = /[^\S\n]*:((?:[^\n%]|%(?!%))*)/y;
const END = /[^\S\n]*(?:;|(?:%%.*)?(?=\n|$)|(?=\}))/y;

const ENDS: Record<string, string> = {
  '': 'none',
  '<|': 'hollow-triangle',
  '|>': 'hollow-triangle',
  '*': 'diamond',
  o: 'hollow-diamond',
  '<': 'open',
  '>': 'open',
  '()': 'hollow-circle',
};

/** Mermaid underlines the one and sets the other in italics. */
const CLASSIFIERS: Record<string, string> = { $: 'static', '*': 'abstract' };

function readClass(reader: GraphReader): Vertex {
  const [, quoted, plain, parameters = ''] = reader.scanner.expect(NAME, 'a class');
  const vertex = reader.mention(quoted ?? plain!);
  const label = reader.scanner.take(LABEL)?.[1];
  if (label !== undefined || parameters)
    vertex.props.label =
      (label === undefined ? vertex.id : reader.label(label)) + readCode(`_${parameters}`).slice(1);
  reader.readClasses(vertex);
  return vertex;
}

function annotate({ props }: Vertex, annotation: string): void {
  props.sublabel = `${typeof props.sublabel === 'string' ? `${props.sublabel} ` : ''}«${annotation.trim()}»`;
}

/** Attributes stand above methods, with a rule between, in whatever order they are written. */
function addMember(vertex: Vertex, written: string): void {
  const text = written.trim();
  const annotation = /^<<(.+)>>$/.exec(text)?.[1];
  if (annotation) return annotate(vertex, annotation);
  if (text === '') return;
  const [, call, early, returned = ''] = /^([^(]+\(.*\))([$*])?\s*:?\s*(.*)$/.exec(text) ?? [];
  const [, rest = '', late] = /^(.*?)([$*])?$/s.exec(call ? returned : text)!;
  const member = readCode(call ? call + (rest && `: ${rest}`) : rest);
  const classifier = CLASSIFIERS[early ?? late ?? ''];
  addRow(vertex, classifier ? [member, classifier] : member, call ? 1 : 0);
}

function readDeclaration(reader: GraphReader): void {
  const { scanner } = reader;
  const vertex = readClass(reader);
  for (let match; (match = scanner.take(ANNOTATION));) annotate(vertex, match[1]!);
  readBody(scanner, vertex, () => addMember(vertex, scanner.take(/(?:\{[^{}\n]*\}|[^\n}%]|%(?!%))*/y)![0]));
}

function readRelationOrMember(reader: GraphReader): void {
  const { scanner } = reader;
  const from = readClass(reader);
  const member = scanner.take(TEXT)?.[1];
  if (member !== undefined) return addMember(from, member);
  if (scanner.peek(END)) return;
  const startLabel = scanner.take(MULTIPLICITY)?.[1];
  const [, start = '', line, end = ''] = scanner.expect(
    RELATION,
    'a relation such as <|--, or a ":" with a member',
  );
  const endLabel = scanner.take(MULTIPLICITY)?.[1];
  const to = readClass(reader);
  if (start === '()') from.props.shape = 'pill';
  if (end === '()') to.props.shape = 'pill';
  reader.connect(from, to, {
    label: reader.label(scanner.take(TEXT)?.[1] ?? '') || undefined,
    style: line === '..' ? 'dashed' : undefined,
    arrowStart: start ? ENDS[start] : undefined,
    arrowEnd: ENDS[end],
    startLabel,
    endLabel,
  });
}

/** `a.b` is the namespace `b` inside `a`. */
function openNamespace(reader: GraphReader): void {
  const { scanner } = reader;
  const [, quoted, plain = ''] = scanner.expect(NAME, 'the name of a namespace');
  const label = scanner.take(LABEL)?.[1];
  scanner.expect(/\s*\{/y, '"{"');
  let group = reader.open.at(-1)?.group;
  for (const name of quoted ? [quoted] : plain.split('.').filter(Boolean)) {
    const parent = group;
    // A namespace often has the name of its main class, so it has ids of its own.
    group = reader.mention(`${parent ? `${parent.id}.` : 'namespace:'}${name}`);
    Object.assign(group, { isGroup: true, parent }).props.label ??= name;
  }
  if (label !== undefined) group!.props.label = reader.label(label);
  reader.openGroup(group!);
}

function readStatement(reader: GraphReader): void {
  const { scanner, decorations } = reader;
  const { line } = scanner;
  let match;
  if (scanner.take(/namespace[^\S\n]+(?=[\p{L}\p{N}_`])/uy)) return openNamespace(reader);
  if (scanner.take(/class[^\S\n]+(?=[\p{L}\p{N}_`])/uy)) readDeclaration(reader);
  else if (scanner.take(/\}/y)) reader.closeGroup();
  else if ((match = scanner.take(ANNOTATION))) annotate(readClass(reader), match[1]!);
  else if ((match = scanner.take(/note[^\S\n]+(?:(for)\b|(?="))/y))) {
    const about = match[1] ? readClass(reader) : undefined;
    reader.addNote(scanner.expect(/\s*"([^"]*)"/y, 'a text in "quotes"')[1]!, about, true);
  } else if ((match = scanner.take(/cssClass[^\S\n]+"([^"\n]*)"[^\S\n]+([\w-]+)/y)))
    decorations.push({ keyword: 'class', names: match[1]!.split(/,\s*/), text: match[2]!, line });
  else if ((match = scanner.take(/link[^\S\n]+(\w\S*)[^\S\n]+(".*)/y)))
    decorations.push({ keyword: 'click', names: [match[1]!], text: match[2]!, line });
  else if (scanner.take(/callback[^\S\n]+\w\S*[^\S\n]+".*/y))
    scanner.report(notCarried('A click that calls a function', 'Give the node an onClick.'));
  else if (!reader.readShared()) readRelationOrMember(reader);
  scanner.expect(END, 'the end of the line');
}

/** Reads a class diagram, as far as it can be read. */
export function readClassDiagram(scanner: Scanner, report: Report): MermaidDiagram {
  const reader = new GraphReader(scanner, report, {
    id: 'classes',
    group: 'namespace',
    closer: '}',
    readStatement,
  });
  reader.graph.spacing = [1.2, 2.4];
  return reader.read();
}
