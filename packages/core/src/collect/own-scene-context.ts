import { createContext } from 'react';

/** Stands for one `Scene`. React tells no component its key, so reading the story fills in the id. */
export interface SceneMark {
  id: string | undefined;
}

/** Where a component is written: in a scene, or in the version of a box that has this key. */
export const OwnSceneContext = createContext<SceneMark | string | undefined>(undefined);
