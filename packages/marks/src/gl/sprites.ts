import { describeError, imageLoader, type ElementState } from '@scenewright/core';
import type { AssetLease, Stage } from '@scenewright/core/view';
import type { IconMark, TextMark } from '../marks.ts';
import { hexOf } from '../paint.ts';
import { FONT_FAMILY, loadFont } from '../text/font.ts';
import { ANCHORS, CAP_HEIGHT, EMOJI, measureText } from '../text/measure-text.ts';
import { Atlas, MARGIN, type Sprite } from './atlas.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';

/** A line's sprite, in ems: its height, its baseline, and the room at each end for letters that overhang. */
const RUN_HEIGHT = 1.5;
const BASELINE = 1.125;
const OVERHANG = 0.125;

/** Sprites come in powers of two, so that a zoom draws each only a few times. */
const rasterSize = (texels: number, most: number): number =>
  Math.min(Math.max(2 ** Math.ceil(Math.log2(texels)), 8), most);

/** Turns text and icons into quads, drawing into the atlas those that it lacks. */
export class Sprites {
  readonly atlas = new Atlas();
  /** It changes when the quads that were made before are out of date. */
  version = 0;
  /** Texels for each unit of mark space. */
  density = 1;
  /** The figure that a failed icon is reported on. */
  owner: ElementState | undefined;
  readonly #stage: Stage;
  readonly #leases = new Map<string, AssetLease>();
  #awaitingFont = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  addText(quads: QuadBuffer, mark: TextMark): void {
    const { text, size, weight = 400, rotation = 0 } = mark;
    // Emoji keep their own colours, so a line that has any cannot be tinted afterwards.
    const ink = EMOJI.test(text) ? hexOf((mark.fill & 0xf8f8f8ff) >>> 0) : '';
    let em = rasterSize(size * this.density, 256);
    while (em > 8 && em * text.length * 1.25 > 4000) em /= 2;
    const key = `${em} ${weight}${ink} ${text}`;
    const sprite = this.atlas.get(key) ?? this.#drawText(key, mark, em, ink);
    if (!sprite) return;
    const texel = size / em;
    const along = (0.5 - ANCHORS[mark.anchor ?? 'middle']) * (sprite.width - 2 * OVERHANG * em) * texel;
    const down = (RUN_HEIGHT / 2 - BASELINE + CAP_HEIGHT / 2) * size;
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    const x = mark.x + along * cos - down * sin;
    this.#addQuad(quads, sprite, x, mark.y + along * sin + down * cos, texel, cos, sin);
    quads.paint(mark.fill).set(4, ink ? 0 : 1, 0, 0, 0);
  }

  addIcon(quads: QuadBuffer, { src, size, x, y, tint }: IconMark): void {
    const side = rasterSize(size * this.density, 512);
    const key = `${side}:${src}`;
    const sprite = this.atlas.get(key) ?? this.#drawIcon(key, src, side);
    if (!sprite) return;
    this.#addQuad(quads, sprite, x, y, size / side, 1, 0);
    quads.paint(tint ?? 0xffffffff).set(4, tint === undefined ? 0 : 1, 0, 0, 0);
  }

  dispose(): void {
    this.atlas.dispose();
    for (const lease of this.#leases.values()) lease.release();
  }

  #addQuad(
    quads: QuadBuffer,
    sprite: Sprite,
    x: number,
    y: number,
    texel: number,
    cos: number,
    sin: number,
  ): void {
    const { size } = this.atlas;
    const width = sprite.width + 2 * MARGIN;
    const height = sprite.height + 2 * MARGIN;
    const u = (sprite.x - MARGIN) / size;
    const v = (sprite.y - MARGIN) / size;
    quads
      .add(Kind.image, x, y, (width * texel) / 2, (height * texel) / 2, cos, sin)
      .set(3, u, v, u + width / size, v + height / size);
  }

  #drawText(key: string, { text, weight = 400 }: TextMark, em: number, ink: string): Sprite | undefined {
    const loading = loadFont(text);
    if (loading) {
      if (!this.#awaitingFont) this.#redrawAfter(loading.then(() => (this.#awaitingFont = false)));
      this.#awaitingFont = true;
      return undefined;
    }
    const { context } = this.atlas;
    context.font = `${weight} ${em}px ${FONT_FAMILY}`;
    context.textRendering = 'geometricPrecision';
    // Layout allowed it the measured width, so a wider font of the viewer's is narrowed to that.
    const width = Math.min(context.measureText(text).width, measureText(text, { size: em, weight }) * 1.02);
    const sprite = this.atlas.add(key, Math.ceil(width) + 2 * OVERHANG * em, RUN_HEIGHT * em);
    context.fillStyle = ink || '#fff';
    if (sprite) context.fillText(text, sprite.x + OVERHANG * em, sprite.y + BASELINE * em, Math.ceil(width));
    return sprite;
  }

  #drawIcon(key: string, src: string, side: number): Sprite | undefined {
    const image = this.#stage.assets.get(src, imageLoader);
    if (!image) return void this.#load(src);
    const sprite = this.atlas.add(key, side, side);
    const aspect = image.naturalWidth / image.naturalHeight || 1;
    const [width, height] = [side * Math.min(aspect, 1), side / Math.max(aspect, 1)];
    const { context } = this.atlas;
    context.imageSmoothingQuality = 'high';
    if (sprite)
      context.drawImage(image, sprite.x + (side - width) / 2, sprite.y + (side - height) / 2, width, height);
    return sprite;
  }

  #load(src: string): void {
    if (this.#leases.has(src)) return;
    const { owner } = this;
    const stage = this.#stage;
    const lease = stage.assets.acquire(src, imageLoader);
    this.#leases.set(src, lease);
    const report = (error: unknown) => {
      // The engine itself reports the files of `asset` props.
      if (stage.timeline.segments.some(({ assets }) => assets.some(({ url }) => url === src))) return;
      const message = `the icon "${src.slice(0, 200)}" could not be loaded: ${describeError(error)}.`;
      stage.report({ code: 'asset-failed', message, fix: 'Check its URL.' }, owner!);
    };
    this.#redrawAfter(lease.loaded.catch(report));
  }

  #redrawAfter(loading: Promise<unknown>): void {
    const release = this.#stage.hold();
    void loading.then(() => {
      this.version++;
      this.#stage.invalidate();
      release();
    });
  }
}
