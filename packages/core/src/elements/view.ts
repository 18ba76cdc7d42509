import { viewDefinition } from '@scenewright/compiler';
import { componentOf } from '../collect/define-element.tsx';

/** Gives its children a region, to which theirs are relative. */
export const View = componentOf(viewDefinition);
