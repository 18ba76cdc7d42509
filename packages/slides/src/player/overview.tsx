import { keyAsRead } from '@scenewright/core/tooling';
import {
  use,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Deck } from '../deck/deck.ts';
import { useStore } from '../deck/store.ts';
import { Dialog } from './dialog.tsx';
import { Preview, SourceContext, type Previewer } from './preview.tsx';
import { showThumbnails } from './thumbnails.ts';

/** The arrows move the focus through the grid as it is laid out now. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>(':scope>li>button')];
  const columns = getComputedStyle(event.currentTarget).gridTemplateColumns.split(' ').length;
  const moves = {
    ArrowRight: 1,
    PageDown: 1,
    ArrowLeft: -1,
    PageUp: -1,
    ArrowDown: columns,
    ArrowUp: -columns,
    End: Infinity,
    Home: -Infinity,
  };
  const move = (moves as Record<string, number | undefined>)[keyAsRead(event.key, event.currentTarget)];
  if (move === undefined) return;
  event.preventDefault();
  const index = buttons.indexOf(event.target as HTMLElement) + move;
  buttons[Math.min(Math.max(index, 0), buttons.length - 1)]?.focus();
}

/** A grid of all the slides. One hidden engine draws them in turn, and each thumbnail is a copy of its picture. */
export function Overview({
  deck,
  onClose,
}: {
  readonly deck: Deck;
  readonly onClose: () => void;
}): ReactNode {
  const { aspectRatio } = use(SourceContext)!;
  const slides = useStore(deck.slides);
  const current = useStore(deck.place).index;
  const grid = useRef<HTMLOListElement>(null);
  const [previewer, setPreviewer] = useState<Previewer>();
  useLayoutEffect(() => {
    const frames = [...grid.current!.querySelectorAll<HTMLElement>('.sw-thumbnail')];
    return showThumbnails(slides, frames, previewer);
  }, [previewer, slides]);

  function choose(index: number): void {
    if (index !== current) deck.show({ index, step: 0 }, { cut: true });
    onClose();
  }

  return (
    <Dialog title="Overview" className="sw-overview" toggleKey="o" onClose={onClose}>
      <ol ref={grid} style={{ '--sw-aspect': aspectRatio } as CSSProperties} onKeyDown={moveFocus}>
        {slides.map(({ id, title }, index) => (
          <li key={id}>
            <div className="sw-thumbnail" inert />
            <button
              type="button"
              aria-current={index === current || undefined}
              data-focus={index === current || undefined}
              onClick={() => choose(index)}
            >
              <b>{index + 1}</b> {title ?? id}
            </button>
          </li>
        ))}
      </ol>
      <Preview maxPixelRatio={0.6} onReady={setPreviewer} />
    </Dialog>
  );
}
