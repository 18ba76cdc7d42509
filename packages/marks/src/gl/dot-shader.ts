import { DOTS_PER_ROW } from './dot-texture.ts';

/**
 * Reads a dot of the `DotTexture`, part of the way between its two ends. `dotState` is that mix, and the dots' opacity
 * and z. Colours are mixed in OKLab, which is linear in the cube roots of these cone responses.
 */
export const DOT_SHADER = /* glsl */ `
uniform highp usampler2D dots;
uniform vec3 dotState;

const mat3 TO_CONES = mat3(0.41222147, 0.2119035, 0.08830246, 0.53633254, 0.68069955, 0.28171884, 0.05144599, 0.10739696, 0.6299787);
const mat3 FROM_CONES = mat3(4.07674166, -1.268438, -0.00419609, -3.30771159, 2.6097574, -0.70341861, 0.23096993, -0.3413194, 1.7076147);

vec4 paintOf(uint paint) { return vec4(uvec4(paint) >> uvec4(24, 16, 8, 0) & 255u) / 255.0; }

vec3 conesOf(vec3 color) {
  vec3 light = mix(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, step(color, vec3(0.04045)));
  return pow(TO_CONES * light + 1e-12, vec3(1.0 / 3.0));
}

vec3 colorOf(vec3 cones) {
  vec3 light = clamp(FROM_CONES * (cones * cones * cones), 1e-9, 1.0);
  return mix(1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, light * 12.92, step(light, vec3(0.0031308)));
}

vec3 readDot(int index, out vec4 paint) {
  ivec2 at = ivec2(index % ${DOTS_PER_ROW} * 2, index / ${DOTS_PER_ROW});
  uvec4 start = texelFetch(dots, at, 0), end = texelFetch(dots, at + ivec2(1, 0), 0);
  float share = clamp(dotState.x, 0.0, 1.0);
  vec4 other = paintOf(end.w);
  paint = paintOf(start.w);
  if (paint.rgb != other.rgb) paint.rgb = colorOf(mix(conesOf(paint.rgb), conesOf(other.rgb), share));
  paint.a = mix(paint.a, other.a, share) * dotState.y;
  return mix(uintBitsToFloat(start.xyz), uintBitsToFloat(end.xyz), dotState.x);
}`;
