import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { applyEdits } from '../source/apply-edits.ts';
import { EditError, type Edit, type Sources } from '../source/edit.ts';
import { readStoredCopy, writeStoredCopy, type UnsavedFile } from './stored-copy.ts';
import { encode, readIfText, readTextFile, writeAtomically, writeBeside } from './text-file.ts';

interface Step {
  readonly label: string;
  readonly before: Sources;
  readonly after: Sources;
}

const MAX_STEPS = 1000;

const diskText = (file: string): string | undefined => readIfText(file)?.text;

/** The source files in a folder, with edits that reach the disk only on `save`. Paths may start from that folder. */
export class WorkingCopy {
  readonly #folder: string;
  readonly #store: string | undefined;
  #unsaved: Map<string, UnsavedFile>;
  #undoSteps: Step[] = [];
  #redoSteps: Step[] = [];

  /** With a `store`, the unsaved edits are kept in that file, and taken up from it. */
  constructor(folder: string, { store }: { readonly store?: string } = {}) {
    this.#folder = realpathSync(folder);
    this.#store = store;
    const mayEdit = (file: string) => this.#realPath(file) === file && this.#isSource(file);
    this.#unsaved = store ? readStoredCopy(store, mayEdit) : new Map<string, UnsavedFile>();
  }

  /** The files whose edits are not on disk. */
  get unsaved(): string[] {
    return [...this.#unsaved].filter(([file, { text }]) => diskText(file) !== text).map(([file]) => file);
  }

  /** The unsaved files that have also changed on disk. `save` refuses until each is resolved. */
  get conflicts(): string[] {
    return this.unsaved.filter((file) => diskText(file) !== this.#unsaved.get(file)!.base.text);
  }

  /** The label of the step that `undo` would take back. */
  get undoLabel(): string | undefined {
    return this.#undoSteps.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#redoSteps.at(-1)?.label;
  }

  /** Whether a path, with its links resolved, is a source file in the folder. No other is read or written. */
  owns(path: string): boolean {
    const file = this.#realPath(path);
    return this.#isSource(file) && (existsSync(file) || this.#unsaved.has(file));
  }

  /** The text of some files, edits included, by the paths given. */
  read(...paths: string[]): Sources {
    return Object.fromEntries(paths.map((path) => [path, this.#textOf(this.#ownedPath(path))]));
  }

  /** Makes some edits as one step. */
  apply(label: string, edits: readonly Edit[]): void {
    const real = edits.map((edit) => ({
      ...edit,
      at: { ...edit.at, file: this.#ownedPath(edit.at.file) },
      ...(edit.type === 'move' && { sibling: { ...edit.sibling, file: this.#ownedPath(edit.sibling.file) } }),
    }));
    const before = this.read(...new Set(real.map(({ at }) => at.file)));
    this.#record({ label, before, after: applyEdits(before, real) });
  }

  undo(): void {
    this.#replayStep(this.#undoSteps, this.#redoSteps, 'after', 'before');
  }

  redo(): void {
    this.#replayStep(this.#redoSteps, this.#undoSteps, 'before', 'after');
  }

  /** Drops the unsaved edits. It is a step like any other, so `undo` brings them back. */
  revert(): void {
    const [conflict] = this.conflicts;
    if (conflict) throw new EditError(`${conflict} has changed on disk. Choose which version to keep first.`);
    const after = Object.fromEntries(this.unsaved.map((file) => [file, diskText(file)!]));
    this.#record({ label: 'Revert', before: this.read(...this.unsaved), after });
  }

  save(): void {
    const [conflict] = this.conflicts;
    if (conflict)
      throw new EditError(
        `${conflict} has changed on disk, so nothing was saved. Choose which version to keep.`,
      );
    const bytesOf = (file: string) => encode(this.#textOf(file), readTextFile(file).encoding);
    writeAtomically(new Map(this.unsaved.map((file) => [this.#ownedPath(file), bytesOf(file)])));
    this.#setUnsaved(new Map());
  }

  /** Settles a conflict. The version that is not kept goes to a new file beside it, whose path is returned. */
  resolve(path: string, keep: 'mine' | 'disk'): string | undefined {
    const file = this.#ownedPath(path);
    if (!this.conflicts.includes(file)) throw new EditError(`${file} is not in conflict.`);
    const { base, text } = this.#unsaved.get(file)!;
    const mine = encode(text, (readIfText(file) ?? base).encoding);
    // As bytes, since the disk's version may no longer be text.
    const other = keep === 'disk' ? mine : existsSync(file) ? readFileSync(file) : undefined;
    const otherPath = other && writeBeside(file, keep === 'mine' ? 'disk' : 'studio', other);
    if (keep === 'mine') writeAtomically(new Map([[file, mine]]));
    this.#setUnsaved(new Map([...this.#unsaved].filter(([name]) => name !== file)));
    return otherPath;
  }

  /** Whether a real path is, or could be, one of the folder's source files. */
  #isSource(file: string): boolean {
    const inner = relative(this.#folder, file);
    const isInside =
      !isAbsolute(inner) && !inner.split(sep).some((part) => part === '..' || part === 'node_modules');
    return isInside && /\.[cm]?[jt]sx?$/.test(file) && (!existsSync(file) || statSync(file).isFile());
  }

  #realPath(path: string): string {
    const file = resolve(this.#folder, path);
    if (existsSync(file)) return realpathSync(file);
    // A deleted file may be written again, through a folder that has become a link.
    return resolve(this.#realPath(resolve(file, '..')), relative(resolve(file, '..'), file));
  }

  #ownedPath(path: string): string {
    if (!this.owns(path))
      throw new EditError(`${path} is not a source file in ${this.#folder}, so it cannot be edited here.`);
    return this.#realPath(path);
  }

  #textOf(file: string): string {
    return this.#unsaved.get(file)?.text ?? readTextFile(file).text;
  }

  #record(step: Step): void {
    if (Object.keys(step.after).every((file) => step.after[file] === step.before[file])) return;
    this.#setTexts(step.after);
    this.#undoSteps = [...this.#undoSteps.slice(1 - MAX_STEPS), step];
    this.#redoSteps = [];
  }

  #replayStep(from: Step[], to: Step[], expected: 'before' | 'after', wanted: 'before' | 'after'): void {
    const step = from.at(-1);
    if (!step) return;
    const changed = Object.keys(step[expected]).find((file) => this.#textOf(file) !== step[expected][file]);
    if (changed)
      throw new EditError(
        `${changed} has been changed outside the studio since "${step.label}", and that change would be lost.`,
      );
    this.#setTexts(step[wanted]);
    to.push(from.pop()!);
  }

  #setTexts(texts: Sources): void {
    const next = new Map(this.#unsaved);
    for (const [file, text] of Object.entries(texts)) {
      const base = this.unsaved.includes(file) ? next.get(file)!.base : readTextFile(file);
      if (text === diskText(file)) next.delete(file);
      else next.set(file, { base, text });
    }
    this.#setUnsaved(next);
  }

  #setUnsaved(unsaved: Map<string, UnsavedFile>): void {
    if (this.#store) writeStoredCopy(this.#store, unsaved);
    this.#unsaved = unsaved;
  }
}
