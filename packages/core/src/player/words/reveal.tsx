import { choice, moveOf } from '@scenewright/compiler';
import { use, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Signal } from '../../base/signal.ts';
import { Report } from '../../collect/report.tsx';
import { checkProps } from '../../engine/check-props.tsx';
import { classes, EngineContext, useSignal, type DomProps } from '../../engine/engine-context.ts';
import { lengthOf, markParts } from './mark-parts.tsx';
import { EFFECTS, RevealParts, UNITS, type RevealEffect, type RevealUnit } from './reveal-parts.ts';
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

const MAX_CHARACTERS = 5000;
const NO_VIEWPORT = /* @__PURE__ */ new Signal({ width: 0, height: 0 });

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
  const [moving] = useState(() => new Signal(false));
  const isMoving = useSignal(moving);
  const isTooLong = lengthOf(props.children) > MAX_CHARACTERS;
  // Lines and gradients are measured for one size.
  useSignal(use(EngineContext)?.surface.viewport ?? NO_VIEWPORT);

  // What is under the root may be new after any render.
  useLayoutEffect(() => () => {
    parts.current?.dispose();
    parts.current = undefined;
  });
  useStay((phases, _, { frame }) => {
    const isWhole =
      isTooLong || !phases.isSeen || moveOf(frame).reducedMotion || (during === 'hold' && isStill());
    const progress = isWhole ? 1 : phases[during];
    moving.set(progress < 1);
    if (isMoving && root.current)
      (parts.current ??= new RevealParts(root.current, by, effect)).show(progress);
  });

  return (
    <span
      ref={root}
      className={classes('sw-reveal', props.className)}
      style={props.style}
      data-during={during}
    >
      {markParts(props.children, isMoving ? (by === 'character' ? by : 'word') : undefined)}
      {reports}
      {isTooLong && (
        <Report
          code="limit-exceeded"
          severity="warning"
          message={`Reveal: it takes at most ${MAX_CHARACTERS} characters, so this text comes all at once.`}
          fix="Reveal a shorter part of it."
        />
      )}
    </span>
  );
}
