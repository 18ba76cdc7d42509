import type { Vector3 as Point } from '@scenewright/compiler';
import { Box3, Triangle, Vector3 } from 'three';
import type { Extrusion } from '../extruded/extrusion.ts';
import type { formationNames } from './particles.ts';

/** A formation, about the origin and one unit long. */
export interface Sampler {
  readonly halfSize: Vector3;
  /** Puts a particle at `into`. It returns its colour, as sRGB bytes, or its share of the accent. */
  sample(into: Vector3, random: () => number, index: number): number | Uint8ClampedArray;
}

const TURN = 2 * Math.PI;
/** The thickness of text and images. */
const THIN = 0.01;
/** The longer side at which an image is read. */
const IMAGE_SIDE = 512;

/** From -1 to 1, and mostly near 0. */
const bell = (random: () => number): number => (random() + random() + random()) / 1.5 - 1;

const onSphere = (into: Vector3, random: () => number, radius: number): Vector3 =>
  into.setFromSphericalCoords(radius, Math.acos(2 * random() - 1), TURN * random());

const builtIn = (halfHeight: number, halfDepth: number, sample: Sampler['sample']): Sampler => ({
  halfSize: new Vector3(0.5, halfHeight, halfDepth),
  sample,
});

export const builtInSamplers: Record<(typeof formationNames)[number], Sampler> = {
  sphere: builtIn(0.5, 0.5, (into, random) => 0.5 - onSphere(into, random, 0.5).y),
  cloud: builtIn(0.5, 0.5, (into, random) => 2 * onSphere(into, random, 0.5 * random() ** 0.6).length()),
  box: builtIn(0.5, 0.5, (into, random, index) => {
    into.set(random() - 0.5, random() - 0.5, random() - 0.5).setComponent(index % 3, (index % 2) - 0.5);
    return 0.5 - into.y;
  }),
  torus: builtIn(0.5, 0.13, (into, random) => {
    const [around, across] = [TURN * random(), TURN * random()];
    const radius = 0.37 + 0.13 * Math.cos(across);
    return 0.5 - into.set(radius * Math.cos(around), radius * Math.sin(around), 0.13 * Math.sin(across)).y;
  }),
  galaxy: builtIn(0.06, 0.5, (into, random, index) => {
    const out = random() ** 1.3;
    const angle = (index * TURN) / 3 + out * 5.5 + bell(random) ** 3 * 2;
    into.set(bell(random), bell(random) * (1 - 0.7 * out), bell(random)).multiplyScalar(0.06);
    into.x += 0.44 * out * Math.cos(angle);
    into.z += 0.44 * out * Math.sin(angle);
    return 1 - out;
  }),
  wave: builtIn(0.06, 0.5, (into, random) => {
    const [x, z] = [random() - 0.5, random() - 0.5];
    const height = 0.6 * Math.sin(11 * x + 4 * z) + 0.4 * Math.sin(13 * z - 3 * x);
    into.set(x, 0.06 * height, z);
    return 0.5 + height / 2;
  }),
};

/** Chooses an index, in proportion to its weight. `undefined` if there is no weight at all. */
function chooserOf(weights: ArrayLike<number>): ((share: number) => number) | undefined {
  let total = 0;
  const totals = Float64Array.from(weights, (weight) => (total += weight));
  if (total === 0) return undefined;
  return (share) => {
    let [low, high] = [0, totals.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (totals[middle]! > share * total) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

export function pointsSampler(points: readonly Point[]): Sampler {
  const [bounds, centre, size] = [new Box3(), new Vector3(), new Vector3()];
  for (const point of points) bounds.expandByPoint(centre.fromArray(point));
  bounds.getCenter(centre);
  const longest = Math.max(...bounds.getSize(size)) || 1;
  return {
    halfSize: size.divideScalar(2 * longest),
    sample(into, _, index) {
      const at = index % points.length;
      into.fromArray(points[at]!).sub(centre).divideScalar(longest);
      return at / points.length;
    },
  };
}

/** Evenly over the front faces of its letters. */
export function textSampler({ parts: [part], halfWidth, halfHeight }: Extrusion): Sampler | undefined {
  if (!part) return undefined;
  const { anchors, indices } = part.mesh(false);
  const halfSize = new Vector3(halfWidth, halfHeight)
    .divideScalar(2 * Math.max(halfWidth, halfHeight))
    .setZ(THIN / 2);
  const faces: Triangle[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      new Vector3().fromArray(anchors, indices[first + corner]! * 3),
    );
    if (Math.min(a!.z, b!.z, c!.z) > 0) faces.push(new Triangle(a, b, c));
  }
  const choose = chooserOf(faces.map((face) => face.getArea()));
  const sample: Sampler['sample'] = (into, random) => {
    const { a, b, c } = faces[choose!(random())]!;
    into.lerpVectors(b, c, random()).lerp(a, 1 - Math.sqrt(random()));
    return 0.5 + into.setZ(2 * random() - 1).multiply(halfSize).x;
  };
  return choose && { halfSize, sample };
}

/** Over an image, as densely as it is opaque. */
export function imageSampler(image: HTMLImageElement): Sampler | undefined {
  const scale = IMAGE_SIDE / Math.max(image.naturalWidth, image.naturalHeight, 1);
  const [width, height] = [image.naturalWidth, image.naturalHeight].map(
    (side) => Math.ceil(side * scale) || IMAGE_SIDE,
  ) as [number, number];
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const choose = chooserOf(data.filter((_, index) => index % 4 === 3));
  const sample: Sampler['sample'] = (into, random) => {
    const pixel = choose!(random());
    const [x, y] = [(pixel % width) + random(), Math.floor(pixel / width) + random()];
    into.set((x - width / 2) / IMAGE_SIDE, (height / 2 - y) / IMAGE_SIDE, (random() - 0.5) * THIN);
    return data.subarray(pixel * 4, pixel * 4 + 3);
  };
  return (
    choose && { halfSize: new Vector3(width / IMAGE_SIDE, height / IMAGE_SIDE, THIN).divideScalar(2), sample }
  );
}
