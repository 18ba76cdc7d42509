import type { ElementDefinition } from './define-element.ts';
import type { Placing } from './expand/place-in-view.ts';

/** How a `View` places its children, and `undefined` for any other element. It does not import the `View`. */
export const placingOf = (definition: ElementDefinition): Placing | undefined =>
  (definition as { readonly placing?: Placing }).placing;
