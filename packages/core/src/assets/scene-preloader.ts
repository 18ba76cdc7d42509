import {
  diagnose,
  placeOfState,
  type AssetUse,
  type Diagnostic,
  type Problem,
  type Timeline,
} from '@scenewright/compiler';
import { Signal } from '../base/signal.ts';
import type { AssetLease, AssetStore } from './asset-store.ts';
import { isSameProp, loadFailure, nameOfFile } from './file-error.ts';

interface Held {
  readonly use: AssetUse;
  readonly lease: AssetLease;
  settled: boolean;
  /** It has taken so long that later scenes no longer wait for it. */
  overdue: boolean;
  failure?: { readonly error: unknown } | undefined;
  readonly patience: ReturnType<typeof setTimeout>;
  withdrawDiagnostic?: (() => void) | undefined;
}

/** A scene's span shows it and the next. */
const SHOWN = [0, 1];
/** Scenes by their distance from the current one. Each turn begins when the files of those before it are in. */
const TURNS = [[0], [1], [2, -1]];

/** How much of a file's progress is its download. The rest is decoding it, and any files that it names. */
const DOWNLOAD_SHARE = 0.9;

/** A file that takes longer than this is named in a warning, until it comes. */
const PATIENCE_SECONDS = 30;

const sameFile = (a: AssetUse, b: AssetUse): boolean => a.url === b.url && a.loader === b.loader;

function delay(use: AssetUse): Problem {
  const message = `${nameOfFile(use)} is still loading after ${PATIENCE_SECONDS} seconds.`;
  const fix = 'Check its server, or make the file smaller.';
  return { code: 'asset-slow', severity: 'warning', message, fix };
}

/** Takes back what has been said of a file, and what was about to be. */
function forget(held: Held): void {
  clearTimeout(held.patience);
  held.withdrawDiagnostic?.();
  held.withdrawDiagnostic = undefined;
}

/** Loads the files of the scenes around the playhead, nearest first, and keeps them for as long as the story names them. */
export class ScenePreloader {
  /** Whether something that is being shown is still loading. */
  readonly loading = new Signal(false);
  /** How much of that has loaded, from 0 to 1, in hundredths. Each file counts alike. */
  readonly progress = new Signal(0);
  readonly #assets: AssetStore;
  readonly #report: (diagnostic: Diagnostic) => () => void;
  readonly #held = new Map<string, Held[]>();
  #timeline: Timeline | undefined;
  #index = -1;
  #isLeaving = false;

  constructor(assets: AssetStore, report: (diagnostic: Diagnostic) => () => void) {
    this.#assets = assets;
    this.#report = report;
    assets.progressed.subscribe(() => this.#measure());
  }

  /** `isLeaving`: the playhead is on its way to the next scene, whose files then wait no longer. */
  visit(timeline: Timeline, index: number, isLeaving = false): void {
    if (timeline === this.#timeline && index === this.#index && isLeaving === this.#isLeaving) return;
    if (timeline !== this.#timeline) this.#keepOnly(timeline.segments.flatMap(({ assets }) => assets));
    this.#timeline = timeline;
    this.#index = index;
    this.#isLeaving = isLeaving;
    this.#update();
  }

  /** Whether all of a scene's files have loaded or failed. */
  isSettled(sceneIndex: number): boolean {
    return this.#timeline?.segments[sceneIndex]?.assets.every((use) => this.#find(use)?.settled) ?? false;
  }

  /** Loads the files of every scene, however far. */
  loadAll(): void {
    for (const use of this.#timeline?.segments.flatMap(({ assets }) => assets) ?? [])
      if (!this.#find(use)) this.#hold(use);
  }

  clear(): void {
    this.#timeline = undefined;
    this.#keepOnly([]);
  }

  #usesAt(steps: readonly number[]): AssetUse[] {
    return steps.flatMap((step) => this.#timeline?.segments[this.#index + step]?.assets ?? []);
  }

  #find(use: AssetUse): Held | undefined {
    return this.#held.get(use.url)?.find((held) => sameFile(held.use, use));
  }

  #hold(use: AssetUse): Held {
    const held: Held = {
      use,
      lease: this.#assets.acquire(use.url, use.loader),
      settled: false,
      overdue: false,
      patience: setTimeout(() => {
        held.overdue = true;
        this.#review(use);
        this.#update();
      }, PATIENCE_SECONDS * 1000),
    };
    this.#held.set(use.url, [...(this.#held.get(use.url) ?? []), held]);
    const settle = (failure?: Held['failure']) => {
      forget(held);
      Object.assign(held, { settled: true, failure });
      this.#review(use);
      this.#update();
    };
    held.lease.loaded.then(
      () => settle(),
      (error: unknown) => settle({ error }),
    );
    return held;
  }

  /** Says once for all the files of a prop that they are slow or, when all have settled, that some have failed. */
  #review(use: AssetUse): void {
    const files = [...this.#held.values()].flat().filter((held) => isSameProp(held.use, use));
    if (files.some((held) => held.withdrawDiagnostic)) return;
    const waiting = files.findLast(({ settled }) => !settled);
    const [failed, ...others] = files.filter(({ failure }) => failure);
    const tell = (held: Held, problem: Problem) =>
      (held.withdrawDiagnostic = this.#report(diagnose(problem, placeOfState(use.state))));
    if (waiting?.overdue) tell(waiting, delay(waiting.use));
    if (!waiting && failed) tell(failed, loadFailure(failed.use, failed.failure!.error, others.length));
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
    for (const steps of this.#isLeaving ? [SHOWN, ...TURNS] : TURNS) {
      const turn = this.#usesAt(steps).map((use) => this.#find(use) ?? this.#hold(use));
      if (turn.some(({ settled, overdue }) => !settled && !overdue)) break;
    }
    this.#measure();
  }

  #measure(): void {
    const shares = new Map<string, number>();
    for (const use of this.#usesAt(SHOWN)) {
      const share = this.#find(use)?.settled ? 1 : this.#assets.shareOf(use.url) * DOWNLOAD_SHARE;
      shares.set(use.url, Math.min(share, shares.get(use.url) ?? 1));
    }
    const total = [...shares.values()].reduce((sum, share) => sum + share, 0);
    this.progress.set(shares.size > 0 ? Math.floor((total / shares.size) * 100) / 100 : 1);
    this.loading.set(total < shares.size);
  }
}
