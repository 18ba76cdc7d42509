// Paints the gallery's film, a sunset over hills: `node scripts/gallery-film.js`. It needs ffmpeg.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.js';

const [WIDTH, HEIGHT, FRAMES] = [1280, 720, 48];

/** Each list runs from afternoon to night. */
const ZENITH = [
  [62, 92, 138],
  [58, 52, 104],
  [10, 13, 34],
];
const HORIZON = [
  [255, 208, 148],
  [250, 128, 78],
  [92, 54, 86],
];
const GROUND = [
  [70, 50, 52],
  [44, 28, 40],
  [16, 13, 22],
];
const SUN = [
  [255, 248, 226],
  [255, 214, 150],
  [240, 110, 70],
];

const clamp = (value) => Math.min(1, Math.max(0, value));
const mix = (from, to, t) => from.map((channel, index) => channel + (to[index] - channel) * t);
const at = ([early, middle, late], time) =>
  time < 0.5 ? mix(early, middle, time * 2) : mix(middle, late, time * 2 - 1);

/** The top of a range of hills, as a fraction of the height. Nearer ranges are lower, and drift faster. */
function ridge(range, x, time) {
  const along = x * (7 - range) + range * 2.3 + time * 0.12 * (range + 1);
  const waves = Math.sin(along) + 0.45 * Math.sin(along * 2.3 + range) + 0.12 * Math.sin(along * 6.1);
  return 0.56 + range * 0.055 + waves * (0.022 - range * 0.003);
}

function paint(time) {
  const [zenith, horizon, ground, sun] = [ZENITH, HORIZON, GROUND, SUN].map((colors) => at(colors, time));
  const pixels = new Uint8ClampedArray(WIDTH * HEIGHT * 3);
  const hills = [0.35, 0.6, 0.82, 1].map((near) => mix(mix(horizon, zenith, 0.3), ground, near));
  for (let x = 0; x < WIDTH; x++) {
    const tops = hills.map((_, range) => ridge(range, x / WIDTH, time) * HEIGHT);
    for (let y = 0; y < HEIGHT; y++) {
      const fromSun = Math.hypot(x - WIDTH * (0.52 + 0.04 * time), y - HEIGHT * (0.42 + 0.26 * time));
      let color = mix(zenith, horizon, clamp(y / HEIGHT / 0.6) ** 2.2);
      color = mix(color, sun, Math.max(clamp(26 - fromSun), 0.6 * Math.exp(-fromSun / 90)));
      for (const [range, top] of tops.entries())
        if (y > top) color = mix(color, hills[range], clamp(y - top));
      pixels.set(color, (y * WIDTH + x) * 3);
    }
  }
  return new Uint8Array(pixels.buffer);
}

const input = Buffer.concat(Array.from({ length: FRAMES }, (_, frame) => paint(frame / (FRAMES - 1))));
const source = `-f rawvideo -pix_fmt rgb24 -s ${WIDTH}x${HEIGHT} -r 24 -i -`;
const colors =
  '-vf scale=out_color_matrix=bt709 -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1';
const codec = '-c:v libvpx-vp9 -pix_fmt yuv420p -crf 14 -b:v 0 -g 8 -cpu-used 4';
const file = join(root, 'apps/examples/public/media/dusk.webm');
execFileSync('ffmpeg', [...`-y -v error ${source} ${colors} ${codec}`.split(' '), file], { input });
