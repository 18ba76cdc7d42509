import type { ElementState, Props } from '@scenewright/compiler';

/** The parts of three's physical material that are compiled in only where they are used. */
const LAYERS = ['transmission', 'clearcoat', 'sheen', 'iridescence'] as const;

export type Layer = (typeof LAYERS)[number];

/** The props that hold for a whole batch. */
export interface Shading {
  readonly normalMap: unknown;
  readonly unlit: boolean;
  readonly wireframe: boolean;
  readonly flatShading: boolean;
}

/** What shapes need beyond the plain material, between two scenes. Those with the same one share a batch. */
export interface Finish {
  readonly layers: readonly Layer[];
  readonly from: Shading;
  readonly to: Shading;
}

const isRich = (props: Props | undefined): boolean =>
  props !== undefined &&
  Boolean(
    props.transmission || props.clearcoat || props.sheen || props.iridescence || (props.ior ?? 1.5) !== 1.5,
  );

/** Whether the plain material can show a shape: in its scene, on its ways in and out, and under the pointer. */
export function isPlain({ props, node }: ElementState): boolean {
  if (isRich(props) || props.normalMap || props.unlit || props.wireframe || props.flatShading) return false;
  return !isRich(node.enter) && !isRich(node.exit) && !isRich(node.hover) && !node.via?.some(isRich);
}

const valuesOf = ({ props, node }: ElementState) => [
  props,
  node.enter,
  node.exit,
  node.hover,
  ...(node.via ?? []),
];

const shadingOf = ({ normalMap, unlit, wireframe, flatShading = false }: Props): Shading =>
  ({ normalMap, unlit, wireframe, flatShading }) as Shading;

export function finishOf(from: ElementState, to: ElementState): Finish | undefined {
  if (isPlain(from) && isPlain(to)) return undefined;
  const values = [from, to].flatMap(valuesOf);
  const layers = LAYERS.filter((name) => values.some((props) => props?.[name]));
  return { layers, from: shadingOf(from.props), to: shadingOf(to.props) };
}
