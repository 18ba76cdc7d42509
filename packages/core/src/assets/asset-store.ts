import type { AssetCompression, AssetLoader } from '@scenewright/compiler';
import { COPY_TABLES, pageHas } from '../base/page-data.ts';
import { Emitter } from '../base/signal.ts';
import { download } from './download.ts';
import { gunzip } from './gunzip.ts';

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
  /** The light version that `get` gave first, where a build made one. It lasts as long as the full one. */
  getLight<Value>(url: string, loader: AssetLoader<Value>): Value | undefined;
}

interface Decoded {
  holders: number;
  value: unknown;
  light: unknown;
  readonly loaded: Promise<unknown>;
}

interface File {
  readonly abort: AbortController;
  /** By address: its own, and those of its compressed copies. */
  readonly downloads: Map<string, Promise<ArrayBuffer>>;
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
  /** The files that have nothing to show yet. Full versions wait for them. */
  readonly #arriving = new Set<Promise<unknown>>();

  acquire<Value>(url: string, loader: AssetLoader<Value>): AssetLease<Value> {
    const address = this.resolve(url);
    const file = this.#files.get(address) ?? {
      abort: new AbortController(),
      downloads: new Map<string, Promise<ArrayBuffer>>(),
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

  getLight<Value>(url: string, loader: AssetLoader<Value>): Value | undefined {
    return this.#files.get(this.resolve(url))?.decoded.get(loader)?.light as Value | undefined;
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
    const isWanted = () => file.decoded.get(loader) === decoded;
    const announce = () => isWanted() && this.changed.emit();
    const read = async (source: string) =>
      loader.load(address, () => this.#download(address, source, file, loader), signal);

    const keep = (value: unknown) => {
      if (isWanted()) Object.assign(decoded, { light: decoded.value, value });
      else loader.dispose?.(value);
      return value;
    };
    const sharpen = async (readFull: () => Promise<unknown>) => {
      await Promise.allSettled(this.#arriving);
      if (!isWanted()) return;
      keep(await readFull());
      announce();
    };

    const readCopies = async ({ format }: AssetCompression) => {
      // Without that code, the original serves as well.
      const code = await import('./load-copies.ts').catch(() => undefined);
      const copies = code?.findCopies(address, format);
      return code && copies ? code.loadCopies(address, copies, { read, sharpen, signal }) : read(address);
    };

    const { compression } = loader;
    const loaded = (compression && pageHas(COPY_TABLES) ? readCopies(compression) : read(address)).then(keep);
    const decoded: Decoded = { holders: 0, value: undefined, light: undefined, loaded };
    const settle = () => this.#arriving.delete(loaded) && announce();
    this.#arriving.add(loaded);
    // After the holders, who subscribe once this returns, have heard. They report a failure.
    queueMicrotask(() => void loaded.then(settle, settle));
    file.decoded.set(loader, decoded);
    return decoded;
  }

  /** `source` is the file's own address, or that of a copy. */
  #download(address: string, source: string, file: File, { mostBytes }: AssetLoader): Promise<ArrayBuffer> {
    const onProgress = (share: number) => {
      file.share = Math.max(file.share, share);
      this.progressed.emit();
    };
    const bytes =
      file.downloads.get(source) ?? download(source, { signal: file.abort.signal, mostBytes, onProgress });
    file.downloads.set(source, bytes);
    return source === address ? bytes : bytes.then(gunzip);
  }

  #dropIfUnused(address: string, file: File, loader: AssetLoader): void {
    const decoded = file.decoded.get(loader);
    if (decoded?.holders !== 0) return;
    file.decoded.delete(loader);
    for (const value of [decoded.value, decoded.light]) if (value !== undefined) loader.dispose?.(value);
    if (file.decoded.size > 0) return;
    file.abort.abort();
    this.#files.delete(address);
  }
}
