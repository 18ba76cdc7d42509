import type { ElementState, Frame } from '@scenewright/compiler';
import { CanvasTexture, SRGBColorSpace } from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { hasAlpha, type MapTexture } from '../primitives/map-textures.ts';
import { FilmPlayer } from './film-player.ts';
import { filmRunsOf, type FilmRun } from './film-runs.ts';
import { isFilm } from './is-film.ts';

interface Screen {
  run: FilmRun;
  readonly player: FilmPlayer;
  /** From its first picture on. */
  map: MapTexture | undefined;
}

/** The textures of the shapes whose `map` is a film. */
export class FilmTextures {
  readonly #stage: Stage;
  /** By the key of its run. */
  readonly #screens = new Map<string, Screen>();
  #isReplaced = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get(shape: ElementState): MapTexture | undefined {
    const run = filmRunsOf(this.#stage.timeline).get(shape);
    return run && this.#screens.get(run.key)?.map;
  }

  prepare(): void {
    const unused = new Set(this.#screens.keys());
    for (const [holder, run] of filmRunsOf(this.#stage.timeline)) {
      if (isFilm(holder.definition)) continue;
      unused.delete(run.key);
      this.#screens.set(run.key, Object.assign(this.#screens.get(run.key) ?? this.#create(run), { run }));
    }
    for (const key of unused) this.#remove(key);
  }

  /** Returns whether `get` has another answer than before. */
  update(frame: Frame): boolean {
    for (const { player, run } of this.#screens.values()) player.update(run, frame);
    const isReplaced = this.#isReplaced;
    this.#isReplaced = false;
    return isReplaced;
  }

  dispose(): void {
    for (const key of this.#screens.keys()) this.#remove(key);
  }

  #create(run: FilmRun): Screen {
    const canvas = document.createElement('canvas');
    let size = '';
    const player = new FilmPlayer(canvas, this.#stage, (footage) => {
      // A texture keeps the size that it was first given.
      if (!screen.map || size !== `${canvas.width} ${canvas.height}`) {
        size = `${canvas.width} ${canvas.height}`;
        screen.map?.texture.dispose();
        const texture = Object.assign(new CanvasTexture(canvas), {
          colorSpace: SRGBColorSpace,
          anisotropy: 8,
        });
        screen.map = { texture, hasAlpha: footage.hasAlpha ?? hasAlpha(canvas) };
        this.#isReplaced = true;
      }
      screen.map.texture.needsUpdate = true;
      this.#stage.invalidate();
    });
    const screen: Screen = { run, player, map: undefined };
    return screen;
  }

  #remove(key: string): void {
    const { player, map } = this.#screens.get(key)!;
    player.stop();
    map?.texture.dispose();
    this.#screens.delete(key);
  }
}
