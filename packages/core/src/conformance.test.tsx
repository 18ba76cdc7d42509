import { describeConformance } from '@scenewright/conformance';
import { makeFrame, makeVideo } from '@scenewright/testing';
import { PNG } from 'pngjs';
import { notoSans, svg } from './elements/extruded/files.fixture.ts';

/** Coloured squares, unlike themselves when turned. */
function checkerboard(): Buffer {
  const image = new PNG({ width: 64, height: 32 });
  for (let pixel = 0; pixel < 64 * 32; pixel++) {
    const [column, row] = [(pixel % 64) >> 3, pixel >> 9];
    image.data.set([column * 32, (column + row) % 2 ? 230 : 40, row * 64, 255], pixel * 4);
  }
  return PNG.sync.write(image);
}

const frames = Array.from({ length: 10 }, (_, index) => [
  [`/frame-${index + 1}.png`, makeFrame(index)],
  [`/frame-0${index + 1}.png`, makeFrame(index + 10)],
]);

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  files: {
    '/squares.png': checkerboard(),
    '/first.webm': makeVideo('webm', { frames: 30 }),
    '/second.webm': makeVideo('webm', { first: 30, frames: 30 }),
    ...Object.fromEntries(frames.flat()),
    '/noto.woff': notoSans('latin', 'woff'),
    '/logo.svg': svg('<path fill="teal" d="M0 0h8L4 9z"/>'),
    '/ring.svg': svg('<circle r="4" fill="none" stroke="gold"/>'),
  },
});
