/** Some lines of the file. */
export interface Passage {
  readonly text: string;
  /** Of its first line, from 1. */
  readonly line: number;
}

/** The text after a marker such as `::right::`, or before any, under the name `default`. */
export interface SlotText extends Passage {
  readonly name: string;
}

export interface Comment extends Passage {
  /** No content follows it in its section. */
  isClosing: boolean;
}

/** A slide, or a scene of an article. */
export interface Section {
  readonly line: number;
  readonly frontMatter: Passage | undefined;
  readonly slots: readonly SlotText[];
  /** Those that start a line. They are blank in the slots. */
  readonly comments: readonly Comment[];
}

export interface SplitOptions {
  /** Any ruler ends a slide, a line of dashes under text makes a heading, and only the file has front matter. */
  readonly isMarp: boolean;
  /** A heading of one of these levels starts a slide. */
  readonly dividingLevels: readonly number[];
}

export interface SplitFile {
  readonly sections: readonly Section[];
  /** The definitions of links and footnotes, which hold in every section. */
  readonly definitions: string;
  /** What opens and never closes, and so takes the rest of the file. */
  readonly unclosed: { readonly what: string; readonly line: number } | undefined;
}

const DASHES = /^-{3,}\s*$/;
const RULER = /^([-*_])(?:\s*\1){2,}\s*$/;
const FENCE = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?=[^`]*$)|~{3,})/;
const SLOT = /^::\s*([\w-]+)\s*::\s*$/;
const DEFINITION = /^\[[^\]]+\]:\s*\S/;
const YAML_KEY = /^[a-z_][\w-]*\s*:(\s|$)/;
/** A no-break space after a marker, which pasting leaves, and which would make plain text of a heading or a list. */
const MARKER_SPACE = /(?<=^ *(?:#{1,6}|[-*+>]|\d+[.)]))\u00a0/;
/** What dashes can stand under without making a heading of it. */
const NOT_PARAGRAPH = /^\s*($|[#>|<]|[-*+]\s|\d+[.)]\s|`{3}|~{3}|\$\$)|-->\s*$/;

const isBlank = (line: string): boolean => line.trim() === '';

/** The line of the dashes that close the front matter which starts at `start`, if there is any. */
function frontMatterEnd(lines: readonly string[], start: number, opensFile: boolean): number | undefined {
  if (!opensFile && isBlank(lines[start] ?? '')) return undefined;
  let end = start;
  while (end < lines.length && !DASHES.test(lines[end]!)) end++;
  if (end === lines.length) return undefined;
  const own = lines.slice(start, end);
  // "# Title" is a comment to YAML and a slide to us, so a slide's own must start with a key or be all keys.
  const first = own.find((line) => !isBlank(line) && !line.startsWith('#'));
  if (first === undefined) return opensFile && own.every(isBlank) ? end : undefined;
  if (opensFile) return /^["']?[\w-]+["']?\s*:(\s|$)/.test(first) ? end : undefined;
  const isYaml = YAML_KEY.test(first) && (first === own[0] || !own.some(isBlank));
  return isYaml ? end : undefined;
}

/** The front matter that the file starts with. */
export function headOf(text: string): Passage | undefined {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => !isBlank(line)) + 1;
  const end = DASHES.test(lines[start - 1] ?? '') ? frontMatterEnd(lines, start, true) : undefined;
  return end === undefined ? undefined : { text: lines.slice(start, end).join('\n'), line: start + 1 };
}

/** Splits a file at its rulers. Markdown is parsed afterwards, so that a mistake stays within its section. */
export function splitSections(text: string, { isMarp, dividingLevels }: SplitOptions): SplitFile {
  const lines = text.split('\n');
  const sections: Section[] = [];
  const definitions: string[] = [];
  let unclosed: SplitFile['unclosed'];
  let slots: { name: string; line: number; lines: string[] }[] = [];
  let comments: Comment[] = [];
  let opening: Pick<Section, 'line' | 'frontMatter'> = { line: 1, frontMatter: undefined };
  let hasContent = false;

  function start(index: number, frontMatter?: Passage): void {
    slots = [{ name: 'default', line: index + 1, lines: [] }];
    comments = [];
    hasContent = false;
    opening = { line: frontMatter?.line ?? index + 1, frontMatter };
  }

  function finish(): void {
    const texts = slots.map(({ lines, ...slot }) => ({ ...slot, text: lines.join('\n') }));
    sections.push({ ...opening, slots: texts, comments });
  }

  function keep(...kept: string[]): void {
    for (const line of kept) slots.at(-1)!.lines.push(line);
    if (kept.every(isBlank)) return;
    hasContent = true;
    for (const comment of comments) comment.isClosing = false;
  }

  function endOf(what: string, from: number, isEnd: (line: string, index: number) => boolean): number {
    for (let index = from; index < lines.length; index++) if (isEnd(lines[index]!, index)) return index;
    unclosed = { what, line: from + 1 };
    return lines.length - 1;
  }

  /** Each of these reads from a line on, and returns the last line that it has read. */
  function readFence(from: number, fence: string): number {
    const closing = new RegExp(`^\\s*${fence}${fence[0]!}*\\s*$`);
    const end = endOf('code fence', from, (line, index) => index > from && closing.test(line));
    for (const line of lines.slice(from, end + 1)) keep(line);
    return end;
  }

  function readComment(from: number): number {
    const end = endOf('comment', from, (line) => line.includes('-->'));
    const [, body = '', rest = ''] = /<!--(.*?)(?:-->(.*))?$/s.exec(lines.slice(from, end + 1).join('\n'))!;
    comments.push({ text: body, line: from + 1, isClosing: true });
    for (let index = from; index < end; index++) keep('');
    // What follows it on its last line is read next.
    lines[end] = rest.trimStart();
    return end - 1;
  }

  function readRuler(at: number): number {
    finish();
    const end = isMarp ? undefined : frontMatterEnd(lines, at + 1, false);
    if (end === undefined) start(at + 1);
    else start(end + 1, { text: lines.slice(at + 1, end).join('\n'), line: at + 2 });
    return end ?? at;
  }

  function isRuler(line: string): boolean {
    if (!isMarp) return DASHES.test(line);
    return RULER.test(line) && !(DASHES.test(line) && !NOT_PARAGRAPH.test(slots.at(-1)!.lines.at(-1) ?? ''));
  }

  function readLine(index: number): number {
    const line = lines[index]!;
    const fence = FENCE.exec(line)?.[1];
    const name = SLOT.exec(line)?.[1];
    if (fence) return readFence(index, fence);
    if (/^ {0,3}<!--/.test(line)) return readComment(index);
    if (isRuler(line)) return readRuler(index);
    if (hasContent && dividingLevels.includes(/^#+(?=\s)/.exec(line)?.[0].length ?? 0)) {
      finish();
      start(index);
    }
    if (DEFINITION.test(line)) definitions.push(line);
    if (name) slots.push({ name, line: index + 2, lines: [] });
    else keep(line.replace(MARKER_SPACE, ' '));
    return index;
  }

  const head = headOf(text);
  const first = head ? lines.findIndex((line, index) => index >= head.line - 1 && DASHES.test(line)) + 1 : 0;
  start(first, head);
  for (let index = first; index < lines.length; index++) index = readLine(index);
  finish();
  return { sections, definitions: definitions.join('\n\n'), unclosed };
}
