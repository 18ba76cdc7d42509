import { Triangle, Vector2, type BufferGeometry } from 'three';

const SAMPLES = 24;

const LUMINANCE = 'vec3(0.2126, 0.7152, 0.0722)';

/** The mean brightness is that of the part, and not of its whole texture, which other parts may share. */
export const RECOLOR_VERTEX = {
  declarations: `uniform sampler2D map; uniform vec2 mapSamples[${SAMPLES}]; varying float vMeanLight;`,
  code: /* glsl */ `
    #ifdef USE_MAP
      vMeanLight = 0.0;
      float level = log2(float(textureSize(map, 0).x) / 128.0);
      for (int i = 0; i < ${SAMPLES}; i++)
        vMeanLight += dot(textureLod(map, (mapTransform * vec3(mapSamples[i], 1.0)).xy, level).rgb, ${LUMINANCE}) / ${SAMPLES}.0;
    #endif`,
};

/** Texels keep their brightness relative to the mean, a little compressed so that a dark texture's highlights do not burn out. */
export const RECOLOR_FRAGMENT = {
  declarations: 'uniform vec3 recolor; uniform float recolorKeep; varying float vMeanLight;',
  code: /* glsl */ `
    float detail = 1.0;
    #ifdef USE_MAP
      detail = pow((dot(sampledDiffuseColor.rgb, ${LUMINANCE}) + 0.002) / (vMeanLight + 0.002), 0.75);
    #endif
    diffuseColor.rgb = diffuseColor.rgb * recolorKeep + recolor * detail / max(detail * max(recolor.r, max(recolor.g, recolor.b)), 1.0);`,
};

/** Texture coordinates spread evenly over a mesh's area. `channel` says which set of them. */
export function sampleCoordinates({ index, attributes }: BufferGeometry, channel: number): Vector2[] {
  const { position, [channel > 0 ? `uv${channel}` : 'uv']: uv } = attributes;
  const samples = Array.from({ length: SAMPLES }, () => new Vector2());
  if (!position || !uv) return samples;
  const cornersOf = (face: number) =>
    [0, 1, 2].map((corner) => index?.getX(face * 3 + corner) ?? face * 3 + corner) as [
      number,
      number,
      number,
    ];
  const triangle = new Triangle();
  let total = 0;
  const areasSoFar = Array.from(
    { length: Math.floor((index ?? position).count / 3) },
    (_, face) => (total += triangle.setFromAttributeAndIndices(position, ...cornersOf(face)).getArea()),
  );
  let face = 0;
  samples.forEach((sample, order) => {
    while (areasSoFar[face]! < (total * (order + 0.5)) / SAMPLES) face++;
    // Irrational steps scatter the samples that fall in one large triangle.
    const [across, along] = [Math.sqrt(((order + 0.5) * 0.7548777) % 1), ((order + 0.5) * 0.5698403) % 1];
    const weights = [1 - across, across * (1 - along), across * along];
    cornersOf(face).forEach((vertex, corner) => {
      sample.x += uv.getX(vertex) * weights[corner]!;
      sample.y += uv.getY(vertex) * weights[corner]!;
    });
  });
  return samples;
}
