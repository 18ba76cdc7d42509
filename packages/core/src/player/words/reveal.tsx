import { choice, moveOf } from '@scenewright/compiler';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Signal } from '../../base/signal.ts';
import { checkProps } from '../../engine/check-props.tsx';
import { classes, useSignal, type DomProps } from '../../engine/engine-context.ts';
import { markParts } from './mark-parts.tsx';
import {
  EFFECTS,
  opacityBefore,
  RevealParts,
  UNITS,
  type RevealEffect,
  type RevealUnit,
} from './reveal-parts.ts';
import { useStay } from './use-stay.ts';

export interface RevealProps extends DomProps {
  /** Default `"word"`. */
  readonly by?: RevealUnit | undefined;
  /** Default `"rise"`. */
  readonly effect?: RevealEffect | undefined;
  /** The part of its scene that it takes. Default `"enter"`, and `"hold"` for a highlight. */
  readonly during?: 'enter' | 'hold' | undefined;
  readonly children?: ReactNode;
}

const kinds = {
  by: choice(UNITS, { default: 'word', about: 'What comes at a time.' }),
  effect: choice(EFFECTS, { default: 'rise', about: 'How each part comes.' }),
  during: choice(['enter', 'hold'], { about: 'The part of its scene that it takes.' }),
};

/** An export's picture of a scene shows all that the scene has to say. */
const isStill = (): boolean => document.documentElement.hasAttribute('data-sw-still');

/**
 * Brings in its text a word, a line or a character at a time, as its scene comes. The text is cut up only while it
 * moves: at any other time, search and screen readers meet it as it was written.
 */
export function Reveal(props: RevealProps): ReactNode {
  const [{ by, effect, during = effect === 'highlight' ? 'hold' : 'enter' }, reports] = checkProps(
    'Reveal',
    kinds,
    props,
  );
  const root = useRef<HTMLSpanElement>(null);
  const parts = useRef<RevealParts>(undefined);
  const [stageSignal] = useState(() => new Signal<'before' | 'moving' | 'whole'>('whole'));
  const stage = useSignal(stageSignal);

  // What is under the root may be new after any render.
  useLayoutEffect(() => () => {
    parts.current?.show(1);
    parts.current = undefined;
  });
  useStay((phases, _, { frame }) => {
    const isWhole = !phases.isSeen || moveOf(frame).reducedMotion || (during === 'hold' && isStill());
    const progress = isWhole ? 1 : phases[during];
    stageSignal.set(progress === 1 ? 'whole' : progress === 0 ? 'before' : 'moving');
    if (stage === 'moving' && root.current)
      (parts.current ??= new RevealParts(root.current, by, effect)).show(progress);
  });

  return (
    <span
      ref={root}
      className={classes('sw-reveal', props.className)}
      style={stage === 'before' ? { ...props.style, opacity: opacityBefore(effect) } : props.style}
    >
      {markParts(props.children, stage !== 'moving' ? undefined : by === 'character' ? by : 'word')}
      {reports}
    </span>
  );
}
