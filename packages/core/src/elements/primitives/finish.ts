import type { Props } from '@scenewright/compiler';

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

export function isPlain(props: Props): boolean {
  return (
    !props.transmission &&
    !props.clearcoat &&
    !props.sheen &&
    !props.iridescence &&
    !props.normalMap &&
    !props.unlit &&
    !props.wireframe &&
    !props.flatShading &&
    props.ior === 1.5
  );
}

const shadingOf = ({ normalMap, unlit, wireframe, flatShading }: Props): Shading =>
  ({ normalMap, unlit, wireframe, flatShading }) as Shading;

export function finishOf(from: Props, to: Props): Finish | undefined {
  if (isPlain(from) && isPlain(to)) return undefined;
  return {
    layers: LAYERS.filter((name) => from[name] || to[name]),
    from: shadingOf(from),
    to: shadingOf(to),
  };
}
