import {
  DataTexture,
  DataUtils,
  HalfFloatType,
  LinearFilter,
  LinearSRGBColorSpace,
  RGBAFormat,
  type Texture,
} from 'three';
import type { LightMap } from './shrink-light.ts';

const MAX_HALF_FLOAT = 65504;

export function textureOf({ width, height, pixels }: LightMap, flipY: boolean): Texture {
  const halves = new Uint16Array(pixels.length);
  for (let at = 0; at < halves.length; at++)
    halves[at] = DataUtils.toHalfFloat(Math.min(pixels[at]!, MAX_HALF_FLOAT));
  return Object.assign(new DataTexture(halves, width, height, RGBAFormat, HalfFloatType), {
    colorSpace: LinearSRGBColorSpace,
    minFilter: LinearFilter,
    magFilter: LinearFilter,
    flipY,
    needsUpdate: true,
  });
}

export function draw(image: CanvasImageSource, width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return context;
}
