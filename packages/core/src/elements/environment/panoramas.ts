import type { AssetLoader, ElementState } from '@scenewright/compiler';
import { CubeTexture, DataTexture, LinearFilter, type Texture } from 'three';
import type { Panorama } from './panorama-loader.ts';
import { isBuiltIn } from '../built-in.ts';
import type { PresetName } from './environment.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { presets, type Preset } from './presets.ts';

export const presetOf = (state: ElementState | undefined): Preset =>
  presets[(state?.props.preset as PresetName | undefined) ?? 'studio'];

/** Every distinct `Environment` of the story. */
export function environmentsOf({ timeline }: Stage): ElementState[] {
  const states = timeline.segments.flatMap(({ states }) => states.get('environment') ?? []);
  return [...new Set(states)].filter(({ definition }) => isBuiltIn(definition, 'Environment'));
}

/** The textures of `Environment` sources, with six faces joined into a cube. */
export class Panoramas {
  readonly #stage: Stage;
  readonly #version: keyof Panorama;
  readonly #cubes = new Map<string, CubeTexture | undefined>();

  constructor(stage: Stage, version: keyof Panorama) {
    this.#stage = stage;
    this.#version = version;
  }

  /** `undefined` while it is loading, if it failed, and for a preset. */
  get(state: ElementState | undefined): Texture | undefined {
    const source = state?.props.src as string | readonly string[] | undefined;
    if (!state || source === undefined) return undefined;
    // From its definition, so that a page without an `Environment` has no decoder.
    const loader = state.definition.props.src!.loader as AssetLoader<Panorama>;
    const textures = [source]
      .flat()
      .flatMap((url) => this.#stage.assets.get(url, loader)?.[this.#version] ?? []);
    if (typeof source === 'string') return textures[0];
    const key = source.join('\n');
    if (textures.length === 6 && !this.#cubes.has(key)) this.#cubes.set(key, this.#join(textures, state));
    return this.#cubes.get(key);
  }

  dispose(): void {
    for (const cube of this.#cubes.values()) cube?.dispose();
  }

  #join(faces: readonly Texture[], state: ElementState): CubeTexture | undefined {
    const { width, type, colorSpace } = faces[0]!;
    if (faces.some((face) => face.width !== width || face.height !== width || face.type !== type)) {
      const sizes = faces.map((face) => `${face.width}×${face.height}`).join(', ');
      const message = `src expected six square faces of one size and format, got ${sizes}.`;
      this.#stage.report(
        { code: 'asset-failed', message, fix: 'Export all six faces at the same square size.' },
        state,
      );
      return undefined;
    }
    const cube = new CubeTexture(faces.map((face) => (face instanceof DataTexture ? face : face.image)));
    return Object.assign(cube, {
      type,
      colorSpace,
      generateMipmaps: false,
      minFilter: LinearFilter,
      needsUpdate: true,
    });
  }
}
