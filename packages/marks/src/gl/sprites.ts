import type { Stage } from '@scenewright/core/view';
import { FigureFiles } from '../figure/figure-files.ts';
import type { IconMark, TextMark } from '../marks.ts';
import { hexOf } from '../paint.ts';
import { ANCHORS, CAP_HEIGHT, EMOJI, measureIn } from '../text/measure-text.ts';
import { familyOf, type Typeface } from '../text/typeface.ts';
import { Atlas, MARGIN, type Sprite } from './atlas.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';

/** A line's sprite, in ems: its height, its baseline, and the room at each end for letters that overhang. */
const RUN_HEIGHT = 1.5;
const BASELINE = 1.125;
const OVERHANG = 0.125;

/** Sprites come in powers of two, so that a zoom draws each only a few times. */
const rasterSize = (texels: number, most: number): number =>
  1 << (32 - Math.clz32(Math.ceil(Math.min(Math.max(texels, 8), most)) - 1));

/** A line's sprite, and what it was chosen for. */
interface Run {
  readonly sprite: Sprite | undefined;
  readonly em: number;
  readonly ink: string;
  readonly wantedEm: number;
  readonly weight: number;
  readonly fill: number;
  readonly typeface: Typeface | undefined;
}

/** Turns text and icons into quads, drawing into the atlas those that it lacks. */
export class Sprites {
  readonly atlas = new Atlas();
  /** Texels for each unit of mark space. */
  density = 1;
  /** That of the figure being encoded. */
  typeface: Typeface | undefined;
  readonly files: FigureFiles;
  /** By text. Building a sprite's key on each frame took a third of the time that a diagram takes to encode. */
  readonly #runs = new Map<string, Run>();
  #version = 0;

  constructor(stage: Stage) {
    this.files = new FigureFiles(stage, () => this.invalidate());
  }

  /** It changes when the quads that were made before are out of date. */
  get version(): number {
    return this.#version;
  }

  /** Call it when sprites have left the atlas, or can now be drawn. */
  invalidate(): void {
    this.#version++;
    this.#runs.clear();
  }

  addText(quads: QuadBuffer, mark: TextMark): void {
    const { size, rotation = 0 } = mark;
    const { sprite, em, ink } = this.#runOf(mark);
    if (!sprite) return;
    const texel = size / em;
    const along = (0.5 - ANCHORS[mark.anchor ?? 'middle']) * (sprite.width - 2 * OVERHANG * em) * texel;
    const down = (RUN_HEIGHT / 2 - BASELINE + CAP_HEIGHT / 2) * size;
    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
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
    this.files.dispose();
  }

  #runOf(mark: TextMark): Run {
    const { text, fill, weight = 400 } = mark;
    const wantedEm = rasterSize(mark.size * this.density, 256);
    const { typeface } = this;
    const known = this.#runs.get(text);
    if (
      known?.wantedEm === wantedEm &&
      known.weight === weight &&
      known.typeface === typeface &&
      (!known.ink || known.fill === fill)
    )
      return known;
    // Emoji keep their own colours, so a line that has any cannot be tinted afterwards.
    const ink = EMOJI.test(text) ? hexOf((fill & 0xf8f8f8ff) >>> 0) : '';
    let em = wantedEm;
    while (em > 8 && em * text.length * 1.25 > 4000) em /= 2;
    const key = `${em} ${weight}${ink}${typeface?.family ?? ''} ${text}`;
    const run = {
      sprite: this.atlas.get(key) ?? this.#drawText(key, mark, em, ink),
      em,
      ink,
      wantedEm,
      weight,
      fill,
      typeface,
    };
    if (run.sprite) this.#runs.set(text, run);
    return run;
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
    if (!this.files.hasFontFor(text)) return undefined;
    const { context } = this.atlas;
    context.font = `${weight} ${em}px ${familyOf(this.typeface)}`;
    // Otherwise it is the page's, and a right-to-left page would draw the run outside its sprite.
    context.direction = 'ltr';
    context.textRendering = 'geometricPrecision';
    // Layout allowed it the measured width, so a wider font of the viewer's is narrowed to that.
    const width = Math.min(
      context.measureText(text).width,
      measureIn(this.typeface, text, { size: em, weight }) * 1.02,
    );
    const sprite = this.atlas.add(key, Math.ceil(width) + 2 * OVERHANG * em, RUN_HEIGHT * em);
    context.fillStyle = ink || '#fff';
    if (sprite) context.fillText(text, sprite.x + OVERHANG * em, sprite.y + BASELINE * em, Math.ceil(width));
    return sprite;
  }

  #drawIcon(key: string, src: string, side: number): Sprite | undefined {
    const image = this.files.imageOf(src);
    if (!image) return undefined;
    const sprite = this.atlas.add(key, side, side);
    const aspect = image.naturalWidth / image.naturalHeight || 1;
    const [width, height] = [side * Math.min(aspect, 1), side / Math.max(aspect, 1)];
    const { context } = this.atlas;
    context.imageSmoothingQuality = 'high';
    if (sprite)
      context.drawImage(image, sprite.x + (side - width) / 2, sprite.y + (side - height) / 2, width, height);
    return sprite;
  }
}
