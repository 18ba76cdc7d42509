type Rgb = readonly [number, number, number];

/** Linear light at a point of a panorama: `x` runs from 0 to 1 round it, and `y` from 0 overhead to 1 underfoot. */
type Radiance = (x: number, y: number) => Rgb;

const skyOverSand: Radiance = (_, y) => (y < 0.5 ? [0.3, 0.6, 1.5] : [0.9, 0.6, 0.3]);

/** Three mantissas and the exponent that they share. */
function toRgbe(color: Rgb): number[] {
  const brightest = Math.max(...color);
  if (brightest < 1e-32) return [0, 0, 0, 0];
  const exponent = Math.floor(Math.log2(brightest)) + 1;
  return [...color.map((channel) => Math.floor((channel * 256) / 2 ** exponent)), exponent + 128];
}

/** A Radiance `.hdr` file of 64 × 32 pixels: by default, a blue sky over sand. */
export function makeHdr(radiance: Radiance = skyOverSand): Uint8Array {
  const [width, height] = [64, 32];
  const rows = Array.from({ length: height }, (_, row) => {
    const pixels = Array.from({ length: width }, (_, column) =>
      toRgbe(radiance((column + 0.5) / width, (row + 0.5) / height)),
    );
    // The run-length form that real files have: each channel in turn, here as one literal run.
    return [
      2,
      2,
      0,
      width,
      ...[0, 1, 2, 3].flatMap((channel) => [width, ...pixels.map((pixel) => pixel[channel]!)]),
    ];
  });
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(rows.flat())]);
}
