import type { ElementDefinition, Props } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { SlotListenerContext, useChangesStory } from './reporting.tsx';

/** A part of the viewport, in fractions of it. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

export interface SlotProps extends Partial<Region> {
  /** The region when the viewport is taller than wide. */
  readonly portrait?: Region | undefined;
  /** Values for the elements inside that have such a prop and leave it out, such as `theme`. */
  readonly defaults?: Props | undefined;
  /** Called whenever an element has rendered inside it, and inside no nearer `Slot`. Keep it stable. */
  readonly onElement?: ((definition: ElementDefinition) => void) | undefined;
  readonly children?: ReactNode;
}

/** Gives its region to each element inside it that takes one and has none of its own. For layouts. */
export function Slot({ onElement, children }: SlotProps): ReactNode {
  useChangesStory();
  return <SlotListenerContext value={onElement}>{children}</SlotListenerContext>;
}

/**
 * Holds settings for a scene that has none of their kind. The scene's own takes from them the props that it leaves out.
 * Outside any scene, it holds those that the story opens with.
 */
export function Fallback({ children }: { readonly children?: ReactNode }): ReactNode {
  return children;
}
