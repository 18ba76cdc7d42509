import type { CanvasStage } from '@scenewright/core/view';
import { FigureFiles } from '../figure/figure-files.ts';
import type { IconMark, TextMark } from '../marks.ts';
import { alphaOf, hexOf } from '../paint.ts';
import { ANCHORS, CAP_HEIGHT, measureIn } from '../text/measure-text.ts';
import { familyOf, type Typeface } from '../text/typeface.ts';
import { createContext, cssOf, type Pen } from './pen.ts';

/** Text is set at this size and scaled, so that a zoom does not make the browser find a font for each frame. */
const EM = 64;
const MAX_ICON_SIDE = 1024;
/** Past one of these, a cache is emptied and fills again with what is shown. */
const MAX_CACHED_TEXELS = 8e6;
const MAX_CACHED_ICONS = 512;
const MAX_CACHED_WIDTHS = 10_000;

/** Draws text and icons. */
export class Labels {
  readonly files: FigureFiles;
  /** That of the figure being drawn. */
  typeface: Typeface | undefined;
  readonly #widths = new Map<string, number>();
  readonly #icons = new Map<string, HTMLCanvasElement>();
  #texels = 0;

  constructor(stage: CanvasStage) {
    this.files = new FigureFiles(stage);
  }

  drawText({ context, space }: Pen, mark: TextMark): void {
    const { text, size, weight = 400, rotation = 0 } = mark;
    if (!text || !(size > 0) || !Number.isFinite(mark.x + mark.y) || !this.files.hasFontFor(text)) return;
    const scale = (size * space.unit) / EM;
    context.save();
    context.font = `${weight} ${EM}px ${familyOf(this.typeface)}`;
    context.fillStyle = cssOf(mark.fill);
    context.translate(space.x(mark.x), space.y(mark.y));
    context.rotate(rotation);
    context.scale(scale, scale);
    const key = `${this.typeface?.family ?? ''} ${weight} ${text}`;
    // Layout allowed it the measured width, so a wider font of the viewer's is narrowed to that.
    const width =
      this.#widths.get(key) ??
      Math.min(context.measureText(text).width, measureIn(this.typeface, text, { size: EM, weight }) * 1.02);
    if (this.#widths.size > MAX_CACHED_WIDTHS) this.#widths.clear();
    this.#widths.set(key, width);
    context.fillText(
      text,
      -ANCHORS[mark.anchor ?? 'middle'] * width,
      (CAP_HEIGHT / 2) * EM,
      Math.ceil(width),
    );
    context.restore();
  }

  drawIcon({ context, space, pixelRatio }: Pen, { src, x, y, size, tint }: IconMark): void {
    const image = size > 0 && this.files.imageOf(src);
    if (!image) return;
    const side = size * space.unit;
    const texels = Math.min(2 ** Math.ceil(Math.log2(Math.max(side * pixelRatio, 8))), MAX_ICON_SIDE);
    const raster = this.#rasterOf(src, image, texels, tint === undefined ? undefined : hexOf(tint));
    if (tint !== undefined) context.globalAlpha *= alphaOf(tint);
    context.drawImage(raster, space.x(x - size / 2), space.y(y - size / 2), side, side);
  }

  dispose(): void {
    this.files.dispose();
    this.#dropIcons();
  }

  /** Sizes come in powers of two, so that a zoom draws an SVG only a few times. */
  #rasterOf(src: string, image: HTMLImageElement, side: number, tint: string | undefined): HTMLCanvasElement {
    const key = `${side} ${tint ?? ''} ${src}`;
    const known = this.#icons.get(key);
    if (known) return known;
    if (this.#texels > MAX_CACHED_TEXELS || this.#icons.size >= MAX_CACHED_ICONS) this.#dropIcons();
    const context = createContext();
    const canvas = Object.assign(context.canvas, { width: side, height: side });
    const aspect = image.naturalWidth / image.naturalHeight || 1;
    const [width, height] = [side * Math.min(aspect, 1), side / Math.max(aspect, 1)];
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, (side - width) / 2, (side - height) / 2, width, height);
    if (tint) {
      context.globalCompositeOperation = 'source-in';
      context.fillStyle = tint;
      context.fillRect(0, 0, side, side);
    }
    this.#texels += side * side;
    this.#icons.set(key, canvas);
    return canvas;
  }

  #dropIcons(): void {
    for (const canvas of this.#icons.values()) canvas.width = 0;
    this.#icons.clear();
    this.#texels = 0;
  }
}
