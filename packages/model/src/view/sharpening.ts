import type { ModelFile } from '../decode/decode-model.ts';
import type { RigPool } from '../rig/rig-pool.ts';
import { withAttachments, type ModelInstance } from './model-instance.ts';

const FADE_MILLISECONDS = 500;
/** The frame that uploads a model's textures is a long one, and must not use the fade up. */
const LONGEST_FIRST_STEP_MILLISECONDS = 80;

interface Fade {
  readonly light: ModelFile;
  /** How much of the light version's look is left, from 1 to 0. */
  opacity: number;
}

/**
 * Takes models from their light versions to their full ones. The shape changes at once, by a few pixels at most, and the
 * light version's materials fade away on it, so the model may move meanwhile.
 */
export class Sharpening {
  readonly #pool: RigPool;
  readonly #fades = new Map<ModelFile, Fade>();
  #lastTime: number | undefined;

  constructor(pool: RigPool) {
    this.#pool = pool;
  }

  /** Starts a file's fade, once, if it takes the place of a light version that has been in use. */
  add(file: ModelFile, light: ModelFile | undefined): void {
    if (light && this.#pool.has(light) && !this.#fades.has(file))
      this.#fades.set(file, { light, opacity: 1 });
  }

  /** Forgets every other file. Returns the light versions of these, whose rigs keep the shaders that both share. */
  keepOnly(files: ReadonlySet<ModelFile>): ModelFile[] {
    for (const file of this.#fades.keys()) if (!files.has(file)) this.#fades.delete(file);
    return [...this.#fades.values()].map(({ light }) => light);
  }

  /** Moves the fades on to `time`, in milliseconds. Returns whether another frame is needed. */
  advance(time: number): boolean {
    const elapsed = time - (this.#lastTime ?? time);
    let isFading = false;
    for (const fade of this.#fades.values()) {
      // Later steps keep to the clock: a fade draws the model twice, which a slow GPU should not do for long.
      const step = fade.opacity === 1 ? Math.min(elapsed, LONGEST_FIRST_STEP_MILLISECONDS) : elapsed;
      fade.opacity = Math.max(fade.opacity - step / FADE_MILLISECONDS, 0);
      isFading ||= fade.opacity > 0;
    }
    this.#lastTime = isFading ? time : undefined;
    return isFading;
  }

  /** Covers an instance and its attachments, whose materials have been set for this frame. */
  cover(root: ModelInstance): void {
    if (this.#lastTime === undefined) return;
    for (const { rig } of withAttachments(root)) {
      const fade = this.#fades.get(rig.file);
      if (!fade || fade.opacity === 0) continue;
      const { surfaces } = this.#pool.peek(fade.light)!;
      rig.surfaces.forEach((surface, index) => surface.cover(surfaces[index]!, fade.opacity));
    }
  }
}
