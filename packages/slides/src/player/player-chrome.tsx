import { useEffect, type ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { Controls } from './controls.tsx';
import { Help } from './help.tsx';
import { Overview } from './overview.tsx';
import type { Presentation } from './presentation.ts';

const NOTICE_MS = 4000;

interface Props {
  readonly presentation: Presentation;
}

/** Tells screen readers which slide has come. */
function Announcer({ presentation: { deck } }: Props): ReactNode {
  const { index, step } = useStore(deck.place);
  const slides = useStore(deck.slides);
  const name =
    slides[index] && `Slide ${index + 1} of ${slides.length}: ${slides[index].title ?? slides[index].id}`;
  return (
    <div className="sw-deck-announcer" aria-live="polite">
      {step > 0 ? `${name}, step ${step} of ${deck.stepsOf(index)}` : name}
    </div>
  );
}

function Notice({ presentation: { notice } }: Props): ReactNode {
  const text = useStore(notice);
  useEffect(() => {
    const timer = text === '' ? undefined : setTimeout(() => notice.set(''), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice, text]);
  return (
    text !== '' && (
      <div className="sw-deck-notice" role="alert">
        {text}
      </div>
    )
  );
}

/** All that a player draws over its slide. */
export function PlayerChrome({ presentation, controls }: Props & { readonly controls: boolean }): ReactNode {
  const blank = useStore(presentation.blank);
  const dialog = useStore(presentation.dialog);
  const close = () => presentation.dialog.set(undefined);
  return (
    <>
      {controls && <Controls presentation={presentation} />}
      {blank && (
        <div
          className="sw-deck-blank"
          style={{ background: blank }}
          onClick={() => presentation.toggleBlank(blank)}
        />
      )}
      <Notice presentation={presentation} />
      <Announcer presentation={presentation} />
      {dialog === 'help' && <Help deck={presentation.node} onClose={close} />}
      {dialog === 'overview' && <Overview deck={presentation.deck} onClose={close} />}
    </>
  );
}
