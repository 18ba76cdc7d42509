import { describeError, type Viewport } from '@scenewright/compiler';
import { CanvasTexture, type Texture } from 'three';
import { backdropLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';

/** What a `Background` lays over its colour. */
export interface Paint {
  readonly gradient?: unknown;
  readonly imageUrl?: unknown;
}

/** In pixels. A gradient has no detail to lose. */
const LONGEST_SIDE = { image: 1024, gradient: 256 };

/** The browser draws it, so every CSS gradient comes out as on the page. */
async function drawGradient(gradient: string, { width, height }: Viewport): Promise<HTMLImageElement> {
  const sheet = document.createElement('div');
  sheet.style.height = '100%';
  sheet.style.background = gradient;
  const content = `<foreignObject width="100%" height="100%">${new XMLSerializer().serializeToString(sheet)}</foreignObject>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  return image;
}

async function drawPaint(gradient: unknown, image: HTMLImageElement | undefined, viewport: Viewport) {
  const scale = LONGEST_SIDE[image ? 'image' : 'gradient'] / Math.max(viewport.width, viewport.height);
  const [width, height] = [Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  if (image) {
    const [across, down] = [image.naturalWidth || width, image.naturalHeight || height];
    const cover = Math.max(width / across, height / down);
    context.drawImage(
      image,
      (width - across * cover) / 2,
      (height - down * cover) / 2,
      across * cover,
      down * cover,
    );
  }
  if (typeof gradient === 'string')
    context.drawImage(await drawGradient(gradient, viewport), 0, 0, width, height);
  // This throws for an image that its host does not let the page read, where an upload would only log.
  context.getImageData(0, 0, 1, 1);
  return canvas;
}

interface Picture {
  texture: Texture | null;
  /** What it was last drawn for: the viewport's size, and whether its image had come. */
  drawnFor: string;
}

const keyOf = ({ gradient, imageUrl }: Paint): string => JSON.stringify([gradient, imageUrl]);

/** The gradients and images of a story's backgrounds, as textures. */
export class BackdropPictures {
  readonly #stage: Stage;
  readonly #pictures = new Map<string, Picture>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Draws these ahead, and frees all others. */
  prepare(paints: readonly Paint[]): void {
    const keys = new Set(paints.map(keyOf));
    for (const [key, { texture }] of this.#pictures)
      if (!keys.has(key) && this.#pictures.delete(key)) texture?.dispose();
    for (const paint of paints) this.get(paint);
  }

  /** `null` for a flat colour, and until the picture has been drawn. */
  get(paint: Paint): Texture | null {
    const { gradient, imageUrl } = paint;
    if (gradient === undefined && imageUrl === undefined) return null;
    const { assets, viewport } = this.#stage;
    const key = keyOf(paint);
    const picture = this.#pictures.get(key) ?? { texture: null, drawnFor: '' };
    this.#pictures.set(key, picture);
    const image = typeof imageUrl === 'string' ? assets.get(imageUrl, backdropLoader) : undefined;
    const wanted = `${viewport.width} ${viewport.height} ${image !== undefined}`;
    if (picture.drawnFor !== wanted) {
      picture.drawnFor = wanted;
      const release = this.#stage.hold();
      void drawPaint(gradient, image, viewport)
        .then((canvas) => {
          if (this.#pictures.get(key) !== picture || picture.drawnFor !== wanted) return;
          picture.texture?.dispose();
          picture.texture = Object.assign(new CanvasTexture(canvas), { premultiplyAlpha: true });
          this.#stage.invalidate();
        })
        .catch((error: unknown) => this.#report(error))
        .finally(release);
    }
    return picture.texture;
  }

  dispose(): void {
    this.prepare([]);
  }

  #report(error: unknown): void {
    this.#stage.report({
      code: 'backdrop-unreadable',
      severity: 'warning',
      message: `Glass shows only the Background’s color, since its gradient or image could not be read: ${describeError(error)}`,
      fix: 'Serve the image from your own site, and allow data: in the img-src of a Content-Security-Policy.',
    });
  }
}
