import { CLOUD_PUFFS } from '../geometry/outline.ts';
import type { ShapeName } from '../marks.ts';

/** The shader's families of outline. Those of one family differ only in `detailOf`. */
export const Family = { box: 0, barred: 1, oval: 2, cylinder: 3, cloud: 4, cut: 5, arc: 6 } as const;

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
  float lid = family == ${Family.oval} ? size.y : a.y;
  vec2 q = vec2(p.x, max(abs(p.y) - size.y + lid, 0.0));
  return max(toOval(q, vec2(size.x, lid)), q.y > 0.0 ? -1e9 : abs(p.x) - size.x);
}`;
