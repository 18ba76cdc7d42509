import { Children, cloneElement, createContext, use, useRef, type ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { useSteps } from '../deck/use-steps.ts';
import { domProps, type DomProps } from '../dom-props.ts';
import { definitionOf, type AuthoredElement } from '../authored-children.ts';

export interface StepProps extends DomProps {
  readonly children?: ReactNode;
}

/** Whether every `Step` round this place has been taken. */
export const StepShownContext = createContext(true);

/** Reveals its children as one step. They keep their room until then, so nothing else moves. It may stand in a sentence. */
export function Step(props: StepProps): ReactNode {
  const [, reports] = checkProps('Step', {}, props);
  const node = useRef<HTMLSpanElement>(null);
  const shown = useSteps(node, 1) === 1;
  return (
    <span ref={node} data-sw-step={shown ? 'shown' : 'waiting'} {...domProps('sw-group', props)}>
      <StepShownContext value={use(StepShownContext) && shown}>
        {/* Styles cannot hide what is drawn on the canvas. */}
        {Children.map(props.children, (child) =>
          shown || !definitionOf(child) ? child : cloneElement(child as AuthoredElement, { enabled: false }),
        )}
      </StepShownContext>
      {reports}
    </span>
  );
}
