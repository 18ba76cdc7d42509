import { describeError, type SourcePosition } from '@scenewright/compiler';
import { STUDIO_PATH, type Answer, type Request, type Status } from '../../protocol.ts';
import type { Edit } from '../../source/edit.ts';
import { labelOf, placeKey } from './outline.ts';
import { allItems, initialState, madeAt, type Question, type Reply, type State } from './state.ts';

/** One step of undo. */
export interface Command {
  readonly label: string;
  readonly edits: readonly Edit[];
  /** The JSX to warn about if it is shared. Default: that of the edits. */
  readonly reach?: readonly SourcePosition[];
  /** What to show once it is made. */
  readonly show?: () => Partial<State>;
}

/** After this the editor carries on, and the server refuses any edit that is made from an old preview. */
const CATCH_UP_MS = 120_000;

/** Whether the preview shows the files as they are now. */
export function isCurrent(state: State): boolean {
  const { status, preview } = state;
  if (!status || !preview || preview.engine.compiler.busy) return false;
  return allItems(state).every(({ at }) => !at || status.versions[at.file] === at.version);
}

/** The editor's state, and the one way by which it changes the story. */
export class Store {
  state: State = initialState;
  readonly #listeners = new Set<(before: State) => void>();
  readonly #acknowledged = new Set<string>();
  #queue = Promise.resolve();

  readonly subscribe = (listener: (before: State) => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(changes: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...changes };
    for (const listener of [...this.#listeners]) listener(before);
  }

  /** Starts to follow the server's status. */
  listen(): void {
    const events = new EventSource(`${STUDIO_PATH}status${location.search}`);
    events.onmessage = ({ data }: MessageEvent<string>) => this.#adopt(JSON.parse(data) as Status);
    events.onerror = () => this.set({ status: undefined });
  }

  async send<Result>(request: Request): Promise<Answer<Result>> {
    const response = await fetch(`${STUDIO_PATH}request${location.search}`, {
      method: 'POST',
      body: JSON.stringify(request),
    });
    if (!response.ok) throw new Error(await response.text());
    const answer = (await response.json()) as Answer<Result>;
    this.#adopt(answer.status);
    return answer;
  }

  /** Sends a request, and throws if it is refused. */
  async resultOf<Result>(request: Request): Promise<Result> {
    const { error, result } = await this.send<Result>(request);
    if (error) throw new Error(error);
    return result!;
  }

  /** Counts work that is no command while it lasts, and shows its failure. */
  watch(work: Promise<unknown>): void {
    this.set({ awaited: this.state.awaited + 1 });
    void work
      .catch((error: unknown) => this.set({ notice: describeError(error) }))
      .finally(() => this.set({ awaited: this.state.awaited - 1 }));
  }

  async listFiles(): Promise<void> {
    this.set({ files: await this.resultOf<string[]>({ type: 'list-files' }) });
  }

  /** Sends a request in its turn. */
  request(request: Request): void {
    this.#enqueue(async () => {
      const aside = await this.resultOf<string | undefined>(request);
      this.set({ notice: aside && `The other version is in ${aside}.` });
    });
  }

  /** Makes a command in its turn, from the state as the commands before it have left it. */
  run(make: (state: State) => Command | undefined | Promise<Command | undefined>): void {
    this.#enqueue(async () => {
      const command = await make(this.state);
      if (!command || !(await this.#confirmShared(command))) return;
      await this.resultOf({ type: 'apply', label: command.label, edits: command.edits });
      await this.#caughtUp();
      this.set({ ...command.show?.(), notice: undefined });
    });
  }

  ask(question: Omit<Question, 'answer'>): Promise<Reply | undefined> {
    return new Promise((resolve) => {
      const answer = (reply: Reply | undefined) => {
        this.set({ question: undefined });
        resolve(reply);
      };
      this.set({ question: { ...question, answer } });
    });
  }

  #adopt(status: Status): void {
    if (status.serial > (this.state.status?.serial ?? 0)) this.set({ status });
    if (status.notice) this.set({ notice: status.notice });
  }

  #enqueue(work: () => Promise<void>): void {
    this.set({ pending: this.state.pending + 1 });
    this.#queue = this.#queue
      .then(async () => {
        // A story that throws as it loads stays behind, and must not hold up Undo or Save.
        const wasCurrent = isCurrent(this.state);
        await work();
        if (wasCurrent) await this.#caughtUp();
      })
      .catch((error: unknown) => this.set({ notice: describeError(error) }))
      .finally(() => {
        if (this.state.pending === 1) this.state.preview?.showDrafts([]);
        this.set({ pending: this.state.pending - 1 });
      });
  }

  #caughtUp(): Promise<void> {
    // A story that has thrown will not catch up, and must not hold up Undo.
    const isOver = () => isCurrent(this.state) || (!this.state.preview && this.state.failure !== undefined);
    if (isOver()) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = () => {
        clearTimeout(timer);
        stop();
        resolve();
      };
      const timer = setTimeout(finish, CATCH_UP_MS);
      const stop = this.subscribe(() => isOver() && finish());
    });
  }

  /** Asks, once for each element, before changing JSX that makes more than one. */
  async #confirmShared({ edits, reach = edits.map(({ at }) => at) }: Command): Promise<boolean> {
    const shared = [...new Set(reach.map(placeKey))]
      .map((key) => madeAt(this.state, key))
      .filter((items) => items.length > 1 && !this.#acknowledged.has(items[0]!.id || items[0]!.sceneId));
    if (shared.length === 0) return true;
    const reply = await this.ask({
      title: 'This JSX is shared',
      text: 'It is written once, in a loop, a constant or a component, and the edit will change all of these.',
      list: shared.flat().map((item) => (item.parent ? `${item.sceneId} › ${labelOf(item)}` : item.sceneId)),
      choices: ['Change them all'],
    });
    if (reply) for (const [first] of shared) this.#acknowledged.add(first!.id || first!.sceneId);
    return reply !== undefined;
  }
}
