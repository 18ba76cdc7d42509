import { defineElement, type ElementDefinition } from './define-element.ts';
import { placing } from './expand/place-in-view.ts';
import { regionProps } from './kinds/numeric.ts';

/** A region, to which those of its children are relative. The compiler puts its children in its place. */
export const viewDefinition: ElementDefinition<typeof regionProps> = Object.assign(
  defineElement({ name: 'View', parents: ['Scene', 'View'], props: regionProps }),
  { placing },
);
