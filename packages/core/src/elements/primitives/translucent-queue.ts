import type { Batch, Run, RunKind } from './batch.ts';
import { LOOK_SIZE } from './instance-materials.ts';
import { MATRIX_SIZE } from './placement.ts';

const INSTANCE_SIZE = MATRIX_SIZE + LOOK_SIZE;

/** Instances that are drawn as one: of them, only the surface nearest the camera shows. */
interface Layer {
  readonly members: number[];
  readonly opacity: number;
  depth: number;
}

/** Past this many draw calls, exact ordering gives way to one sorted call for each batch. */
const MAX_DRAWS = 32;

/**
 * Orders what can be seen through. Things that fade together form a layer whose depth is drawn first, so
 * that an assembly fades as a whole instead of showing its insides. Glass is sorted far to near.
 */
export class TranslucentQueue {
  data = new Float32Array(INSTANCE_SIZE * 16);
  readonly #batches: Batch[] = [];
  readonly #fades = new Map<number, Layer>();
  #layers: Layer[] = [];

  /**
   * Adds an instance, and returns where in `data` to write its matrix, then its look.
   * Those with the same `fade` (signed, to keep
   * what enters apart from what exits) form a layer; glass has none.
   */
  add(batch: Batch, depth: number, fade: number | undefined): number {
    const index = this.#batches.push(batch) - 1;
    if (index * INSTANCE_SIZE === this.data.length) {
      const larger = new Float32Array(this.data.length * 2);
      larger.set(this.data);
      this.data = larger;
    }
    let layer = fade === undefined ? undefined : this.#fades.get(fade);
    if (!layer) {
      this.#layers.push((layer = { members: [], opacity: Math.abs(fade ?? 1), depth: 0 }));
      if (fade !== undefined) this.#fades.set(fade, layer);
    }
    layer.members.push(index);
    layer.depth += (depth - layer.depth) / layer.members.length;
    return index * INSTANCE_SIZE;
  }

  /** Deals the instances out to draw calls, and empties the queue. */
  flush(): void {
    if (this.#layers.length === 0) return;
    const layers = this.#sortedLayers();
    const crowded = this.#countDraws(layers) > MAX_DRAWS;
    let order = 0;
    let open = new Map<Batch, Run>();

    const draw = (members: readonly number[], kind: RunKind, runs: Map<Batch, Run>): void => {
      for (const index of members) {
        const batch = this.#batches[index]!;
        let run = runs.get(batch);
        if (!run) runs.set(batch, (run = batch.startRun(kind, ++order / 1e6)));
        this.#copy(index * INSTANCE_SIZE, run);
      }
    };

    for (const layer of layers) {
      const needsDepth = !crowded && this.#needsDepth(layer);
      if (needsDepth) draw(layer.members, 'depthOnly', new Map());
      if (needsDepth || (!crowded && !open.has(this.#batches[layer.members[0]!]!))) open = new Map();
      draw(layer.members, 'translucent', open);
      if (needsDepth) open = new Map();
    }
    this.#layers = [];
    this.#batches.length = 0;
    this.#fades.clear();
  }

  #copy(from: number, run: Run): void {
    const index = run.add();
    const { places, looks } = run;
    const place = places.open(index);
    const look = looks.open(index);
    for (let part = 0; part < MATRIX_SIZE; part++) places.data[place + part] = this.data[from + part]!;
    for (let part = 0; part < looks.stride; part++)
      looks.data[look + part] = this.data[from + MATRIX_SIZE + part]!;
  }

  #needsDepth({ members }: Layer): boolean {
    return members.length > 1 || this.#batches[members[0]!]!.concave;
  }

  /** Far to near, except that among layers that write depth the stronger comes first: a faint one must not hide it. */
  #sortedLayers(): Layer[] {
    const layers = this.#layers.sort((a, b) => b.depth - a.depth);
    const strongestFirst = layers
      .filter((layer) => this.#needsDepth(layer))
      .sort((a, b) => b.opacity - a.opacity);
    let next = 0;
    return layers.map((layer) => (this.#needsDepth(layer) ? strongestFirst[next++]! : layer));
  }

  #countDraws(layers: readonly Layer[]): number {
    let draws = 0;
    let last: Batch | undefined;
    for (const layer of layers) {
      const batch = this.#needsDepth(layer) ? undefined : this.#batches[layer.members[0]!];
      if (!batch) draws += 2;
      else if (batch !== last) draws++;
      last = batch;
    }
    return draws;
  }
}
