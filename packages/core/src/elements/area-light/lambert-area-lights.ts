/**
 * three lights only its physical materials with rectangles. After `lights_fragment_end`, this does it for a matte
 * one, by Lambert's formula for a polygon.
 */
export const LAMBERT_AREA_LIGHTS = /* glsl */ `
#if NUM_RECT_AREA_LIGHTS > 0
for (int index = 0; index < NUM_RECT_AREA_LIGHTS; index++) {
  RectAreaLight area = rectAreaLights[index];
  vec3 centre = area.position - geometryPosition, flux = vec3(0.0);
  vec3 first = area.halfWidth + area.halfHeight, second = area.halfHeight - area.halfWidth;
  for (int side = 0; side < 4; side++) {
    vec3 a = normalize(centre + first), b = normalize(centre + second), across = cross(a, b), next = -first;
    flux += across * atan(length(across), dot(a, b)) / max(length(across), 1e-9);
    first = second;
    second = next;
  }
  if (dot(centre, cross(area.halfWidth, area.halfHeight)) > 0.0)
    reflectedLight.directDiffuse += area.color * diffuseColor.rgb * max(dot(flux, geometryNormal), 0.0) / PI2;
}
#endif`;
