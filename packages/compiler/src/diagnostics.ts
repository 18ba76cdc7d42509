import { distance } from 'fastest-levenshtein';

/** A place in a source file. Lines and columns count from 1. */
export interface SourcePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A mistake in a story, as data. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly sceneId?: string | undefined;
  readonly elementId?: string | undefined;
  readonly fix: string;
  readonly source?: SourcePosition | undefined;
}

/** A diagnostic that does not know its place yet. It is an error unless it says otherwise. */
export interface Problem {
  readonly code: string;
  readonly severity?: Diagnostic['severity'];
  readonly message: string;
  readonly fix: string;
  /** The line of its element's file, where that is not the element's first. */
  readonly line?: number | undefined;
}

/** An element and its ancestors, up to the scene. */
export interface Place {
  readonly name: string;
  readonly id: string | undefined;
  readonly source: SourcePosition | undefined;
  readonly parent: Place | undefined;
}

const LONGEST_PATH = 6;

/** Ties a problem to its place: `Scene "intro" > Box "lid": ...`. */
export function diagnose(problem: Problem, place?: Place): Diagnostic {
  const path: Place[] = [];
  for (let step = place; step; step = step.parent) path.unshift(step);
  const scene = path[0]?.name === 'Scene' ? path[0] : undefined;
  const elements = scene ? path.slice(1) : path;
  const names = path.map(({ name, id }) => (id === undefined ? name : `${name} "${id}"`));
  if (names.length > LONGEST_PATH) names.splice(2, names.length - 4, '…');
  const source = path.findLast((step) => step.source)?.source;
  return {
    code: problem.code,
    severity: problem.severity ?? 'error',
    message: place ? `${names.join(' > ')}: ${problem.message}` : problem.message,
    sceneId: scene?.id,
    elementId: elements.length > 0 ? elements.map(({ name, id }) => id ?? name).join('/') : undefined,
    fix: problem.fix,
    source: source && problem.line ? { ...source, line: problem.line } : source,
  };
}

/** A diagnostic as three lines of text: where and what, the message, and the fix. */
export function formatDiagnostic({ source, severity, code, message, fix }: Diagnostic): string {
  const where = source ? `${source.file}:${source.line}  ` : '';
  return `${where}${severity}  ${code}\n${message}\n${fix}`;
}

const MAX_LISTED = 12;

/** A fix for a wrong name: the nearest of `names` when one is close, otherwise the list. */
export function suggest(wrong: string, names: Iterable<string>): string {
  const ranked = Array.from(names, (name) => ({
    name,
    apart: distance(wrong.toLowerCase(), name.toLowerCase()),
  })).sort((a, b) => a.apart - b.apart);
  const [nearest] = ranked;
  if (!nearest) return 'Remove it: there is nothing that it could name.';
  if (nearest.apart <= Math.min(wrong.length - 1, Math.max(2, wrong.length / 3))) {
    return `Did you mean "${nearest.name}"?`;
  }
  const listed = ranked.slice(0, MAX_LISTED).map(({ name }) => `"${name}"`);
  return `Use one of ${listed.join(', ')}${ranked.length > MAX_LISTED ? ', …' : '.'}`;
}

/** A short, safe rendering of any value, for "got ...". */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 1) return '…';
  const inner = (item: unknown) => describeValue(item, depth + 1);
  if (Array.isArray(value))
    return `[${value.slice(0, 6).map(inner).join(', ')}${value.length > 6 ? ', …' : ''}]`;
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (type !== 'Object') return `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
  const entries = Object.entries(value);
  const shown = entries.slice(0, 6).map(([key, item]) => `${key}: ${inner(item)}`);
  return `{ ${shown.join(', ')}${entries.length > 6 ? ', …' : ''} }`;
}

/** The message of whatever was thrown. */
export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : describeValue(error);
}
