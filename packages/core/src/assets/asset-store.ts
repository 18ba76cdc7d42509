import type { AssetLoader } from '@scenewright/compiler';
import { Emitter } from '../base/signal.ts';
import { download } from './download.ts';

/** One holder's claim on a file. */
export interface AssetLease<Value = unknown> {
  /** Rejects with the cause if the file cannot be loaded. */
  readonly loaded: Promise<Value>;
  /** When the last holder releases it, its download is aborted and its value disposed. */
  release(): void;
}

/** An engine's files. Each URL is fetched once, however many elements, loaders and plugins use it. */
export interface Assets {
  acquire<Value>(url: string, loader: AssetLoader<Value>): AssetLease<Value>;
  /** A held file's value, once it has loaded. The engine holds those of `asset` props. */
  get<Value>(url: string, loader: AssetLoader<Value>): Value | undefined;
}

interface Decoded {
  holders: number;
  value: unknown;
  readonly loaded: Promise<unknown>;
}

interface File {
  readonly abort: AbortController;
  bytes: Promise<ArrayBuffer> | undefined;
  /** How much of it has come, from 0 to 1. */
  share: number;
  readonly decoded: Map<AssetLoader, Decoded>;
}

export class AssetStore implements Assets {
  /** A file has loaded or failed. */
  readonly changed = new Emitter();
  /** More of a file has come. */
  readonly progressed = new Emitter();
  /** The URL that `/` stands for, when the site is served from a folder. */
  base: string | undefined;
  readonly #files = new Map<string, File>();

  acquire<Value>(url: string, loader: AssetLoader<Value>): AssetLease<Value> {
    const address = this.resolve(url);
    const file = this.#files.get(address) ?? {
      abort: new AbortController(),
      bytes: undefined,
      share: 0,
      decoded: new Map<AssetLoader, Decoded>(),
    };
    this.#files.set(address, file);
    const decoded = file.decoded.get(loader) ?? this.#load(address, file, loader);
    decoded.holders++;
    let held = true;
    return {
      loaded: decoded.loaded as Promise<Value>,
      release: () => {
        if (held) decoded.holders--;
        held = false;
        // Later, so that a recompile or StrictMode can take it again without a second download.
        queueMicrotask(() => this.#dropIfUnused(address, file, loader));
      },
    };
  }

  get<Value>(url: string, loader: AssetLoader<Value>): Value | undefined {
    return this.#files.get(this.resolve(url))?.decoded.get(loader)?.value as Value | undefined;
  }

  /** How much of a held file has been downloaded, from 0 to 1. */
  shareOf(url: string): number {
    return this.#files.get(this.resolve(url))?.share ?? 0;
  }

  resolve(url: string): string {
    const fromRoot = this.base !== undefined && /^\/(?!\/)/.test(url);
    return fromRoot ? this.base!.replace(/\/$/, '') + url : url;
  }

  #load(address: string, file: File, loader: AssetLoader): Decoded {
    const { signal } = file.abort;
    const onProgress = (share: number) => {
      file.share = Math.max(file.share, share);
      this.progressed.emit();
    };
    const bytes = () =>
      (file.bytes ??= download(address, { signal, mostBytes: loader.mostBytes, onProgress }));
    const isWanted = () => file.decoded.get(loader) === decoded;
    const loaded = (async () => loader.load(address, bytes, signal))().then((value) => {
      if (isWanted()) decoded.value = value;
      else loader.dispose?.(value);
      return value;
    });
    const decoded: Decoded = { holders: 0, value: undefined, loaded };
    const announce = () => isWanted() && this.changed.emit();
    // After the holders, who subscribe once this returns, have heard. They report a failure.
    queueMicrotask(() => void loaded.then(announce, announce));
    file.decoded.set(loader, decoded);
    return decoded;
  }

  #dropIfUnused(address: string, file: File, loader: AssetLoader): void {
    const decoded = file.decoded.get(loader);
    if (decoded?.holders !== 0) return;
    file.decoded.delete(loader);
    if (decoded.value !== undefined) loader.dispose?.(decoded.value);
    if (file.decoded.size > 0) return;
    file.abort.abort();
    this.#files.delete(address);
  }
}
