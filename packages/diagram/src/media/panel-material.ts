import { Color, DoubleSide, ShaderMaterial, Vector2, Vector4, type Texture } from 'three';

const vertexShader = /* glsl */ `
uniform vec2 size;
uniform float bezel;
uniform float reach;
varying vec2 place;
void main() {
  place = position.xy * (size + 2.0 * (bezel + reach));
  gl_Position = projectionMatrix * modelViewMatrix * vec4(place, 0.0, 1.0);
}`;

const fragmentShader = /* glsl */ `
uniform vec2 size;
uniform float bezel;
uniform float reach;
uniform float radius;
uniform float opacity;
uniform float blend;
uniform vec3 frameColor;
uniform vec3 glowColor;
uniform float glow;
uniform sampler2D fromMap;
uniform sampler2D toMap;
// For each map, the share of its width and height that shows; zero where there is no image.
uniform vec4 crops;
varying vec2 place;

float outside(float grown) {
  vec2 corner = abs(place) - size / 2.0 + radius;
  return length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - radius - grown;
}

float cover(float distance) {
  return clamp(0.5 - distance / max(fwidth(distance), 1e-6), 0.0, 1.0);
}

vec4 pictureOf(sampler2D map, vec2 crop) {
  vec4 texel = texture2D(map, place / size * crop + 0.5);
  return crop.x > 0.0 ? vec4(texel.rgb * texel.a, texel.a) : vec4(0.012, 0.014, 0.022, 1.0);
}

void main() {
  float edge = outside(bezel);
  float body = cover(edge);
  float rim = smoothstep(-0.3 * bezel - 1e-5, 0.0, edge) * (0.6 + 0.4 * place.y / (size.y / 2.0 + bezel));
  vec4 frame = vec4(mix(frameColor, vec3(1.0), 0.14 * rim), 1.0);
  vec4 picture = mix(pictureOf(fromMap, crops.xy), pictureOf(toMap, crops.zw), blend);
  vec4 backed = picture + frame * (1.0 - picture.a) * step(1e-5, bezel);
  float inner = bezel > 0.0 ? cover(outside(0.0)) : 1.0;
  vec4 color = (gl_FrontFacing ? mix(frame, backed, inner) : frame) * body;
  float halo = min(glow, 1.0) * 0.7 * pow(1.0 - clamp(edge / reach, 0.0, 1.0), 3.0) * (1.0 - body);
  color += vec4(glowColor, 1.0) * halo;
  if (color.a * opacity < 0.002) discard;
  gl_FragColor = vec4(color.rgb / color.a, color.a * opacity);
  #include <colorspace_fragment>
}`;

/** The picture, its bezel and its glow, on one quad. Colours show as authored. */
export function createPanelMaterial() {
  const uniforms = {
    size: { value: new Vector2() },
    bezel: { value: 0 },
    reach: { value: 0 },
    radius: { value: 0 },
    opacity: { value: 0 },
    blend: { value: 0 },
    frameColor: { value: new Color() },
    glowColor: { value: new Color() },
    glow: { value: 0 },
    fromMap: { value: null as Texture | null },
    toMap: { value: null as Texture | null },
    crops: { value: new Vector4() },
  };
  const settings = { transparent: true, side: DoubleSide, forceSinglePass: true, toneMapped: false };
  return { uniforms, material: new ShaderMaterial({ uniforms, vertexShader, fragmentShader, ...settings }) };
}
