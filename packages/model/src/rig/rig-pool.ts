import type { Object3D } from 'three';
import type { ModelFile } from '../decode/decode-model.ts';
import { Rig } from './rig.ts';

/** Rigs keep no history, so any will do for any element: there are only as many as are ever seen at once. */
export class RigPool {
  readonly #home: Object3D;
  readonly #rigs = new Map<ModelFile, { all: Rig[]; taken: number }>();

  /** Spare rigs wait, hidden, under `home`. */
  constructor(home: Object3D) {
    this.#home = home;
  }

  has(file: ModelFile): boolean {
    return this.#rigs.has(file);
  }

  /** One of a file's rigs, if it has any, without taking it. */
  peek(file: ModelFile): Rig | undefined {
    return this.#rigs.get(file)?.all[0];
  }

  take(file: ModelFile): Rig {
    const stock = this.#rigs.get(file) ?? { all: [], taken: 0 };
    this.#rigs.set(file, stock);
    const rig = (stock.all[stock.taken++] ??= new Rig(file));
    this.#home.add(rig.root);
    rig.root.visible = true;
    return rig;
  }

  releaseAll(): void {
    for (const stock of this.#rigs.values()) {
      for (const { root } of stock.all.slice(0, stock.taken)) {
        this.#home.add(root);
        root.visible = false;
      }
      stock.taken = 0;
    }
  }

  /** Disposes of the rigs of every other file. */
  keepOnly(files: ReadonlySet<ModelFile>): void {
    this.releaseAll();
    for (const [file, { all }] of this.#rigs) {
      if (files.has(file)) continue;
      for (const rig of all) rig.dispose();
      this.#rigs.delete(file);
    }
  }
}
