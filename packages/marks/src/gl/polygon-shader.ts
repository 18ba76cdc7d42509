export const POLYGONS_PER_ROW = 256;
/** Its x, y, scale and the width of its border; its two colours; and the corners of its clip. */
export const TEXELS_PER_POLYGONS = 3;

const SHARED = /* glsl */ `
flat varying vec4 paint, limits;
varying vec3 p, onScreen;
flat varying float halfWidth;
uniform float pixel;`;

/** `p` is the place in mark space, and the distance across a border. A border has a margin in which to antialias. */
export const VERTEX_SHADER = /* glsl */ `
${SHARED}
attribute vec4 offset;
uniform highp sampler2D marks;

void main() {
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  int index = int(position.z);
  ivec2 at = ivec2(index % ${POLYGONS_PER_ROW} * ${TEXELS_PER_POLYGONS}, index / ${POLYGONS_PER_ROW});
  vec4 place = texelFetch(marks, at, 0), paints = texelFetch(marks, at + ivec2(1, 0), 0);
  vec2 own = offset.z == 0.0 ? paints.xy : paints.zw;
  if (own.y == 0.0) return;
  int rgb = int(own.x);
  paint = vec4(vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0, own.y);
  limits = texelFetch(marks, at + ivec2(2, 0), 0);
  halfWidth = offset.z == 0.0 ? 1e6 : 0.5 * max(place.w, pixel);
  if (offset.z != 0.0) paint.a *= min(place.w / pixel, 1.0);
  float across = offset.z * (halfWidth + 0.5 * pixel);
  p = vec3(place.xy + position.xy * place.z + offset.xy * across, across);
  gl_Position = projectionMatrix * modelViewMatrix * vec4(p.xy, 0.0, 1.0);
  onScreen = gl_Position.xyw;
}`;

export const FRAGMENT_SHADER = /* glsl */ `
${SHARED}
uniform float opacity;
uniform bool toLinear;
uniform vec4 clip;
uniform vec2 clipSoftness;

void main() {
  vec2 inside = clamp((clip.zw - abs(onScreen.xy / onScreen.z - clip.xy)) / clipSoftness, 0.0, 1.0);
  inside *= clamp(0.5 + min(p.xy - limits.xy, limits.zw - p.xy) / pixel, 0.0, 1.0);
  float alpha = paint.a * opacity * inside.x * inside.y * clamp(0.5 + (halfWidth - abs(p.z)) / pixel, 0.0, 1.0);
  gl_FragColor = vec4((toLinear ? pow(paint.rgb, vec3(2.2)) : paint.rgb) * alpha, alpha);
}`;
