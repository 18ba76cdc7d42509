/**
 * Replaces three's shadow filter for sun-like and spot lights. A sun's shadow is sharp where its caster touches the
 * floor and widens with their distance. Depth can only be compared, not read, so that distance is found by
 * comparing at several depths. It suits only a surface that casts no shadow itself, since it has no slope bias.
 * `firstShadow` is left holding the light that the first sun lets through.
 */
export const SOFT_SHADOW = /* glsl */ `
float firstShadow = -1.0;
#if defined(USE_SHADOWMAP) && defined(SHADOWMAP_TYPE_PCF)
bool isSun(vec4 coord) { return abs(coord.w - 1.0) < 1e-4; }
float shadeAround(sampler2DShadow map, vec3 at, float radius, int taps, float turn) {
  float lit = 0.0;
  for (int i = 0; i < taps; i++) lit += textureLod(map, at + vec3(vogelDiskSample(i, taps, turn) * radius, 0.0), 0.0);
  return 1.0 - lit / float(taps);
}
float softShadow(sampler2DShadow map, vec2 size, float strength, float bias, float radius, vec4 coord) {
  // In widths of the map, whose depth is six of them.
  const float WIDEST = 0.03, DEPTH_STEP = 0.012;
  vec3 at = coord.xyz / coord.w;
  if (strength == 0.0 || at.z > 1.0 || any(greaterThan(abs(at.xy - 0.5), vec2(0.5 + WIDEST)))) return 1.0;
  float turn = interleavedGradientNoise(gl_FragCoord.xy) * PI2;
  float blocked = shadeAround(map, at, WIDEST, 12, turn);
  if (blocked == 0.0) return 1.0;
  float apart = 0.4;
  // Only a sun's depths are evenly spaced.
  if (isSun(coord)) {
    apart = 0.0;
    for (float level = 0.5; level < 4.0; level++) apart += shadeAround(map, at - vec3(0.0, 0.0, level * DEPTH_STEP), WIDEST, 12, turn);
    apart *= 0.25 / blocked;
  }
  return 1.0 - strength * shadeAround(map, at, mix(radius / size.x, WIDEST, apart), 40, turn);
}
float noteShadow(float light, vec4 coord) {
  if (firstShadow < 0.0 && isSun(coord)) firstShadow = light;
  return light;
}
#define getShadow(map, size, strength, bias, radius, coord) noteShadow(softShadow(map, size, strength, bias, radius, coord), coord)
#endif`;
