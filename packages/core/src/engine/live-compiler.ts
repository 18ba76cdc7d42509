import {
  compileStory,
  type Dependency,
  type Story,
  type Timeline,
  type Viewport,
} from '@scenewright/compiler';
import { sameStory, sameValue } from '../collect/same-value.ts';
import type { StorySettings } from '../collect/story-root.tsx';
import type { Plugin } from '../define-plugin.ts';
import { Emitter, Signal } from './signal.ts';

/** Everything that a timeline is made from. */
export interface CompilerInputs extends StorySettings {
  readonly story: Story;
  readonly viewport: Viewport;
  readonly assetsReady: boolean;
  readonly load: (url: string) => Promise<ArrayBuffer>;
}

const isPortrait = ({ width, height }: Viewport): boolean => height > width;

function samePlugin(a: Plugin, b: Plugin | undefined): boolean {
  return (
    a.name === b?.name &&
    a.elements.length === b.elements.length &&
    a.elements.every((element, index) => element === b.elements[index]) &&
    sameValue(Object.keys(a.actions ?? {}), Object.keys(b.actions ?? {})) &&
    sameValue(a.options, b.options, 'ignore-functions')
  );
}

function isCurrent(used: CompilerInputs, now: CompilerInputs, reads: ReadonlySet<Dependency>): boolean {
  return (
    used.inferPlugins === now.inferPlugins &&
    used.plugins.length === now.plugins.length &&
    used.plugins.every((plugin, index) => samePlugin(plugin, now.plugins[index])) &&
    (!reads.has('viewport') || sameValue(used.viewport, now.viewport)) &&
    (!reads.has('portrait') || isPortrait(used.viewport) === isPortrait(now.viewport)) &&
    (!reads.has('variables') || sameValue(used.variables, now.variables)) &&
    (!reads.has('assetsReady') || used.assetsReady === now.assetsReady) &&
    (used.story === now.story || sameStory(used.story, now.story))
  );
}

/** Keeps a timeline in step with its inputs, compiling only when one that it read has changed. */
export class LiveCompiler {
  readonly timeline = new Signal<Timeline | undefined>(undefined);
  readonly idle = new Emitter();
  readonly cache = new Map<string, unknown>();
  busy = false;
  #wanted: CompilerInputs | undefined;
  #used: CompilerInputs | undefined;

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
      for (let inputs = this.#wanted; inputs; inputs = this.#wanted) {
        const reads = this.timeline.value?.reads;
        if (this.#used && reads && isCurrent(this.#used, inputs, reads)) {
          this.#used = inputs;
          break;
        }
        const timeline = await compileStory(inputs.story, { ...inputs, cache: this.cache });
        if (!this.#wanted) break;
        this.#used = inputs;
        this.timeline.set(timeline);
      }
    } finally {
      this.busy = false;
    }
    this.idle.emit();
  }
}
