import { CanvasTexture, DataTexture, DataUtils, type Texture } from 'three';
import { draw, textureOf } from './light-texture.ts';
import { LIGHTING_WIDTH } from './panorama-loader.ts';
import { shrinkLight } from './shrink-light.ts';

/** A copy for lighting, of a panorama that is at least `factor` times as wide as `LIGHTING_WIDTH`. */
export function reducePanorama(texture: Texture, factor: number): Texture {
  const { width, height, image, flipY, colorSpace } = texture;
  if (!(texture instanceof DataTexture)) {
    const { canvas } = draw(
      image as HTMLImageElement,
      LIGHTING_WIDTH,
      Math.ceil((LIGHTING_WIDTH * height) / width),
    );
    return Object.assign(new CanvasTexture(canvas), { colorSpace });
  }
  const halves = (image as DataTexture['image']).data!;
  return textureOf(
    shrinkLight(width, height, factor, (at) => DataUtils.fromHalfFloat(halves[at]!)),
    flipY,
  );
}
