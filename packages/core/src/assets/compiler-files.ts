import type { AssetLease, Assets } from './asset-store.ts';

/** The files that composites read while compiling, held so that a recompile fetches nothing again. */
export class CompilerFiles {
  readonly #assets: Assets;
  readonly #leases = new Map<string, AssetLease<ArrayBuffer>>();

  constructor(assets: Assets) {
    this.#assets = assets;
  }

  readonly load = (url: string, mostBytes?: number): Promise<ArrayBuffer> => {
    const lease =
      this.#leases.get(url) ?? this.#assets.acquire(url, { load: (_, bytes) => bytes(), mostBytes });
    this.#leases.set(url, lease);
    return lease.loaded;
  };

  clear(): void {
    for (const lease of this.#leases.values()) lease.release();
    this.#leases.clear();
  }
}
