import { Texture, type WebGLRenderer } from 'three';

/** iOS gives no 2D canvas of more pixels. */
const MAX_CANVAS_AREA = 4096 ** 2;

/** An SVG's own size may be tiny, so it is drawn at least this large. */
const SMALLEST_SVG_SIDE = 2048;

/** Draws a picture with its longer side this long, or as near to that as a canvas may be. */
export function drawOnCanvas(
  image: HTMLImageElement | HTMLCanvasElement,
  longest: number,
): CanvasRenderingContext2D {
  const [width, height] = [Math.max(image.width, 1), Math.max(image.height, 1)];
  const scale = Math.min(longest / Math.max(width, height), Math.sqrt(MAX_CANVAS_AREA / (width * height)));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(Math.floor(width * scale + 1e-6), 1);
  canvas.height = Math.max(Math.floor(height * scale + 1e-6), 1);
  const context = canvas.getContext('2d')!;
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

/** A texture of an image from `imageLoader`, within this GPU's limit. It has no colour space yet. */
export function imageTexture(image: HTMLImageElement, { capabilities }: WebGLRenderer): Texture {
  const isSvg = 'svg' in image.dataset;
  const own = Math.max(image.width, image.height);
  const longest = Math.min(isSvg ? Math.max(own, SMALLEST_SVG_SIDE) : own, capabilities.maxTextureSize);
  const source = isSvg || longest < own ? drawOnCanvas(image, longest).canvas : image;
  return Object.assign(new Texture(source), { anisotropy: 8, needsUpdate: true });
}
