/** Linear light, as red, green, blue and alpha for each pixel. */
export interface LightMap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Float32Array;
}

/**
 * Averages RGBA pixels, which `read` gives value by value, in blocks about `factor` wide. Every pixel counts
 * once, so a sun of a few pixels keeps its energy, which sampling would lose or multiply.
 */
export function shrinkLight(
  sourceWidth: number,
  sourceHeight: number,
  factor: number,
  read: (at: number) => number,
): LightMap {
  const [width, height] = [Math.ceil(sourceWidth / factor), Math.ceil(sourceHeight / factor)];
  const pixels = new Float32Array(width * height * 4);
  for (let y = 0, from = 0; y < sourceHeight; y++) {
    const row = Math.floor((y * height) / sourceHeight) * width;
    for (let x = 0; x < sourceWidth; x++, from += 4) {
      const to = (row + Math.floor((x * width) / sourceWidth)) * 4;
      pixels[to]! += read(from);
      pixels[to + 1]! += read(from + 1);
      pixels[to + 2]! += read(from + 2);
      pixels[to + 3]!++;
    }
  }
  // Alpha has counted the block's pixels, and comes out as 1.
  for (let at = 0; at < pixels.length; at++) pixels[at]! /= pixels[at | 3]!;
  return { width, height, pixels };
}
