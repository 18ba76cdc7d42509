import { progressManagerDefinition } from '@scenewright/compiler';
import { use, type ComponentProps } from 'react';
import { componentOf } from '../collect/define-element.tsx';
import { PacingCheckContext } from '../collect/scene-holder-context.ts';

const Pacing = componentOf(progressManagerDefinition);

/** Sets the length and the pacing of its scene and of those after it. */
export const ProgressManager: typeof Pacing = Object.assign(
  function ProgressManager(props: ComponentProps<typeof Pacing>) {
    return Pacing(props) ?? use(PacingCheckContext)?.(props);
  },
  { definition: progressManagerDefinition },
);
