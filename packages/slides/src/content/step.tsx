import { Children, cloneElement, createContext, use, useRef, useState, type ReactNode } from 'react';
import { checkProps } from '../check-props.tsx';
import { useSlide } from '../deck/slide-state.ts';
import { Store, useStore } from '../deck/store.ts';
import { useSteps } from '../deck/use-steps.ts';
import { domProps, type DomProps } from '../dom-props.ts';
import { onDemand } from '../on-demand.tsx';
import { definitionOf, type AuthoredElement } from '../authored-children.ts';

export interface StepProps extends DomProps {
  readonly children?: ReactNode;
}

/** Whether every `Step` round this place has been taken. */
export const StepShownContext = createContext(true);

const UNPLAYED = new Store<boolean | undefined>(undefined);

const MoveIn = onDemand('scene elements in steps', async () => (await import('./move-in.ts')).MoveIn);

/** Reveals its children as one step. They keep their room until then, so nothing else moves. It may stand in a sentence. */
export function Step(props: StepProps): ReactNode {
  const [, reports] = checkProps('Step', {}, props);
  const node = useRef<HTMLSpanElement>(null);
  const shown = useSteps(node, 1) === 1;
  const [mark] = useState(() => () => true);
  const isPlayed = useStore(useSlide()?.near ?? UNPLAYED) !== undefined;
  const moves = isPlayed && Children.toArray(props.children).some(definitionOf);

  /** Styles cannot hide what is drawn on the canvas. */
  function stepped(child: AuthoredElement): AuthoredElement {
    if (!shown) return cloneElement(child, { enabled: false });
    return moves && (child.props.enabled ?? true) === true ? cloneElement(child, { enabled: mark }) : child;
  }

  return (
    <span ref={node} data-sw-step={shown ? 'shown' : 'waiting'} {...domProps('sw-group', props)}>
      <StepShownContext value={use(StepShownContext) && shown}>
        {Children.map(props.children, (child) =>
          definitionOf(child) ? stepped(child as AuthoredElement) : child,
        )}
      </StepShownContext>
      {moves && <MoveIn node={node} mark={mark} />}
      {reports}
    </span>
  );
}
