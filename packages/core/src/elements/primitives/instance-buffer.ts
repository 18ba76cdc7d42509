import {
  DynamicDrawUsage,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type InstancedBufferGeometry,
} from 'three';

/** Some of a geometry's attributes for each instance. Only the span that was written is uploaded. */
export class InstanceBuffer {
  data = new Float32Array(0);
  /** How many numbers an instance takes. */
  readonly stride: number;
  readonly #geometry: InstancedBufferGeometry;
  readonly #layout: Readonly<Record<string, number>>;
  #buffer: InstancedInterleavedBuffer | undefined;
  #first = 0;
  #end = 0;

  /** `layout` gives the attributes in order, and how many numbers each takes. */
  constructor(geometry: InstancedBufferGeometry, layout: Readonly<Record<string, number>>) {
    this.#geometry = geometry;
    this.#layout = layout;
    this.stride = Object.values(layout).reduce((sum, size) => sum + size);
  }

  /** Returns where in `data` to write an instance. Within a frame, write them in order. */
  open(index: number): number {
    const at = index * this.stride;
    if (this.#end === 0) this.#first = at;
    this.#end = at + this.stride;
    return at;
  }

  upload(): void {
    if (this.#end === 0) return;
    // three empties the list of ranges once it has drawn. Until then they add up.
    this.#buffer!.addUpdateRange(this.#first, this.#end - this.#first);
    this.#buffer!.needsUpdate = true;
    this.#end = 0;
  }

  reserve(capacity: number): void {
    const data = new Float32Array(capacity * this.stride);
    data.set(this.data);
    this.data = data;
    this.#buffer = new InstancedInterleavedBuffer(data, this.stride).setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries(this.#layout)) {
      this.#geometry.setAttribute(name, new InterleavedBufferAttribute(this.#buffer, size, offset));
      offset += size;
    }
  }
}
