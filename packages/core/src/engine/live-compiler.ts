import { compileStory, describeError, type Story, type Timeline, type Viewport } from '@scenewright/compiler';
import { keepUnchanged } from '../collect/keep-unchanged.ts';
import { sameValue } from '../base/same-value.ts';
import type { StorySettings } from '../collect/story-root.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import { Emitter, Signal } from '../base/signal.ts';

/** Everything that a timeline is made from. */
export interface CompilerInputs extends StorySettings {
  readonly story: Story;
  readonly viewport: Viewport;
  readonly assetsReady: boolean;
  readonly load: (url: string, mostBytes?: number) => Promise<ArrayBuffer>;
}

/** How many layouts and the like are kept, besides twice those that the story began with. */
const SPARE_CACHE_ENTRIES = 200;

function samePlugin(a: Plugin, b: Plugin | undefined, mode?: 'ignore-functions'): boolean {
  return (
    a.name === b?.name &&
    a.elements.length === b.elements.length &&
    a.elements.every((element, index) => element === b.elements[index]) &&
    sameValue(Object.keys(a.actions ?? {}), Object.keys(b.actions ?? {})) &&
    sameValue(a.options, b.options, mode)
  );
}

/** React makes new objects on every render, and the compiler tells what has changed by identity. */
function keepEqualInputs(used: CompilerInputs, now: CompilerInputs): CompilerInputs {
  const story = keepUnchanged(used.story, now.story);
  // A new function in a plugin's options is no reason to compile, but a new story must not be given the old one.
  const mode = story === used.story ? 'ignore-functions' : undefined;
  const samePlugins =
    used.plugins.length === now.plugins.length &&
    used.plugins.every((plugin, index) => samePlugin(plugin, now.plugins[index], mode));
  return {
    ...now,
    story,
    plugins: samePlugins ? used.plugins : now.plugins,
    variables: sameValue(used.variables, now.variables) ? used.variables : now.variables,
  };
}

/** Keeps a timeline in step with its inputs, compiling only what has changed. */
export class LiveCompiler {
  readonly timeline = new Signal<Timeline | undefined>(undefined);
  readonly idle = new Emitter();
  readonly cache = new Map<string, unknown>();
  busy = false;
  #wanted: CompilerInputs | undefined;
  /** The inputs of the timeline, as they were given and as they were compiled. */
  #reached: CompilerInputs | undefined;
  #used: CompilerInputs | undefined;
  #maxCached: number | undefined;
  readonly #readings: Promise<unknown>[] = [];

  /** Holds back the next compilation until something stored has been read. If that fails, the story plays without it. */
  waitFor(reading: Promise<unknown>): void {
    const warn = (error: unknown) =>
      console.warn(`What the page has stored cannot be read: ${describeError(error)}`);
    this.#readings.push(reading.catch(warn));
  }

  update(inputs: CompilerInputs): void {
    this.#wanted = inputs;
    if (!this.busy) void this.#catchUp();
  }

  /** Drops the result of a compilation that is under way. */
  cancel(): void {
    this.#wanted = undefined;
  }

  async #catchUp(): Promise<void> {
    this.busy = true;
    try {
      // React commits the story before it mounts the engine, which may have something to read.
      if (!this.timeline.value) await Promise.resolve();
      while (this.#readings.length > 0) await this.#readings.pop();
      while (this.#wanted && this.#wanted !== this.#reached) await this.#compile(this.#wanted);
    } finally {
      this.busy = false;
    }
    this.idle.emit();
  }

  async #compile(wanted: CompilerInputs): Promise<void> {
    const { cache } = this;
    const used = this.#used;
    // A resize brings the same story again, and comparing all of it would cost as much as compiling it.
    const story = used && wanted.story === this.#reached?.story ? used.story : wanted.story;
    const inputs = used ? keepEqualInputs(used, { ...wanted, story }) : wanted;
    const timeline = await compileStory(inputs.story, { ...inputs, cache, previous: this.timeline.value });
    if (!this.#wanted) return;
    this.#reached = wanted;
    this.#used = inputs;
    this.#maxCached ??= 2 * cache.size + SPARE_CACHE_ENTRIES;
    for (const key of cache.keys()) if (cache.size > this.#maxCached) cache.delete(key);
    this.timeline.set(timeline);
  }
}
