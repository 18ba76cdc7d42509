import type { ElementDefinition, LiveElement } from '@scenewright/compiler';
import type { Group } from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { Batch } from './batch.ts';
import { MapTextures, type MapTexture } from './map-textures.ts';
import { shapeMeshes, type ShapeMesh, type ShapeName } from './shape-meshes.ts';

/** The most of one shape in any scene that gets each level of detail above the lowest. */
const MAX_FOR_DETAIL = [600, 60];

interface Choice {
  readonly batch: Batch;
  readonly hasAlpha: boolean;
}

/** A view's batches, one for each shape and pair of images. */
export class Batches {
  readonly #stage: Stage;
  readonly #root: Group;
  readonly #textures: MapTextures;
  readonly #meshes = new Map<string, ShapeMesh>();
  readonly #batches = new Map<string, Batch>();
  readonly #details = new Map<ElementDefinition, number>();
  /** Draws nothing. It keeps the shaders compiled, whichever batches come and go. */
  readonly #primer: Batch;
  /** The choice for each shape with no image, during one `reassign`. */
  readonly #plain = new Map<ElementDefinition, Choice>();
  #unused = new Set<string>();

  constructor(stage: Stage, root: Group) {
    this.#stage = stage;
    this.#root = root;
    this.#textures = new MapTextures(stage);
    this.#primer = this.#create('Plane', 0, this.#textures.none, this.#textures.none);
    this.#primer.startRun('translucent', 0);
    this.#primer.upload();
  }

  /** Detail is chosen for the whole story, so that a shape never changes as others come and go. */
  prepare(): void {
    this.#textures.prepare();
    this.#details.clear();
    for (const { states } of this.#stage.timeline.segments) {
      const counts = new Map<ElementDefinition, number>();
      for (const { definition } of states.values()) counts.set(definition, (counts.get(definition) ?? 0) + 1);
      for (const [definition, count] of counts) {
        const detail = MAX_FOR_DETAIL.filter((most) => count <= most).length;
        this.#details.set(definition, Math.min(detail, this.#details.get(definition) ?? detail));
      }
    }
  }

  /** Runs `assign`, which calls `batchFor`, and then frees the batches that it did not ask for. */
  reassign<Result>(assign: () => Result): Result {
    this.#unused = new Set(this.#batches.keys());
    this.#plain.clear();
    const result = assign();
    for (const key of this.#unused) {
      this.#batches.get(key)!.dispose();
      this.#batches.delete(key);
    }
    return result;
  }

  batchFor(element: LiveElement): Choice {
    const { definition, from, to } = element;
    if (from?.props.map !== undefined || to?.props.map !== undefined) return this.#choose(element);
    if (!this.#plain.has(definition)) this.#plain.set(definition, this.#choose(element));
    return this.#plain.get(definition)!;
  }

  #choose({ definition, from, to }: LiveElement): Choice {
    const before = this.#textures.get((from ?? to)!.props.map);
    const after = this.#textures.get((to ?? from)!.props.map);
    const detail = this.#details.get(definition)!;
    const key = `${definition.name} ${detail} ${before.texture.id} ${after.texture.id}`;
    let batch = this.#batches.get(key);
    if (!batch)
      this.#batches.set(key, (batch = this.#create(definition.name as ShapeName, detail, before, after)));
    this.#unused.delete(key);
    return { batch, hasAlpha: before.hasAlpha || after.hasAlpha };
  }

  begin(mix: number): void {
    const { texture: none } = this.#textures.none;
    for (const batch of this.#batches.values()) {
      const { mapFrom, mapTo, mapMix } = batch.maps;
      // Below zero, the shader skips the images.
      mapMix.value = mapFrom.value === none && mapTo.value === none ? -1 : mix;
      batch.begin();
    }
  }

  upload(): void {
    for (const batch of this.#batches.values()) batch.upload();
  }

  dispose(): void {
    for (const part of [this.#primer, ...this.#batches.values(), this.#textures]) part.dispose();
  }

  #create(name: ShapeName, detail: number, before: MapTexture, after: MapTexture): Batch {
    const shape = this.#meshes.get(name + detail) ?? shapeMeshes[name](detail);
    this.#meshes.set(name + detail, shape);
    const maps = {
      mapFrom: { value: before.texture },
      mapTo: { value: after.texture },
      mapMix: { value: -1 },
    };
    return new Batch(this.#root, shape, name === 'Torus', maps);
  }
}
