import { formatDiagnostic, type Diagnostic } from '@scenewright/compiler';
import { isAbsolute, relative } from 'node:path';
import { InputError } from './command.ts';

/** A path as a person would type it: from the working folder, if it is inside that. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path) || '.';
  return short.startsWith('..') || isAbsolute(short) ? path : short;
}

export function withShortPath(diagnostic: Diagnostic): Diagnostic {
  const { source } = diagnostic;
  return source ? { ...diagnostic, source: { ...source, file: shortPath(source.file) } } : diagnostic;
}

/** A file that cannot be read or run at all. */
export class SourceError extends InputError {
  readonly diagnostics: readonly Diagnostic[];

  constructor(...problems: Omit<Diagnostic, 'severity'>[]) {
    const diagnostics = problems.map((problem): Diagnostic => ({ ...problem, severity: 'error' }));
    super(diagnostics.map(withShortPath).map(formatDiagnostic).join('\n\n'));
    this.diagnostics = diagnostics;
    // The mistake is the user's, and our stack would only bury it in Vite's overlay.
    this.stack = '';
  }
}

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** Diagnostics as text, and then how many there are. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const total = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}.`;
  return [...diagnostics.map(withShortPath).map(formatDiagnostic), total].join('\n\n');
}

export const exitCodeOf = (diagnostics: readonly Diagnostic[]): 0 | 1 =>
  diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;

/** Prints diagnostics, if there are any, to standard error. Returns the exit code that they call for. */
export function report(diagnostics: readonly Diagnostic[]): 0 | 1 {
  if (diagnostics.length > 0) console.error(formatDiagnostics(diagnostics));
  return exitCodeOf(diagnostics);
}
