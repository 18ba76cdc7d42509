import { DASHES } from '../geometry/trace-path.ts';
import { Family } from './shape-shader.ts';

// What each kind of quad paints. Comments stay outside the shaders, where a minifier drops them.

/** `px` is the size of a pixel. `toDash` is how far along a broken line the nearest dash is. */
const BASICS = /* glsl */ `
float px;
float cover(float d) { return clamp(0.5 - d / px, 0.0, 1.0); }
vec4 solid(vec4 paint) { return vec4(paint.rgb * paint.a, paint.a); }
vec4 over(vec4 front, vec4 back) { return front + back * (1.0 - front.a); }
vec2 normalOf(float d) { return normalize(vec2(dFdx(d), dFdy(d)) + 1e-12); }
float toDash(float along, float style, float width) {
  if (style == 0.0) return 0.0;
  vec2 dash = width * (style == 1.0 ? vec2(${DASHES.dashed.join()}) : vec2(${DASHES.dotted.join()}));
  return max(abs(mod(along + (dash.y - dash.x) * 0.5, dash.y) - dash.y * 0.5) - dash.x * 0.5, 0.0);
}`;

/**
 * `a.z` and `a.w` are the border's width and style, `c.y` the bevel, and `c.z` how far in a subroutine's bars are.
 */
const FACE = /* glsl */ `
vec4 face(float d) {
  vec2 normal = normalOf(d);
  float rim = clamp(1.0 + (d + a.z) / min(min(size.x, size.y) * 0.14, 3.0 * px + a.z), 0.0, 1.0);
  float light = c.y * (rim * rim * 0.22 * dot(normal, vec2(-0.35, 0.94)) - (a.x == ${Family.arc}.0 ? 0.0 : 0.05 * p.y / size.y));
  vec4 fill = solid(vec4(light > 0.0 ? mix(first.rgb, vec3(1.0), light) : first.rgb * (1.0 + light), first.a));
  if (a.z > 0.0) {
    float width = max(a.z, px);
    float gap = toDash(abs(normal.x) > abs(normal.y) ? p.y : p.x, a.w, a.z);
    float border = a.w == 0.0 ? 1.0 - cover(d + width) : cover(length(vec2(gap, d + width * 0.5)) - width * 0.5);
    if (a.x == ${Family.cylinder}.0 && p.y > a.y - size.y)
      border = max(border, cover(abs(toOval(p + vec2(0.0, size.y - a.y), vec2(size.x, a.y))) - width * 0.5));
    if (a.x == ${Family.queue}.0 && p.x < size.x - a.y)
      border = max(border, cover(abs(toOval(p - vec2(size.x - a.y, 0.0), vec2(a.y, size.y))) - width * 0.5));
    if (a.x == ${Family.barred}.0) border = max(border, cover(abs(size.x - abs(p.x) - c.z) - width * 0.5));
    fill = over(solid(second) * border * a.z / width, fill);
  }
  return fill * cover(d);
}`;

/**
 * Follows the line of sight from the face's plane to the back, so a solid is one surface and has no inner faces. It
 * fades ahead of the face, so that it does not show through the face of a neighbour.
 */
const SIDE = /* glsl */ `
vec4 side(float d) {
  if (d < -2.5 * px) return vec4(0.0);
  vec2 through = sight.xy / sight.z * c.y;
  float reach = max(length(through), 1e-9);
  float nearest = d, last = d, t = 0.0;
  vec2 normal = normalOf(d);
  for (int step = 0; step < 12 && t < 1.0 && nearest > -px; step++) {
    t = min(t + max(last / reach, 1.0 / 12.0), 1.0);
    last = toOutline(p + through * t);
    nearest = min(nearest, last);
  }
  float shade = 0.66 + 0.14 * dot(normal, vec2(-0.35, 0.94));
  float alpha = first.a * first.a * opacity * opacity;
  return solid(vec4(first.rgb * shade, alpha)) * cover(nearest) * (1.0 - cover(d + px)) * min(reach / px, 1.0);
}`;

/** `c.y` is the radius and `c.z` the offset. */
const HALO = /* glsl */ `
vec4 halo(float d) {
  float falloff = 1.0 - smoothstep(-0.5 * c.y, c.y, c.z == 0.0 ? d : toOutline(p - vec2(0.0, c.z)));
  return solid(first) * falloff * falloff * 1.6 * (1.0 - cover(d + 0.5 * px));
}`;

/**
 * `a` holds the mitres at its ends, beyond which a neighbour paints. Vertices snap to a fraction of a pixel, so
 * neighbours overlap by that much rather than leave a crack. `b` is the distance along the path, the style, and the
 * pulses' spacing and speed. `c.y` is the glow, `c.z` the pulses' direction and `c.w` the path's length.
 */
const SEGMENT = /* glsl */ `
float pulse(float along) {
  float behind = mod(clock * b.w - along, b.z);
  float tail = min(b.z * 0.45, size.y * 36.0);
  return smoothstep(0.0, size.y * 2.0, behind) * pow(max(1.0 - behind / tail, 0.0), 1.6);
}
vec4 segment() {
  if (max(-dot(p + vec2(size.x, 0.0), a.xy), dot(p - vec2(size.x, 0.0), a.zw)) > 0.1 * px) return vec4(0.0);
  float along = b.x + size.x + p.x;
  float past = max(abs(p.x) - size.x, 0.0);
  float fromLine = length(vec2(past, p.y));
  float d = length(vec2(max(past, toDash(along, b.y, size.y * 2.0)), p.y));
  float radius = max(size.y, px * 0.5);
  vec4 color = solid(first) * cover(d - radius) * size.y / radius;
  if (c.x == 0.0) return color;
  float haze = pow(max(1.0 - fromLine / (size.y + c.x), 0.0), 2.5);
  color = over(color, solid(first) * haze * c.y * 0.4);
  if (c.z == 0.0) return color;
  float beat = max(c.z != 2.0 ? pulse(along) : 0.0, c.z != 1.0 ? pulse(c.w - along) : 0.0);
  return over(solid(second) * beat * max(cover(fromLine - radius * (1.0 + 0.5 * beat)), haze * 0.55), color);
}`;

/** `a` is the upper edge's two heights, and then the lower edge's. */
const AREA = /* glsl */ `
vec4 area() {
  float along = clamp(0.5 + 0.5 * p.x / size.x, 0.0, 1.0);
  vec2 edges = mix(a.xz, a.yw, along);
  vec2 slopes = (a.yw - a.xz) / (2.0 * size.x);
  vec2 below = (p.y - edges) / min(sqrt(1.0 + slopes * slopes), 3.0);
  return solid(first) * abs(cover(below.y) - cover(below.x));
}`;

/** `a` is its place in the atlas, which holds it larger than it is shown. With `b.x`, only its alpha is used. */
const IMAGE = /* glsl */ `
vec4 image() {
  vec2 uv = mix(a.xy, a.zw, 0.5 + 0.5 * p / size);
  vec2 x = dFdx(uv) * 0.19, y = dFdy(uv) * 0.19;
  vec4 texel = 0.25 * (textureLod(atlas, uv + x + y, 0.0) + textureLod(atlas, uv + x - y, 0.0) +
    textureLod(atlas, uv - x + y, 0.0) + textureLod(atlas, uv - x - y, 0.0));
  return b.x == 1.0 ? solid(first) * texel.a : texel * first.a;
}`;

export const KINDS_SHADER = BASICS + FACE + SIDE + HALO + SEGMENT + AREA + IMAGE;
