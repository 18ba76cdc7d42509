import { createContext, type ComponentType, type ReactNode } from 'react';
import type { SceneMark } from './own-scene-context.ts';

export interface SceneHolderProps {
  readonly mark: SceneMark;
  readonly children: ReactNode;
}

/** What a player puts round each of its scenes, to give the scene a place in the page's flow. */
export const SceneHolderContext = createContext<ComponentType<SceneHolderProps> | undefined>(undefined);

/** What a player that sets its own length says of a `ProgressManager`'s props. */
export const PacingCheckContext = /* @__PURE__ */ createContext<
  ((props: { readonly scrollUnits?: unknown }) => ReactNode) | undefined
>(undefined);
