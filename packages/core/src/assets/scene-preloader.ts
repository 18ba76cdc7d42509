import {
  describeError,
  diagnose,
  placeOfState,
  type AssetUse,
  type Diagnostic,
  type Timeline,
} from '@scenewright/compiler';
import { Signal } from '../base/signal.ts';
import type { AssetLease, Assets } from './asset-store.ts';

interface Held {
  readonly use: AssetUse;
  readonly lease: AssetLease;
  settled: boolean;
  readonly patience: ReturnType<typeof setTimeout>;
  withdrawDiagnostic?: (() => void) | undefined;
}

/** A scene's span shows it and the next. The scenes either side of those two are loaded ahead. */
const SHOWN = [0, 1];
const AHEAD = [2, -1];

/** A file that takes longer than this is named in a warning, until it comes. */
const PATIENCE_SECONDS = 30;

const sameFile = (a: AssetUse, b: AssetUse): boolean => a.url === b.url && a.loader === b.loader;

const shorten = (url: string): string => (url.startsWith('data:') ? `${url.slice(0, 40)}…` : url);

function delay({ url, state, prop }: AssetUse): Diagnostic {
  const message = `${prop}="${shorten(url)}" is still loading after ${PATIENCE_SECONDS} seconds.`;
  const fix = 'Check its server, or make the file smaller.';
  return diagnose({ code: 'asset-slow', severity: 'warning', message, fix }, placeOfState(state));
}

function failure({ url, state, prop }: AssetUse, error: unknown): Diagnostic {
  const message = `${prop}="${shorten(url)}" could not be loaded: ${describeError(error).replace(/\.$/, '')}.`;
  const fix = 'Check the URL. A file in public/ is served at the root, as "/name.ext".';
  return diagnose({ code: 'asset-failed', message, fix }, placeOfState(state));
}

/** Takes back what has been said of a file, and what was about to be. */
function forget(held: Held): void {
  clearTimeout(held.patience);
  held.withdrawDiagnostic?.();
  held.withdrawDiagnostic = undefined;
}

/** Loads the files of the scenes around the playhead, and keeps them for as long as the story names them. */
export class ScenePreloader {
  /** Whether something that is being shown is still loading. */
  readonly loading = new Signal(false);
  readonly #assets: Assets;
  readonly #report: (diagnostic: Diagnostic) => () => void;
  readonly #held = new Map<string, Held[]>();
  #shown: Held[] = [];
  #timeline: Timeline | undefined;
  #index = -1;

  constructor(assets: Assets, report: (diagnostic: Diagnostic) => () => void) {
    this.#assets = assets;
    this.#report = report;
  }

  visit(timeline: Timeline, index: number): void {
    if (timeline === this.#timeline && index === this.#index) return;
    if (timeline !== this.#timeline) this.#keepOnly(timeline.segments.flatMap(({ assets }) => assets));
    this.#timeline = timeline;
    this.#index = index;
    const holdAll = (steps: number[]) =>
      steps.flatMap((step) => timeline.segments[index + step]?.assets ?? []).map((use) => this.#hold(use));
    this.#shown = holdAll(SHOWN);
    holdAll(AHEAD);
    this.#update();
  }

  clear(): void {
    this.#timeline = undefined;
    this.#shown = [];
    this.#keepOnly([]);
  }

  #hold(use: AssetUse): Held {
    const others = this.#held.get(use.url) ?? [];
    const existing = others.find((held) => sameFile(held.use, use));
    if (existing) return existing;
    const held: Held = {
      use,
      lease: this.#assets.acquire(use.url, use.loader),
      settled: false,
      patience: setTimeout(
        () => (held.withdrawDiagnostic = this.#report(delay(use))),
        PATIENCE_SECONDS * 1000,
      ),
    };
    this.#held.set(use.url, [...others, held]);
    const settle = (diagnostic?: Diagnostic) => {
      forget(held);
      if (diagnostic && this.#held.get(use.url)?.includes(held))
        held.withdrawDiagnostic = this.#report(diagnostic);
      held.settled = true;
      this.#update();
    };
    held.lease.loaded.then(
      () => settle(),
      (error: unknown) => settle(failure(use, error)),
    );
    return held;
  }

  #keepOnly(uses: readonly AssetUse[]): void {
    const urls = new Set(uses.map(({ url }) => url));
    for (const [url, all] of this.#held) {
      if (urls.has(url)) continue;
      this.#held.delete(url);
      for (const held of all) {
        held.lease.release();
        forget(held);
      }
    }
  }

  #update(): void {
    this.loading.set(this.#shown.some(({ settled }) => !settled));
  }
}
