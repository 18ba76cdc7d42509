import { CLOUD_PUFFS, NECK, PENTAGON } from '../geometry/outline.ts';
import type { ShapeName } from '../marks.ts';

/** The shader's families of outline. Those of one family differ only in `detailOf`. */
export const Family = {
  box: 0,
  barred: 1,
  oval: 2,
  cylinder: 3,
  cloud: 4,
  cut: 5,
  arc: 6,
  pentagon: 7,
  document: 8,
  person: 9,
  queue: 10,
} as const;

export const FAMILIES: Record<ShapeName, number> = {
  rectangle: Family.box,
  pill: Family.box,
  circle: Family.box,
  subroutine: Family.barred,
  oval: Family.oval,
  cylinder: Family.cylinder,
  cloud: Family.cloud,
  diamond: Family.cut,
  hexagon: Family.cut,
  octagon: Family.cut,
  parallelogram: Family.cut,
  trapezoid: Family.cut,
  triangle: Family.cut,
  square: Family.box,
  pentagon: Family.pentagon,
  document: Family.document,
  person: Family.person,
  queue: Family.queue,
};

const puffs = CLOUD_PUFFS.map(
  ([x, y, radiusX, radiusY]) =>
    `d = min(d, toOval(p - size * vec2(${x}, ${y}), size * vec2(${radiusX}, ${radiusY})));`,
).join('\n');

/**
 * Signed distances to the outlines of `outline.ts`. `a.x` is the family and `a.y` the detail.
 * A cut box has in `b` the height of its cut and how its corners mirror. An arc has its gap in `a.y`, and in `b`
 * the y of its centre, its two radii and half its angle.
 */
export const SHAPE_SHADER = /* glsl */ `
float toOval(vec2 p, vec2 radii) {
  float k = length(p / radii);
  return k < 0.01 ? -min(radii.x, radii.y) : k * (k - 1.0) / length(p / (radii * radii));
}

float toBox(vec2 p, vec2 halves) {
  vec2 q = abs(p) - halves;
  return length(max(q, 0.0)) + min(max(q.x, q.y), 0.0);
}

float toCylinder(vec2 p, vec2 halves, float lid) {
  vec2 q = vec2(p.x, max(abs(p.y) - halves.y + lid, 0.0));
  return max(toOval(q, vec2(halves.x, lid)), q.y > 0.0 ? -1e9 : abs(p.x) - halves.x);
}

float meet(float first, float second) {
  return length(max(vec2(first, second), 0.0)) + min(max(first, second), 0.0);
}

float toOutline(vec2 p) {
  int family = int(a.x);
  if (family <= ${Family.barred}) return toBox(p, size - a.y) - a.y;
  if (family == ${Family.arc}) {
    vec2 q = vec2(abs(p.x), b.x - p.y);
    float radius = length(q);
    float ring = b.y > 0.0 ? max(b.y - radius, radius - b.z) : radius - b.z;
    if (b.w > 3.1415) return ring;
    vec2 edge = vec2(sin(b.w), cos(b.w));
    float wedge = length(q - edge * max(dot(q, edge), 0.0)) * sign(q.x * edge.y - q.y * edge.x);
    return meet(ring, wedge + a.y * 0.5);
  }
  if (family == ${Family.cut}) {
    vec2 q = vec2(abs(p.x), b.y == 0.0 ? abs(p.y) : b.y == 1.0 ? -p.y : p.x > 0.0 ? p.y : -p.y);
    float slant = dot(q - vec2(size.x - a.y, size.y), normalize(vec2(b.x, a.y)));
    return max(toBox(p, size), slant);
  }
  if (family == ${Family.cloud}) {
    float d = 1e9;
    ${puffs}
    return d;
  }
  if (family == ${Family.pentagon}) {
    vec2 q = vec2(abs(p.x), p.y) - size * vec2(1.0, ${PENTAGON.shoulder});
    float roof = dot(q, normalize(size.yx * vec2(${1 + PENTAGON.shoulder}, -1.0)));
    float wall = dot(q, normalize(size.yx * vec2(${1 - PENTAGON.shoulder}, ${1 - PENTAGON.base})));
    return max(max(roof, wall), p.y - size.y);
  }
  if (family == ${Family.document}) {
    float k = 3.1416 / size.x;
    float wave = (p.y - size.y + a.y + a.y * sin(k * p.x)) / length(vec2(1.0, a.y * k * cos(k * p.x)));
    return max(toBox(p, size), wave);
  }
  if (family == ${Family.person}) {
    vec2 down = vec2(0.0, a.y * ${NECK / 2});
    return min(toBox(p - down, size - down - a.y), length(p + vec2(0.0, size.y - a.y))) - a.y;
  }
  if (family == ${Family.queue}) return toCylinder(p.yx, size.yx, a.y);
  return toCylinder(p, size, family == ${Family.oval} ? size.y : a.y);
}`;
