import { limits } from '../../expand/read-scene.ts';
import { TooLargeError, type MermaidDiagram, type Props, type Report } from '../mermaid-diagram.ts';
import { readDirection } from '../read-direction.ts';
import { readLabel } from '../read-label.ts';
import { MermaidSyntaxError, type Scanner } from '../scanner.ts';
import { diagramOf } from './graph-elements.ts';
import type { Edge, MermaidGraph, Vertex } from './mermaid-graph.ts';
import { applyDecorations, type Decoration } from './read-decorations.ts';

/** The diagram itself and a node take two of the 64 levels of a story. */
const MAX_DEPTH = 62;

/** A keyword may also be a node's id, and then a link, a colon or an `&` follows it. */
const DECORATION =
  /(classDef|class|style|linkStyle|click)[^\S\n]+(?![-=~&<:{]|[xo]--)((?:[^\s,;]+,[^\S\n]*)*[^\s,;]+)[^\S\n]+((?:"[^"\n]*"|;(?=[^\S\n]*[a-z-]+[^\S\n]*:[^:])|[^\n;%]|%(?!%))+)/y;
const CLASS = /:::((?:[^\s"&(),:;<=>@[\]{|}~-]|-(?![->.]))+)/uy;

/** The words of one kind of diagram, for its diagnostics. */
export interface Grammar {
  /** The id of the diagram in an imported story. */
  readonly id: string;
  /** What it calls a group, and what closes one. */
  readonly group: string;
  readonly closer: string;
  /** Reads one statement, up to its end. */
  readonly readStatement: (reader: GraphReader) => void;
}

/** A group whose end has not been read yet. */
export interface OpenGroup {
  readonly group: Vertex;
  readonly line: number;
  readonly members: Vertex[];
}

/** What flowcharts and state, class and entity-relationship diagrams share: a graph that grows as it is read. */
export class GraphReader {
  readonly graph: MermaidGraph = { direction: 'top-down', vertices: new Map(), edges: [] };
  readonly decorations: Decoration[] = [];
  /** From the outermost in. */
  readonly open: OpenGroup[] = [];
  readonly scanner: Scanner;
  readonly #report: Report;
  readonly #grammar: Grammar;
  #notes = 0;

  constructor(scanner: Scanner, report: Report, grammar: Grammar) {
    this.scanner = scanner;
    this.#report = report;
    this.#grammar = grammar;
  }

  /** The vertex with this id, which is made at its first mention. */
  mention(id: string): Vertex {
    const { vertices } = this.graph;
    const vertex = vertices.get(id) ?? { id, isGroup: false, props: {}, classes: [], styles: [] };
    if (vertices.set(id, vertex).size > limits.nodes) throw new TooLargeError(`${limits.nodes} nodes`);
    this.open.at(-1)?.members.push(vertex);
    return vertex;
  }

  connect(from: Vertex, to: Vertex, props: Props, id?: string): Edge {
    const edge = { from, to, id, props: { ...props }, classes: [], styles: [] };
    if (this.graph.edges.push(edge) > limits.edges) throw new TooLargeError(`${limits.edges} edges`);
    return edge;
  }

  /** A note is a node of its own, tied to what it is about. `before` puts it in the rank before that. */
  addNote(written: string, about: Vertex | undefined, before = false): void {
    const note = this.mention(`note:${++this.#notes}`);
    Object.assign(note.props, { label: '', shape: 'document', sublabel: this.label(written) });
    if (about)
      this.connect(before ? note : about, before ? about : note, { style: 'dotted', arrowEnd: 'none' });
  }

  label(written: string): string {
    return readLabel(written, this.scanner.report).label;
  }

  openGroup(group: Vertex, members: Vertex[] = []): void {
    group.isGroup = true;
    this.open.push({ group, line: this.scanner.line, members });
    if (this.open.length > MAX_DEPTH) throw this.#tooDeep();
  }

  /** As in Mermaid, a node belongs to the first group to end that mentions it. */
  closeGroup(): void {
    const { group: name, closer } = this.#grammar;
    const closed = this.open.pop();
    if (!closed) throw new MermaidSyntaxError(`This "${closer}" has no ${name}.`);
    const around = new Set(this.open.map((outer) => outer.group));
    for (let outer: Vertex | undefined = closed.group; outer; outer = outer.parent) around.add(outer);
    for (const member of closed.members) if (!around.has(member)) member.parent ??= closed.group;
  }

  /** Reads any `:::name` that comes next. */
  readClasses(vertex: Vertex): void {
    for (let match; (match = this.scanner.take(CLASS));) vertex.classes.push(match[1]!);
  }

  /** Reads a direction, an accessible title or a style, if one comes next. */
  readShared(): boolean {
    const { scanner, graph } = this;
    const { line } = scanner;
    let match;
    if ((match = scanner.take(/direction[^\S\n]+(\w+)/y))) {
      const owner = this.open.at(-1)?.group ?? graph;
      owner.direction = readDirection(match[1]!, scanner) ?? owner.direction;
    } else if ((match = scanner.take(/acc(Title|Descr)\s*(?::(.*)|\{([^}]*)\})/y))) {
      const text = (match[2] ?? match[3]!).replace(/\s+/g, ' ').trim();
      graph[match[1] === 'Title' ? 'title' : 'description'] ??= text;
    } else if ((match = scanner.take(DECORATION))) {
      const names = graph.vertices.has(match[2]!) ? [match[2]!] : match[2]!.split(/,\s*/);
      this.decorations.push({ keyword: match[1]!, names, text: match[3]!.trim(), line });
    }
    return match !== null;
  }

  /** Reads every statement. One that is not Mermaid is reported, and the rest of its line is passed over. */
  read(): MermaidDiagram {
    const { scanner, graph } = this;
    const { id, group: name, closer, readStatement } = this.#grammar;
    while (scanner.take(/(?:[\s;]+|%%.*)*/y) && !scanner.done) scanner.attempt(() => readStatement(this));
    for (let last; (last = this.open.at(-1)); this.closeGroup()) {
      const message = `The ${name} "${last.group.id}" has no "${closer}", and is taken to reach the end of the file.`;
      this.#report(last.line, {
        code: 'mermaid-syntax',
        message,
        fix: `Add "${closer}" after its last line.`,
      });
    }
    for (const vertex of graph.vertices.values()) {
      let depth = 0;
      for (let outer: Vertex | undefined = vertex; outer; outer = outer.parent)
        depth += Number(outer.isGroup);
      if (depth > MAX_DEPTH) throw this.#tooDeep();
    }
    applyDecorations(graph, this.decorations, this.#report);
    return diagramOf(graph, id);
  }

  #tooDeep(): TooLargeError {
    return new TooLargeError(`${MAX_DEPTH} ${this.#grammar.group}s one inside another`);
  }
}
