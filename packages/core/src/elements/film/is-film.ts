import type { ElementDefinition, ElementState } from '@scenewright/compiler';
import { isBuiltIn } from '../built-in.ts';

export const isFilm = (definition: ElementDefinition): boolean =>
  isBuiltIn(definition, 'Video') || isBuiltIn(definition, 'ImageSequence');

/** Whether a film under this element is its `map`. */
export const isMapOf = (parent: ElementState): boolean => 'map' in parent.definition.props;
