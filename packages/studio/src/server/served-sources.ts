import type { SourcePosition } from '@scenewright/compiler';
import { createHash } from 'node:crypto';
import type { WorkingCopy } from '../copy/working-copy.ts';
import type { Place } from '../protocol.ts';
import { EditError } from '../source/edit.ts';
import { parseSource, type SourceFile } from '../source/parse-source.ts';

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);

/** The last good version of each of the story's files, which is what the preview is given. */
export class ServedSources {
  readonly #copy: WorkingCopy;
  readonly #lastValid = new Map<string, SourceFile>();
  readonly #errors = new Map<string, string>();

  constructor(copy: WorkingCopy) {
    this.#copy = copy;
  }

  get files(): string[] {
    return [...this.#lastValid.keys()];
  }

  get sources(): SourceFile[] {
    return [...this.#lastValid.values()];
  }

  get broken(): string[] {
    return [...this.#errors.values()];
  }

  versionOf(file: string): string | undefined {
    const source = this.#lastValid.get(file);
    return source && digest(source.text);
  }

  /** Takes a file's present text if it is good, and gives the last that was. */
  refresh(file: string): SourceFile | undefined {
    this.#errors.delete(file);
    if (!this.#copy.owns(file)) return void this.#lastValid.delete(file);
    try {
      const text = this.#copy.read(file)[file]!;
      if (text !== this.#lastValid.get(file)?.text) this.#lastValid.set(file, parseSource(file, text));
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.#errors.set(file, error.message);
    }
    return this.#lastValid.get(file);
  }

  /** The file that a position is in. It throws unless the position is one of the text as it is now. */
  current(at: SourcePosition): SourceFile {
    if (!this.#lastValid.has(at.file))
      throw new EditError(`${at.file} is not one of the story's source files.`);
    const source = this.refresh(at.file);
    const broken = this.#errors.get(at.file);
    if (broken) throw new EditError(`${broken}. Correct it in the code first.`);
    if (!source || digest(source.text) !== (at as Place).version) {
      throw new EditError(`${at.file} has changed since the preview was drawn. Try again.`);
    }
    return source;
  }
}
