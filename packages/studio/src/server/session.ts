import { describeError, type SourcePosition } from '@scenewright/compiler';
import launchEditor from 'launch-editor';
import type { WorkingCopy } from '../copy/working-copy.ts';
import { describeIssue } from '../describe-issue.ts';
import type { Answer, Request, Status } from '../protocol.ts';
import { elementAt } from '../source/parse-source.ts';
import { writingOf } from '../source/read-elements.ts';
import { describeScene } from './describe-scene.ts';
import { publicFiles } from './public-files.ts';
import { requestSchema } from './request-schema.ts';
import { ServedSources } from './served-sources.ts';

/** Does what editors ask of a working copy, and tells them all how it stands. */
export class Session {
  readonly served: ServedSources;
  readonly listeners = new Set<(status: Status) => void>();
  /** Called with each file of which the preview should load a new version. */
  onChange: (file: string) => void = () => {};
  /** The folder whose files are served at the root. */
  publicDir = '';
  readonly #copy: WorkingCopy;
  readonly #name: string;
  #serial = 0;

  constructor(copy: WorkingCopy, name: string) {
    this.#copy = copy;
    this.#name = name;
    this.served = new ServedSources(copy);
  }

  broadcastStatus(notice?: string): Status {
    const { served } = this;
    const { unsaved, conflicts, undoLabel: undo, redoLabel: redo } = this.#copy;
    const versions = Object.fromEntries(served.files.map((file) => [file, served.versionOf(file)!]));
    const status = {
      serial: ++this.#serial,
      name: this.#name,
      versions,
      unsaved,
      conflicts,
      broken: served.broken,
      undo,
      redo,
      notice,
    };
    for (const listener of this.listeners) listener(status);
    return status;
  }

  /** `received` is a request's JSON, not yet checked. */
  answer(received: unknown): Answer<unknown> {
    const parsed = requestSchema.safeParse(received);
    if (!parsed.success) {
      const error = `The studio cannot read this request (${describeIssue(parsed.error)}). Nothing was changed.`;
      return { error, status: this.broadcastStatus() };
    }
    const request = parsed.data;
    const { served } = this;
    // Any request may be the first to meet a change on disk, which the watcher then takes for no change.
    const before = new Map(served.files.map((file) => [file, served.versionOf(file)]));
    let outcome: Omit<Answer<unknown>, 'status'>;
    try {
      outcome = { result: this.#perform(request) };
    } catch (error) {
      outcome = { error: describeError(error) };
    }
    for (const [file, version] of before) {
      if (!request.type.startsWith('describe')) served.refresh(file);
      if (served.versionOf(file) !== version) this.onChange(file);
    }
    return { ...outcome, status: this.broadcastStatus() };
  }

  #open({ file, line, column }: SourcePosition): void {
    launchEditor(`${file}:${line}:${column}`, (_, cause) => {
      const fix = 'Set LAUNCH_EDITOR to its command, such as "code", and start the studio again.';
      this.broadcastStatus(
        `Your editor could not be opened at ${file}:${line}${cause ? `: ${cause}` : '.'} ${fix}`,
      );
    });
  }

  #perform(request: Request): unknown {
    switch (request.type) {
      case 'describe':
        return request.places.map((at) => {
          const source = this.served.current(at);
          return writingOf(source, elementAt(source, at));
        });
      case 'describe-scene':
        return describeScene(this.served, request.at);
      case 'list-files':
        return publicFiles(this.publicDir);
      case 'open':
        return this.#open(request.at);
      case 'apply':
        for (const { at } of request.edits) this.served.current(at);
        return this.#copy.apply(request.label, request.edits);
      case 'resolve':
        return this.#copy.resolve(request.file, request.keep);
      case 'undo':
      case 'redo':
      case 'save':
      case 'revert':
        return this.#copy[request.type]();
    }
  }
}
