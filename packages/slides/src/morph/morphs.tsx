import { allOf, useEngine } from '@scenewright/core/tooling';
import { useLayoutEffect, type ReactNode } from 'react';
import { useSlide } from '../deck/slide-state.ts';
import { morphBetweenSteps } from './morph-between-steps.ts';
import { morphToNext } from './morph-to-next.ts';

/** Everything on a layer is a function of its `--sw-t`. Two copies that add up to one do not dim as they crossfade. */
const CSS = `
@property --sw-t{syntax:"<number>";inherits:true;initial-value:0}
.sw-morph,.sw-morph>*{position:absolute;inset:0;isolation:isolate}
.sw-morph{--sw-fade:clamp(0,var(--sw-t)*2 - .5,1)}
.sw-morph *{transition:none!important;animation:none!important;pointer-events:none!important}
[data-sw-morphing]{filter:opacity(0)!important}
[data-sw-shell]{display:contents!important}
[data-sw-shell]::before,[data-sw-shell]::after{content:none!important}
[data-sw-copy]{position:absolute!important;box-sizing:border-box!important;margin:0!important;min-width:0!important;min-height:0!important;max-width:none!important;max-height:none!important;mix-blend-mode:plus-lighter}
.sw-morph .sw-code{overflow:clip}
.sw-morph-panels .sw-line,.sw-morph-panels .sw-line>span{color:transparent!important}
.sw-morph-tokens>span{position:absolute;left:0;top:0;direction:ltr;white-space:pre;transform-origin:0 0;scale:var(--sw-growth)}
.sw-morph-tokens>.sw-leaving{opacity:calc(1 - var(--sw-t)*3)}
.sw-morph-tokens>.sw-coming{opacity:calc(var(--sw-t)*3 - 2)}
`;

/** Morphs what is named on a slide: between its steps, and into the next slide. */
export function Morphs({ sheet }: { readonly sheet: Element }): ReactNode {
  const engine = useEngine('Slide');
  const slide = useSlide()!;
  // In this order: a step's morph ends before the move to the next slide takes the same elements.
  useLayoutEffect(
    () => allOf(morphBetweenSteps(engine, slide, sheet), morphToNext(engine, sheet)),
    [engine, slide, sheet],
  );
  return (
    <style href="scenewright-slide-morphs" precedence="scenewright-slides">
      {CSS}
    </style>
  );
}
