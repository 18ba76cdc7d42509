import { describeConformance } from '@scenewright/conformance';
import { PNG } from 'pngjs';

/** Coloured squares, unlike themselves when turned. */
function checkerboard(): Buffer {
  const image = new PNG({ width: 64, height: 32 });
  for (let pixel = 0; pixel < 64 * 32; pixel++) {
    const [column, row] = [(pixel % 64) >> 3, pixel >> 9];
    image.data.set([column * 32, (column + row) % 2 ? 230 : 40, row * 64, 255], pixel * 4);
  }
  return PNG.sync.write(image);
}

await describeConformance(new URL('./conformance.fixture.tsx', import.meta.url), {
  files: { '/squares.png': checkerboard() },
});
