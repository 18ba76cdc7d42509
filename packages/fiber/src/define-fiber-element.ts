import {
  defineElement,
  type ElementComponent,
  type ElementDefinition,
  type ElementSpec,
  type ElementValues,
  type PropKinds,
  type PropValues,
  type Vector3,
} from '@scenewright/core';
import type { ComponentType } from 'react';

/** What a fiber element's component receives: its interpolated props, its presence and its full id. */
export type FiberViewProps<Kinds extends PropKinds> = ElementValues<PropValues<Kinds>> & {
  readonly id: string;
};

interface FiberParts<Kinds extends PropKinds> {
  /** A React Three Fiber component. Make it `lazy` to keep it, and what it imports, out of the page's first script. */
  readonly view: ComponentType<FiberViewProps<NoInfer<Kinds>>>;
  /** Whether a `useFrame` in it keeps frames coming. Default `true`; give `false` if it only follows the camera. */
  readonly loop?: boolean;
  /** The box that it fills, in world units. With this, the camera can frame it and shadows cover it. */
  bounds?(props: PropValues<NoInfer<Kinds>>): { readonly min: Vector3; readonly max: Vector3 };
}

/** An element's declaration, with a React Three Fiber component as its view. */
export type FiberElementSpec<Kinds extends PropKinds> = Omit<ElementSpec<Kinds>, 'view'> & FiberParts<Kinds>;

export const fiberPartsOf = (definition: ElementDefinition): FiberParts<PropKinds> | undefined =>
  (definition as { fiber?: FiberParts<PropKinds> }).fiber;

const loadView = () => import('./fiber-view.tsx');

/** Declares a keyed element that a React Three Fiber component draws, in the story's canvas and on its clock. */
export function defineFiberElement<Kinds extends PropKinds>(
  spec: FiberElementSpec<Kinds>,
): ElementComponent<Kinds> {
  const imports = ['./fiber-view.tsx', ...(spec.imports ?? [])];
  const declaration = { ...spec, view: loadView, imports, fiber: spec };
  return defineElement(declaration);
}
