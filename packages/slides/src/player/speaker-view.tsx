import { NotesGuard } from '@scenewright/core/tooling';
import { use, useLayoutEffect, useState, type CSSProperties, type ReactNode } from 'react';
import type { Deck } from '../deck/deck.ts';
import type { SlideState } from '../deck/slide-state.ts';
import { useStore } from '../deck/store.ts';
import { Preview, SourceContext, type Previewer } from './preview.tsx';
import { PresenterStyles } from './presenter-styles.tsx';
import { Timer } from './timer.tsx';

interface Props {
  readonly deck: Deck;
}

/** What the next key press will show. */
function Upcoming({ deck }: Props): ReactNode {
  const place = useStore(deck.place);
  const [previewer, setPreviewer] = useState<Previewer>();
  const next = deck.beside(place, 1);
  const { index, step } = next ?? place;
  useLayoutEffect(() => previewer?.deck.show({ index, step }, { cut: true }), [previewer, index, step]);
  return (
    <section className="sw-speaker-next" aria-label="Next">
      <h2>
        {!next
          ? 'End of the deck'
          : step > 0
            ? `Next: step ${step} of ${deck.stepsOf(index)}`
            : `Next: slide ${index + 1}`}
      </h2>
      <div className="sw-speaker-frame" data-ended={!next || undefined}>
        <Preview onReady={setPreviewer} />
      </div>
    </section>
  );
}

function NotesOf({ slide }: { readonly slide: SlideState }): ReactNode {
  return useStore(slide.notes) ?? <i>This slide has no notes.</i>;
}

function Notes({ deck }: Props): ReactNode {
  const { index } = useStore(deck.place);
  const slide = deck.stateOf(index);
  return (
    <section className="sw-speaker-notes" aria-label="Notes">
      <h2>Notes</h2>
      <div key={index} tabIndex={0}>
        <NotesGuard>{slide && <NotesOf slide={slide} />}</NotesGuard>
      </div>
    </section>
  );
}

/** The speaker's window: `children`, which is what the audience sees, with the next step, the notes and a timer. */
export function SpeakerView({ deck, children }: Props & { readonly children: ReactNode }): ReactNode {
  const { aspectRatio } = use(SourceContext)!;
  return (
    <div className="sw-speaker" data-sw-silent style={{ '--sw-aspect': aspectRatio } as CSSProperties}>
      <section className="sw-speaker-now" aria-label="Current slide">
        <h2>Now</h2>
        <div className="sw-speaker-frame">{children}</div>
      </section>
      <PresenterStyles />
      <Timer />
      <Upcoming deck={deck} />
      <Notes deck={deck} />
    </div>
  );
}
