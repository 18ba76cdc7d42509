import { DOT_SHADER } from './dot-shader.ts';
import { KINDS_SHADER } from './kinds-shader.ts';
import { Kind, QUADS_PER_ROW, TEXELS_PER_QUAD } from './quad-buffer.ts';
import { SHAPE_SHADER } from './shape-shader.ts';

const SHARED = /* glsl */ `
flat varying int kind;
flat varying vec2 size;
flat varying vec4 first, second, a, b, c;
varying vec2 p;
varying vec3 onScreen, sight;`;

/**
 * `c.x` is how far a quad reaches past its size, and for a side `c.y` is the depth. A margin leaves room to antialias,
 * but neighbouring strips of an area share an edge, and an image has its margin in the atlas.
 */
export const VERTEX_SHADER = /* glsl */ `
${SHARED}
uniform highp sampler2D quads;
uniform int start, count, firstDot, dotCount;
uniform float pixel;
uniform vec4 eye;
${DOT_SHADER}

vec4 unpack(vec2 paint) {
  int rgb = int(paint.x);
  return vec4(vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0, paint.y);
}

void main() {
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  int index = gl_InstanceID * ${QUADS_PER_ROW} + int(position.z);
  if (index < start || index >= count) return;
  vec4 box, frame;
  if (index >= firstDot && index < firstDot + dotCount) {
    box = readDot(index - firstDot, first).xyzz;
    if (!(box.z > 0.0)) return;
    frame = vec4(1.0, 0.0, dotState.z, ${Kind.dot}.0);
    second = a = b = c = vec4(0.0);
  } else {
    if (index >= firstDot) index -= dotCount;
    ivec2 at = ivec2(index % ${QUADS_PER_ROW} * ${TEXELS_PER_QUAD}, index / ${QUADS_PER_ROW});
    box = texelFetch(quads, at, 0);
    frame = texelFetch(quads, at + ivec2(1, 0), 0);
    vec4 paints = texelFetch(quads, at + ivec2(2, 0), 0);
    a = texelFetch(quads, at + ivec2(3, 0), 0);
    b = texelFetch(quads, at + ivec2(4, 0), 0);
    c = texelFetch(quads, at + ivec2(5, 0), 0);
    first = unpack(paints.xy);
    second = unpack(paints.zw);
  }
  kind = int(frame.w);
  size = box.zw;
  mat2 turn = mat2(frame.x, frame.y, -frame.y, frame.x);

  vec2 margin = kind == ${Kind.image} ? vec2(0.0) : vec2(kind == ${Kind.area} ? 0.0 : 1.5, 1.5) * pixel;
  p = position.xy * (size + c.x + margin);
  sight = vec3(0.0, 0.0, 1.0);
  if (kind == ${Kind.side}) {
    vec3 ray = vec3(box.xy + turn * p, frame.z) * eye.w - eye.xyz;
    float steep = max(abs(ray.z), 0.05 * length(ray));
    p += position.xy * max(-position.xy * (ray.xy * turn) * c.y / steep, 0.0) * 1.1;
    ray = vec3(box.xy + turn * p, frame.z) * eye.w - eye.xyz;
    sight = vec3(ray.xy * turn, steep);
  }
  gl_Position = projectionMatrix * modelViewMatrix * vec4(box.xy + turn * p, frame.z, 1.0);
  onScreen = gl_Position.xyw;
}`;

/** Colours stay in sRGB throughout, so they come out as authored and blend as they do in SVG. */
export const FRAGMENT_SHADER = /* glsl */ `
${SHARED}
uniform sampler2D atlas;
uniform float opacity, clock;
uniform bool toLinear;
uniform vec4 clip;
uniform vec2 clipSoftness;
${SHAPE_SHADER}
${KINDS_SHADER}

void main() {
  px = 0.5 * (length(dFdx(p)) + length(dFdy(p)));
  vec4 color;
  if (kind == ${Kind.dot}) color = solid(first) * cover(length(p) - size.x);
  else if (kind == ${Kind.image}) color = image();
  else if (kind == ${Kind.segment}) color = segment();
  else if (kind == ${Kind.area}) color = area();
  else {
    float d = toOutline(p);
    if (kind == ${Kind.face}) color = face(d);
    else if (kind == ${Kind.side}) color = side(d);
    else color = halo(d);
  }
  vec2 inside = clamp((clip.zw - abs(onScreen.xy / onScreen.z - clip.xy)) / clipSoftness, 0.0, 1.0);
  color *= opacity * inside.x * inside.y;
  if (toLinear) color.rgb = pow(color.rgb / max(color.a, 1e-4), vec3(2.2)) * color.a;
  gl_FragColor = color;
}`;
