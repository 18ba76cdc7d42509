import type { Problem } from '@scenewright/core';
import type { Report } from './mermaid-diagram.ts';

/** A statement that is not Mermaid. The rest of the file is still read. */
export class MermaidSyntaxError extends Error {}

/** A place in a diagram's text, which moves forward as patterns match. */
export class Scanner {
  line = 1;
  #at = 0;
  readonly #text: string;
  readonly #report: Report;

  constructor(text: string, report: Report) {
    this.#text = text;
    this.#report = report;
  }

  get done(): boolean {
    return this.#at >= this.#text.length;
  }

  /** Matches a sticky pattern here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text);
  }

  /** Matches a sticky pattern here, and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (!match) return null;
    this.#at += match[0].length;
    this.line += match[0].split('\n').length - 1;
    return match;
  }

  /** As `take`, for what must come next. */
  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(what);
  }

  /** Gives up on this statement, as `what` does not come next. */
  fail(what: string): never {
    const rest = this.peek(/.{0,40}/uy)![0].trim();
    throw new MermaidSyntaxError(`Expected ${what}, got ${rest ? `"${rest}"` : 'the end of the line'}.`);
  }

  /** Reads something. If it is not Mermaid, that is reported and what matches `rest` is passed over. */
  attempt(read: () => void, rest = /.*/y): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof MermaidSyntaxError)) throw error;
      const fix = 'The rest of this line is left out. Put text that has brackets or other signs in "quotes".';
      this.report({ code: 'mermaid-syntax', message: error.message, fix });
      this.take(rest);
    }
  }

  readonly report = (problem: Problem, line = this.line): void => this.#report(line, problem);
}
