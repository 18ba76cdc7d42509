import { defineElement } from './define-element.ts';
import { regionProps } from './kinds/numeric.ts';

/** A region, to which those of its children are relative. The compiler puts its children in its place. */
export const viewDefinition = defineElement({
  name: 'View',
  parents: ['Scene', 'View'],
  props: regionProps,
});
