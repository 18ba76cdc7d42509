// For the command and for rooms, which are released with this package. It is not public: any release may change it.
import type { SceneEngineHandle } from '@scenewright/core';
import type { Presentation } from './player/presentation.ts';

export { typeset } from './content/typeset.ts';
export type { Presentation };

declare global {
  interface WindowEventMap {
    /** A `SlidePlayer` has mounted. As with `scenewright:mount`, a listener need not have rendered it. */
    'scenewright:deck': CustomEvent<{
      readonly engine: SceneEngineHandle;
      readonly presentation: Presentation;
    }>;
  }
}
