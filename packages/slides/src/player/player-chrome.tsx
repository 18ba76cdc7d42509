import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { InkWhenNeeded } from '../ink/ink-when-needed.tsx';
import { Controls } from './controls.tsx';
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

/** The dialogs load at the deck's first move, so that a talk which then loses its network still has them. */
function DialogsWhenNeeded({ presentation }: Props): ReactNode {
  const [code, setCode] = useState<{ readonly Dialogs: ComponentType<Props> }>();
  useEffect(() => {
    if (code) return undefined;
    const { deck, dialog, notice } = presentation;
    function onFailure(): void {
      if (dialog.get()) notice.set('That could not be loaded. Reload the page.');
      dialog.set(undefined);
    }
    const load = () => void import('./dialogs.tsx').then(({ Dialogs }) => setCode({ Dialogs }), onFailure);
    const hasMoved = () => deck.place.get().index > 0 || deck.place.get().step > 0;
    const stops = [
      deck.place.subscribe(() => hasMoved() && load()),
      dialog.subscribe(() => dialog.get() && load()),
    ];
    if (dialog.get()) load();
    return () => stops.forEach((stop) => stop());
  }, [presentation, code]);
  return code && <code.Dialogs presentation={presentation} />;
}

/** All that a player draws over its slide. */
export function PlayerChrome({ presentation, controls }: Props & { readonly controls: boolean }): ReactNode {
  const blank = useStore(presentation.blank);
  return (
    <>
      <InkWhenNeeded presentation={presentation} controls={controls} />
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
      <DialogsWhenNeeded presentation={presentation} />
    </>
  );
}
