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
  readonly #good = new Map<string, SourceFile>();
  readonly #broken = new Map<string, string>();

  constructor(copy: WorkingCopy) {
    this.#copy = copy;
  }

  get files(): string[] {
    return [...this.#good.keys()];
  }

  get sources(): SourceFile[] {
    return [...this.#good.values()];
  }

  get broken(): string[] {
    return [...this.#broken.values()];
  }

  versionOf(file: string): string | undefined {
    const source = this.#good.get(file);
    return source && digest(source.text);
  }

  /** Takes a file's present text if it is good, and gives the last that was. */
  refresh(file: string): SourceFile | undefined {
    this.#broken.delete(file);
    if (!this.#copy.owns(file)) return void this.#good.delete(file);
    try {
      const text = this.#copy.read(file)[file]!;
      if (text !== this.#good.get(file)?.text) this.#good.set(file, parseSource(file, text));
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.#broken.set(file, error.message);
    }
    return this.#good.get(file);
  }

  /** The file that a position is in. It throws unless the position is one of the text as it is now. */
  current(at: SourcePosition): SourceFile {
    if (!this.#good.has(at.file)) throw new EditError(`${at.file} is not one of the story's source files.`);
    const source = this.refresh(at.file);
    const broken = this.#broken.get(at.file);
    if (broken) throw new EditError(`${broken}. Correct it in the code first.`);
    if (!source || digest(source.text) !== (at as Place).version) {
      throw new EditError(`${at.file} has changed since the preview was drawn. Try again.`);
    }
    return source;
  }
}
