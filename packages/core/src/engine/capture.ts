import type { ReactNode } from 'react';
import { Emitter, Signal } from '../base/signal.ts';

/** The progress and the time of one picture of an export. */
export interface Shot {
  readonly progress: number;
  /** In seconds. */
  readonly clock: number;
  /** `"print"` prefers vectors. A `"rehearsal"` is never seen, and so skips WebGL. Default `"picture"`. */
  readonly purpose?: 'picture' | 'print' | 'rehearsal' | undefined;
}

/** What a scene offers an export besides its picture. */
export interface SceneCues {
  /** Where it rests before its first step and after each, as progress through its span. */
  readonly stops: readonly number[];
  readonly notes?: ReactNode;
  /** The stop at which a link or a search shows this element of the scene. Default 0. */
  readonly stopFor?: ((element: Element) => number) | undefined;
}

export type CueReader = (sceneIndex: number) => SceneCues | undefined;

/** What an export asks of an engine, and what the story tells the export. */
export class Capture {
  /** From the first shot on, nothing else moves the engine. */
  readonly shot = new Signal<Shot | undefined>(undefined);
  readonly printing = new Signal(false);
  /** Emits the sheet made for the browser's Print, whose children are the scenes' pictures in order. */
  readonly printSheets = new Emitter<HTMLElement>();
  readonly #cueReaders = new Set<CueReader>();

  freezeAt(shot: Shot): void {
    this.printing.set(shot.purpose === 'print');
    this.shot.set(shot);
  }

  /** Returns the function that removes it. */
  addCueReader(read: CueReader): () => void {
    this.#cueReaders.add(read);
    return () => void this.#cueReaders.delete(read);
  }

  cuesOf(sceneIndex: number): SceneCues | undefined {
    return [...this.#cueReaders].map((read) => read(sceneIndex)).find(Boolean);
  }
}
