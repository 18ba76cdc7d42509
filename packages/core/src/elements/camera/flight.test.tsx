import { describe, expect, it } from 'vitest';
import { Camera, ProgressManager, Scene } from '../../index.ts';
import { compileScenes } from '../../server.ts';

/** The camera's values at a scene's index plus the progress through its span. */
async function fly(cameras, pacing = {}) {
  const timeline = await compileScenes(
    cameras.map((camera, index) => (
      <Scene key={`s${index}`}>
        <ProgressManager {...pacing} />
        {camera && <Camera {...camera} />}
      </Scene>
    )),
  );
  expect(timeline.diagnostics).toEqual([]);
  return (position) => timeline.sample(position / cameras.length).get('camera');
}

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 3));
const linear = { ease: 'none' };

describe('a camera’s via', () => {
  it('passes through a point, once, and takes the lens along', async () => {
    const via = [{ position: [0, 5, 8], fov: 80, roll: 1 }];
    const at = await fly([{ position: [-4, 0, 8] }, { position: [4, 0, 8], via }, null], linear);
    expect(at(0.5)).toMatchObject({
      position: near(0, 5, 8),
      fov: expect.closeTo(80),
      roll: expect.closeTo(1),
    });
    expect(at(0.5).distance).toBeCloseTo(Math.hypot(5, 8));
    expect(at(1.5).position).toEqual([4, 0, 8]);
  });

  it('keeps to the sphere between orbits', async () => {
    const at = await fly([{ azimuth: 0 }, { azimuth: Math.PI, via: [{ distance: 2 }] }], linear);
    expect(at(0.5).position).toEqual(near(2, 0, 0));
  });

  it('follows the timing of each prop', async () => {
    const timing = { end: 0.5, props: { distance: { start: 0.5 } } };
    const at = await fly([{ azimuth: 0 }, { azimuth: Math.PI / 2, distance: 4, timing }], linear);
    expect([at(0.5).position, at(0.75).position]).toEqual([near(8, 0, 0), near(6, 0, 0)]);
  });
});

describe('a smooth path', () => {
  const corner = (path) => [
    { position: [0, 0, 10] },
    { position: [10, 0, 10], path },
    { position: [10, 0, -20] },
  ];
  const velocity = (at, from, to) =>
    at(to).position.map((value, axis) => (value - at(from).position[axis]) / (to - from));

  it('goes through the scene with no corner, no stop and no jolt', async () => {
    const at = await fly(corner('smooth'));
    expect(at(1).position).toEqual([10, 0, 10]);
    const [arriving, leaving] = [velocity(at, 0.999, 1), velocity(at, 1, 1.001)];
    const speed = Math.hypot(...arriving);
    expect(speed).toBeGreaterThan(10);
    expect(Math.hypot(...arriving.map((value, axis) => value - leaving[axis])) / speed).toBeLessThan(0.1);
    expect(Math.hypot(...velocity(at, 0, 0.001))).toBeLessThan(0.1);
  });

  it.each([
    ['is not asked for', 'straight', {}],
    ['would pass a scene that holds', 'smooth', { hold: 0.2 }],
  ])('is straight where it %s', async (_, path, pacing) => {
    const at = await fly(corner(path), pacing);
    expect([at(0.7).position[2], at(1.5).position[0]]).toEqual([10, 10]);
  });
});
