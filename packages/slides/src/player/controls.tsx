import { canFillScreen } from '@scenewright/core/tooling';
import { useEffect, useRef, type ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { PEN_ICON } from '../ink/ink.ts';
import { Button } from './button.tsx';
import type { Presentation } from './presentation.ts';

const IDLE_AFTER_MS = 2500;

const ICONS = {
  previous: 'm10 3-5 5 5 5',
  next: 'm6 3 5 5-5 5',
  overview: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z',
  speaker: 'M2 3h12v8H2zM8 11v3M5.5 14h5',
  fullScreen: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  help: 'M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 9.8M8 12.9v.1',
};

/** Marks `node` as active while the pointer moves over the deck, and for a while after. */
function showWhileActive(node: HTMLElement): () => void {
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function wake(): void {
    node.toggleAttribute('data-active', true);
    clearTimeout(timer);
    timer = setTimeout(() => node.removeAttribute('data-active'), IDLE_AFTER_MS);
  }
  for (const type of ['pointermove', 'pointerdown'])
    node.closest('.sw-deck')!.addEventListener(type, wake, listening);
  return () => {
    listening.abort();
    clearTimeout(timer);
  };
}

/** The progress bar, the slide's number and the buttons. */
export function Controls({ presentation }: { readonly presentation: Presentation }): ReactNode {
  const { deck, dialog } = presentation;
  const place = useStore(deck.place);
  const count = useStore(deck.slides).length;
  const node = useRef<HTMLDivElement>(null);
  // There are slides only in a browser, once the story has compiled.
  const offersFullScreen = count > 0 && presentation.root !== null && canFillScreen(presentation.root);
  useEffect(() => showWhileActive(node.current!), []);

  const number = place.index + 1;
  const done = count === 0 ? 0 : (place.index + (place.step + 1) / (deck.stepsOf(place.index) + 1)) / count;
  return (
    <div
      ref={node}
      className="sw-deck-chrome"
      hidden={count === 0}
      data-mirrored={(count > 0 && presentation.isMirrored) || undefined}
    >
      <div
        className="sw-deck-progress"
        role="progressbar"
        aria-label="Progress through the slides"
        aria-valuemin={0}
        aria-valuemax={count}
        aria-valuenow={number}
        style={{ scale: `${done} 1` }}
      />
      <div className="sw-deck-buttons" role="group" aria-label="Slide controls">
        <span className="sw-deck-extras">
          <Button
            label="Keyboard shortcuts"
            className="sw-needs-keys"
            icon={ICONS.help}
            onClick={() => dialog.set('help')}
          />
          {!presentation.isSpeaker() && (
            <Button
              label="Speaker’s window"
              className="sw-needs-keys"
              icon={ICONS.speaker}
              onClick={presentation.openSpeakerWindow}
            />
          )}
          {offersFullScreen && (
            <Button label="Full screen" icon={ICONS.fullScreen} onClick={presentation.toggleFullScreen} />
          )}
          <Button label="Draw or point" icon={PEN_ICON} onClick={() => presentation.toggleInkTool('pen')} />
          <Button label="Overview" icon={ICONS.overview} onClick={() => dialog.set('overview')} />
        </span>
        <Button
          label="Previous"
          className="sw-deck-step"
          icon={ICONS.previous}
          unavailable={!deck.beside(place, -1)}
          onClick={() => presentation.stepBy(-1)}
        />
        <span className="sw-deck-number">{`${number} / ${count}`}</span>
        <Button
          label="Next"
          className="sw-deck-step"
          icon={ICONS.next}
          unavailable={!deck.beside(place, 1)}
          onClick={() => presentation.stepBy(1)}
        />
      </div>
    </div>
  );
}
