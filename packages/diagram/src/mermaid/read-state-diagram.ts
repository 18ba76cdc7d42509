import { GraphReader } from './graph/graph-reader.ts';
import { addRow, type Vertex } from './graph/mermaid-graph.ts';
import { notCarried, type MermaidDiagram, type Props, type Report } from './mermaid-diagram.ts';
import { MermaidSyntaxError, type Scanner } from './scanner.ts';

const ID = /[^\S\n]*((?:[^\s\p{Cc}":;<>[\]{}%#-]|%(?!%)|-(?![->]))+)/uy;
const TERMINAL = /[^\S\n]*\[\*\]/y;
const TEXT = /[^\S\n]*:((?:[^\n%]|%(?!%))*)/y;
const END = /[^\S\n]*(?:;|(?:(?:%%|#).*)?(?=\n|$)|(?=\}))/y;

const PSEUDOSTATES: Record<string, Props> = {
  fork: { shape: 'bar' },
  join: { shape: 'bar' },
  choice: { shape: 'diamond', label: '', size: 1.4 },
};

/** A state, or `[*]`, which is the start of the innermost composite before an arrow, and its end after one. */
function readState(reader: GraphReader, terminal: 'start' | 'end'): Vertex {
  const { scanner, open } = reader;
  const isTerminal = scanner.take(TERMINAL);
  const id = isTerminal
    ? `${open.at(-1)?.group.id ?? 'root'}_${terminal}`
    : scanner.expect(ID, 'a state')[1]!;
  const state = reader.mention(id);
  if (isTerminal) Object.assign(state.props, { label: terminal, shape: terminal });
  reader.readClasses(state);
  return state;
}

/** The first description is a state's label, and later ones stand under it. */
function describe(state: Vertex, text: string): void {
  if (state.props.label === undefined) state.props.label = text;
  else for (const line of text.split('\n')) addRow(state, line);
}

function readTransition(reader: GraphReader): void {
  const { scanner } = reader;
  const from = readState(reader, 'start');
  const to = scanner.take(/[^\S\n]*-->/y) && readState(reader, 'end');
  const text = reader.label(scanner.take(TEXT)?.[1]!.replace(/;\s*$/, '') ?? '');
  if (to) reader.connect(from, to, { label: text || undefined });
  else if (text) describe(from, text);
}

/** Reads what follows the word `state`, and says whether it opens a composite. */
function readDeclaration(reader: GraphReader): boolean {
  const { scanner } = reader;
  const description = scanner.take(/"([^"]*)"\s+as\s/iy)?.[1];
  const state = readState(reader, 'start');
  for (const text of [description, scanner.take(TEXT)?.[1]]) if (text) describe(state, reader.label(text));
  const kind = scanner.take(/[^\S\n]*(?:<<|\[\[)(fork|join|choice)(?:>>|\]\])/y)?.[1];
  if (kind) Object.assign(state.props, PSEUDOSTATES[kind]);
  if (!scanner.take(/\s*\{/y)) return false;
  state.props.variant = 'container';
  reader.openGroup(state);
  return true;
}

function readNote(reader: GraphReader, side: string): void {
  const { scanner } = reader;
  const state = readState(reader, 'start');
  const text = scanner.take(TEXT) ?? scanner.take(/([^]*?)\n[^\S\n]*end note\b/iy);
  if (!text) throw new MermaidSyntaxError('This note has neither a ":" with its text nor an "end note".');
  reader.addNote(text[1]!, state, side === 'left');
}

/** Reads a state diagram, as far as it can be read. */
export function readStateDiagram(scanner: Scanner, report: Report): MermaidDiagram {
  /** The number of each concurrent region within its composite. */
  const regions = new Map<Vertex | undefined, number>();

  function openRegion(reader: GraphReader, number: number, members?: Vertex[]): void {
    const region = reader.mention(`${reader.open.at(-1)!.group.id}:region${number}`);
    region.props.label = '';
    regions.set(region, number);
    reader.openGroup(region, members);
  }

  /** What stands before the first `--` of a composite turns out to be its first region. */
  function startNextRegion(reader: GraphReader): void {
    const innermost = reader.open.at(-1);
    if (!innermost) throw new MermaidSyntaxError('This "--" divides no composite state.');
    const number = regions.get(innermost.group);
    if (!number) openRegion(reader, 1, innermost.members.splice(0));
    reader.closeGroup();
    openRegion(reader, (number ?? 1) + 1);
  }

  function readStatement(reader: GraphReader): void {
    let match;
    if (scanner.take(/state[^\S\n]+(?![:-])/iy)) {
      if (readDeclaration(reader)) return;
    } else if (scanner.take(/\}/y)) {
      if (regions.has(reader.open.at(-1)?.group)) reader.closeGroup();
      reader.closeGroup();
    } else if (scanner.take(/--+(?![->])/y)) startNextRegion(reader);
    else if ((match = scanner.take(/note[^\S\n]+(left|right)[^\S\n]+of\b/iy))) readNote(reader, match[1]!);
    else if ((match = scanner.take(/note[^\S\n]+"([^"]*)"[^\S\n]+as[^\S\n]+\S+/iy)))
      reader.addNote(match[1]!, undefined);
    else if (scanner.take(/scale[^\S\n]+\d+[^\S\n]+width/y))
      scanner.report(notCarried('A scale', 'The diagram is fitted to its region.'));
    // A state without a description is drawn without the empty space anyway.
    else if (!scanner.take(/hide empty description|#.*/y) && !reader.readShared()) readTransition(reader);
    scanner.expect(END, '-->, a ":" with a text, or the end of the line');
  }

  return new GraphReader(scanner, report, {
    id: 'states',
    group: 'state',
    closer: '}',
    readStatement,
  }).read();
}
