import { NeutralToneMapping, NoToneMapping, type Vector2, type WebGLRenderer } from 'three';

/**
 * `beforeToneMapping(color)`: the light that tone mapping turns into a colour. What is shown as authored needs it
 * where it is seen through glass. Only the neutral curve is undone, and that short of white, which no light reaches.
 */
export const BEFORE_TONE_MAPPING = /* glsl */ `
uniform vec2 toneCurve;
vec3 beforeToneMapping(vec3 color) {
  if (toneCurve.y > 0.0) {
    float peak = max(color.r, max(color.g, color.b));
    if (peak > 0.76) color *= (0.0576 / (1.0 - min(peak, 0.92)) + 0.52) / peak;
    float least = min(color.r, min(color.g, color.b));
    color += least < 0.04 ? 0.4 * sqrt(max(least, 0.0)) - least : 0.04;
  }
  return color / toneCurve.x;
}`;

/** Sets the uniform `toneCurve`: the exposure, and whether the curve is the neutral one. */
export function readToneCurve({ toneMapping, toneMappingExposure }: WebGLRenderer, into: Vector2): void {
  const exposure = toneMapping === NoToneMapping ? 1 : Math.max(toneMappingExposure, 1e-3);
  into.set(exposure, Number(toneMapping === NeutralToneMapping));
}
