import { viewDefinition } from '@scenewright/compiler';
import { componentOf } from '../collect/define-element.tsx';
import { addBuiltIn } from './built-in.ts';

/** Gives its children a region, to which theirs are relative. */
export const View = addBuiltIn(componentOf(viewDefinition));
