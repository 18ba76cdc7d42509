import { clamp01, mixOf, type ElementDefinition, type Frame, type LiveElement } from '@scenewright/compiler';
import type { Group } from 'three';
import { sameValue } from '../../base/same-value.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { isExtruder } from '../extruded/extrusion.ts';
import type { Piece } from '../extruded/pieces.ts';
import { NormalMaps } from '../materials/normal-maps.ts';
import { Batch } from './batch.ts';
import { finishOf, isPlain, type Finish } from './finish.ts';
import { MapTextures, type MapTexture } from './map-textures.ts';
import { sizeWriters } from './placement.ts';
import { shapeMeshes, type ShapeMesh, type ShapeName } from './shape-meshes.ts';

/** The most of one shape in any scene that gets each level of detail above the lowest. */
const MAX_FOR_DETAIL = [600, 60];

interface Choice {
  readonly batch: Batch;
  readonly hasAlpha: boolean;
}

/** A view's batches, one for each shape, pair of images and finish. */
export class Batches {
  readonly #stage: Stage;
  readonly #root: Group;
  readonly #textures: MapTextures;
  readonly #normalMaps: NormalMaps;
  readonly #meshes = new Map<string, ShapeMesh>();
  readonly #batches = new Map<string, Batch>();
  readonly #details = new Map<ElementDefinition, number>();
  /** The ids of shapes whose triangles show in some scene. The finest mesh would be a blur of them. */
  readonly #coarse = new Set<string>();
  /** One for each set of layers. They draw nothing, and keep the shaders compiled whichever batches come and go. */
  readonly #primers = new Map<string | undefined, Batch>();
  /** The choice for each shape with no image or finish, during one `reassign`. */
  readonly #plain = new Map<ElementDefinition, Choice>();
  /** The batches of single shapes that crossfade by a timing of their own. */
  readonly #timed = new Map<Batch, LiveElement>();
  #unused = new Set<string>();

  constructor(stage: Stage, root: Group) {
    this.#stage = stage;
    this.#root = root;
    this.#textures = new MapTextures(stage);
    this.#normalMaps = new NormalMaps(stage);
    this.#prime(undefined);
  }

  /** Detail is chosen for the whole story, so that a shape never changes as others come and go. */
  prepare(): void {
    this.#textures.prepare();
    this.#normalMaps.prepare();
    this.#prepareFinishes();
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

  #prepareFinishes(): void {
    const { segments } = this.#stage.timeline;
    this.#coarse.clear();
    segments.forEach(({ states }, index) => {
      for (const state of states.values()) {
        const { id, definition, props } = state;
        if (!(sizeWriters.has(definition) || isExtruder(definition)) || isPlain(state)) continue;
        if (props.wireframe || props.flatShading) this.#coarse.add(id);
        for (const neighbour of [segments[index - 1], segments[index + 1]])
          this.#prime(finishOf(state, neighbour?.states.get(id) ?? state));
      }
    });
  }

  #prime(finish: Finish | undefined): void {
    const key = finish?.layers.join();
    if (this.#primers.has(key)) return;
    const primer = this.#create('Plane', 0, this.#textures.none, this.#textures.none, finish);
    primer.startRun('translucent', 0);
    primer.upload();
    this.#primers.set(key, primer);
    this.#stage.prime();
  }

  /** Moves the films on. Returns whether `batchFor` has another answer than before. */
  updateMaps(frame: Frame): boolean {
    return this.#textures.update(frame);
  }

  /** Runs `assign`, which calls `batchFor`, and then frees the batches that it did not ask for. */
  reassign<Result>(assign: () => Result): Result {
    this.#unused = new Set(this.#batches.keys());
    this.#plain.clear();
    this.#timed.clear();
    const result = assign();
    for (const key of this.#unused) {
      this.#batches.get(key)!.dispose();
      this.#batches.delete(key);
    }
    return result;
  }

  batchFor(element: LiveElement, piece?: Piece): Choice {
    const { definition, from, to } = element;
    const finish = finishOf((from ?? to)!, (to ?? from)!);
    if (finish || piece || this.#hasMap(from) || this.#hasMap(to) || this.#coarse.has(element.id))
      return this.#choose(element, finish, piece);
    if (!this.#plain.has(definition)) this.#plain.set(definition, this.#choose(element));
    return this.#plain.get(definition)!;
  }

  #hasMap(shape: LiveElement['from']): boolean {
    return shape !== undefined && this.#textures.mapOf(shape) !== this.#textures.none;
  }

  #choose(element: LiveElement, finish?: Finish, piece?: Piece): Choice {
    const { id, definition, from, to } = element;
    const before = this.#textures.mapOf((from ?? to)!);
    const after = this.#textures.mapOf((to ?? from)!);
    const detail = Math.min(this.#details.get(definition)!, this.#coarse.has(id) ? 1 : Infinity);
    const isTimed = element.isTimed && (before !== after || !sameValue(finish?.from, finish?.to));
    const key = `${isTimed ? id : ''} ${piece?.key ?? definition.name} ${detail} ${before.texture.id} ${after.texture.id} ${JSON.stringify(finish)}`;
    let batch = this.#batches.get(key);
    if (!batch)
      this.#batches.set(
        key,
        (batch = this.#create(definition.name as ShapeName, detail, before, after, finish, piece)),
      );
    this.#unused.delete(key);
    if (isTimed) this.#timed.set(batch, element);
    return { batch, hasAlpha: before.hasAlpha || after.hasAlpha };
  }

  begin(frame: Frame): void {
    const { texture: none } = this.#textures.none;
    for (const batch of this.#batches.values()) {
      const { mapFrom, mapTo, mapMix } = batch.maps;
      const mix = clamp01(mixOf(frame, this.#timed.get(batch)));
      // Below zero, the shader skips the images.
      mapMix.value = mapFrom.value === none && mapTo.value === none ? -1 : mix;
      batch.shade(mix, this.#normalMaps);
      batch.begin();
    }
  }

  upload(): void {
    for (const batch of this.#batches.values()) batch.upload();
  }

  dispose(): void {
    for (const part of [
      ...this.#primers.values(),
      ...this.#batches.values(),
      this.#textures,
      this.#normalMaps,
    ])
      part.dispose();
  }

  #create(
    name: ShapeName,
    detail: number,
    before: MapTexture,
    after: MapTexture,
    finish?: Finish,
    piece?: Piece,
  ): Batch {
    const shape = piece?.shape ?? this.#meshes.get(name + detail) ?? shapeMeshes[name](detail);
    if (!piece) this.#meshes.set(name + detail, shape);
    const maps = {
      mapFrom: { value: before.texture },
      mapTo: { value: after.texture },
      mapMix: { value: -1 },
    };
    return new Batch(this.#root, shape, name === 'Torus' || piece !== undefined, maps, finish);
  }
}
