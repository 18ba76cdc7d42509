import type { ElementState, PropValues } from '@scenewright/compiler';
import { Vector3 } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { fontLoader } from '../extruded/loaders.ts';
import type { Particles } from './particles.ts';
import { builtInSamplers, imageSampler, pointsSampler, textSampler, type Sampler } from './samplers.ts';

export type ParticleProps = PropValues<typeof Particles.definition.props>;

/** For each particle: x, y, z and its share of the accent; and the colour of its pixel, opaque if it has one. */
export interface Formation {
  readonly places: Float32Array;
  readonly colors: Uint8Array;
}

/** Formations are dropped, the longest unused first, once they hold more particles than this. */
const MAX_KEPT_PARTICLES = 4_000_000;

/** Park and Miller's generator, from the same seed each time: a particle's place does not depend on the count. */
function seededRandom(): () => number {
  let state = 20_231_117;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function form(sampler: Sampler, count: number): Formation {
  const [places, colors] = [new Float32Array(count * 4), new Uint8Array(count * 4)];
  const [random, place] = [seededRandom(), new Vector3()];
  for (let index = 0, at = 0; index < count; index++, at += 4) {
    const color = sampler.sample(place, random, index);
    place.toArray(places, at);
    places[at + 3] = typeof color === 'number' ? color : 0.5 + place.x;
    if (typeof color === 'number') continue;
    colors.set(color, at);
    colors[at + 3] = 255;
  }
  return { places, colors };
}

/** Works out where particles stand, and keeps the answers. */
export class Formations {
  readonly #stage: Stage;
  readonly #samplers = new WeakMap<object, Sampler | undefined>();
  readonly #formed = new Map<Sampler, Formation>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** `undefined` until its file has loaded, and where that has nothing to stand on. */
  samplerOf(state: ElementState): Sampler | undefined {
    const { points, src, text, font, shape } = state.props as ParticleProps;
    const stage = this.#stage;
    if (points) return this.#sampler(points, pointsSampler);
    if (src !== undefined) {
      const image = stage.assets.get(src, imageLoader);
      const sampler = this.#sampler(image, imageSampler);
      if (image && !sampler) {
        const message = `src="${src}" is wholly transparent, so the particles have nowhere to stand.`;
        stage.report(
          { code: 'empty-image', message, fix: 'Give an image with something drawn in it.' },
          state,
        );
      }
      return sampler;
    }
    if (text === undefined || font === undefined) return builtInSamplers[shape];
    const extrusion = stage.assets.get(font, fontLoader)?.extrude({ text });
    for (const problem of extrusion?.problems ?? []) stage.report(problem, state);
    return this.#sampler(extrusion, textSampler);
  }

  /** It has at least `count` particles. */
  get(sampler: Sampler, count: number): Formation {
    const known = this.#formed.get(sampler);
    const formation = known && known.colors.length >= count * 4 ? known : form(sampler, count);
    this.#formed.delete(sampler);
    this.#formed.set(sampler, formation);
    let kept = 0;
    for (const [other, { colors }] of [...this.#formed].reverse())
      if ((kept += colors.length / 4) > MAX_KEPT_PARTICLES) this.#formed.delete(other);
    return formation;
  }

  #sampler<Source extends object>(
    source: Source | undefined,
    create: (source: Source) => Sampler | undefined,
  ) {
    if (source && !this.#samplers.has(source)) this.#samplers.set(source, create(source));
    return source && this.#samplers.get(source);
  }
}
