import { BoxGeometry, LatheGeometry, Path, Vector2 } from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { mergeGeometries, mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';

/** One indexed geometry, with no texture coordinates, out of several. */
export function merge(geometries) {
  return mergeGeometries(geometries.map((geometry) => mergeVertices(geometry.deleteAttribute('uv'))));
}

/** A line through `corners`, with each inner corner rounded off. */
function rounded(corners, bevel) {
  const points = corners.map(([x, y]) => new Vector2(x, y));
  const path = new Path().moveTo(...points[0]);
  for (let at = 1; at < points.length - 1; at++) {
    const corner = points[at];
    const [before, after] = [points[at - 1], points[at + 1]].map((next) =>
      next
        .clone()
        .sub(corner)
        .clampLength(0, Math.min(bevel, next.distanceTo(corner) * 0.49))
        .add(corner),
    );
    path.lineTo(...before).quadraticCurveTo(...corner, ...after);
  }
  return path.lineTo(...points.at(-1)).getPoints(bevel > 0.2 ? 5 : 2);
}

/** Turns a profile of [radius, height] points about y. It runs from the bottom, up the outside. */
export function smooth(points, segments) {
  const profile = points.map(([radius, height]) => new Vector2(radius, height));
  const geometry = new LatheGeometry(profile, segments, Math.PI / segments);
  geometry.normalizeNormals();
  return geometry;
}

/** The same for a profile of corners, which are rounded off. */
export const turned = (corners, bevel = 0.05, segments = 56) => smooth(rounded(corners, bevel), segments);

export const disc = (radius, from, to, bevel, segments = 32) =>
  turned(
    [
      [0, from],
      [radius, from],
      [radius, to],
      [0, to],
    ],
    bevel,
    segments,
  );

export function ring(inner, outer, from, to, bevel) {
  const start = [inner, (from + to) / 2];
  return turned([start, [inner, from], [outer, from], [outer, to], [inner, to], start], bevel);
}

/** A plate whose corners, seen from above, have this `radius`. */
export function slab(width, depth, radius, from, to, bevel) {
  const geometry = disc(radius, from, to, bevel, 48);
  const { position } = geometry.attributes;
  for (let vertex = 0; vertex < position.count; vertex++) {
    const [x, z] = [position.getX(vertex), position.getZ(vertex)];
    position.setX(vertex, x + Math.sign(x) * (width / 2 - radius));
    position.setZ(vertex, z + Math.sign(z) * (depth / 2 - radius));
  }
  return geometry;
}

export const block = (width, height, depth, radius, segments = 2) =>
  radius
    ? new RoundedBoxGeometry(width, height, depth, segments, radius)
    : new BoxGeometry(width, height, depth);

/** Copies of a shape round the y axis, over `arc` radians about +z. */
export function around(count, shape, arc = 2 * Math.PI) {
  return merge(
    Array.from({ length: count }, (_, index) => shape(index).rotateY(((index + 0.5) / count - 0.5) * arc)),
  );
}

/** Ribs for the fingers, round a ring. */
export function knurl(radius, from, to, count) {
  const width = (radius * 3.4) / count;
  return around(count, () =>
    block(width, to - from, width)
      .rotateY(Math.PI / 4)
      .translate(0, (from + to) / 2, radius),
  );
}
