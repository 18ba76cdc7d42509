import { asset, colorOnDemand, flag, number, type Props } from '@scenewright/compiler';
import { imageLoader } from '../../assets/image-loader.ts';
import { filmOfMap, surfaceMap } from '../film/surface-map.tsx';

/** What a surface of flat faces is made of. */
export const flatMaterialProps = {
  color: colorOnDemand({
    default: '#c8cedb',
    about: 'The colour of its surface. With a map or as glass, white unless given.',
  }),
  metalness: number({ default: 0, min: 0, max: 1, about: 'From plastic to metal.' }),
  roughness: number({
    default: 0.45,
    min: 0,
    max: 1,
    about: 'From a mirror to matte. Glass is clear unless it is given.',
  }),
  emissive: colorOnDemand({ default: 'black', about: 'The light that it gives off.' }),
  emissiveIntensity: number({ default: 1, min: 0, about: 'Multiplies `emissive`. Above 1 it blooms more.' }),
  map: surfaceMap,
  transmission: number({ default: 0, min: 0, max: 1, about: 'From opaque to glass.' }),
  ior: number({ default: 1.5, min: 1, max: 3, about: 'How strongly it bends light: water is 1.33.' }),
  thickness: number({ default: 0.5, min: 0, about: 'How far light travels in its glass, in its own units.' }),
  clearcoat: number({ default: 0, min: 0, max: 1, about: 'A glossy lacquer over the surface.' }),
  sheen: number({ default: 0, min: 0, max: 1, about: 'The soft glow of cloth at its edges.' }),
  iridescence: number({ default: 0, min: 0, max: 1, about: 'The shifting colours of a soap film.' }),
  normalMap: asset({ loader: imageLoader, about: 'An image of its bumps, with green pointing up.' }),
  unlit: flag({ default: false, about: 'Shows its colour and map as they are, with no light or shade.' }),
  wireframe: flag({ default: false, about: 'Draws only the edges of its triangles.' }),
};

/** The same for a surface with curves. */
export const materialProps = {
  ...flatMaterialProps,
  flatShading: flag({ default: false, about: 'Shades each facet flat.' }),
};

const CLEAR_GLASS = 0.04;

/** The `normalize` of an element with `materialProps`: defaults that follow from what else is given. */
export function normalizeMaterial<Values extends { map?: unknown; transmission: number }>(
  props: Values,
  authored: Props,
): Values {
  const isGlass = props.transmission > 0;
  if (!isGlass && (props.map ?? filmOfMap(authored)) === undefined) return props;
  return {
    ...props,
    ...(authored.color === undefined && { color: 'white' }),
    ...(isGlass && authored.roughness === undefined && { roughness: CLEAR_GLASS }),
  };
}
