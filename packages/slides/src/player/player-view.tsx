import {
  EngineARContainer,
  ScrollInput,
  ScrollStage,
  useKeys,
  useSceneEngine,
  type Problem,
} from '@scenewright/core';
import {
  use,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
  type Ref,
} from 'react';
import { reportAll } from '../check-props.tsx';
import type { Deck } from '../deck/deck.ts';
import { bindHistory } from './bind-history.ts';
import { bindSwipe } from './bind-swipe.ts';
import { bindWindows } from './bind-windows.ts';
import { PlayerChrome } from './player-chrome.tsx';
import { createHandle, type SlidePlayerHandle } from './handle.ts';
import { Layers, REFERENCE_WIDTH } from './layers.tsx';
import { problemOfHash } from './links.ts';
import type { Presentation } from './presentation.ts';
import { SourceContext } from './preview.tsx';
import { pressKey } from './shortcuts.ts';
import { SpeakerView } from './speaker-view.tsx';

/** Reports a link to a slide that the deck does not have, once all its slides have loaded. */
function LinkCheck({ deck }: { readonly deck: Deck }): ReactNode {
  const { ready } = useSceneEngine();
  const [problem, setProblem] = useState<Problem>();
  useEffect(() => {
    const check = () => void ready.then(() => setProblem(problemOfHash(location.hash, deck.slides.get())));
    check();
    addEventListener('hashchange', check);
    return () => removeEventListener('hashchange', check);
  }, [deck, ready]);
  return problem && reportAll('SlidePlayer', [problem]);
}

interface ScreenProps {
  readonly presentation: Presentation;
  readonly children: ReactNode;
}

/** A slide of fixed proportions, as large as fits. */
function Screen({ presentation, children }: ScreenProps): ReactNode {
  const { aspectRatio } = use(SourceContext)!;
  const node = useRef<HTMLDivElement>(null);
  useEffect(() => bindSwipe(node.current!, (direction) => presentation.stepBy(direction)), [presentation]);
  return (
    <div ref={node} className="sw-deck-screen">
      <EngineARContainer scaleMode="contain" aspectRatio={aspectRatio} referenceWidth={REFERENCE_WIDTH}>
        {children}
      </EngineARContainer>
    </div>
  );
}

interface PlayerViewProps {
  readonly presentation: Presentation;
  readonly mode: 'deck' | 'scroll';
  readonly controls: boolean;
  readonly hash: boolean;
  readonly ref: Ref<SlidePlayerHandle> | undefined;
}

/** Shows the engine's slides as a deck, a scrolling page or the speaker's window, and binds what drives them. */
export function PlayerView({ presentation, mode, controls, hash, ref }: PlayerViewProps): ReactNode {
  const { deck } = presentation;
  const engine = useSceneEngine();
  const { renderer } = use(SourceContext)!;
  const name = useSyncExternalStore(
    deck.slides.subscribe,
    () => presentation.name,
    () => '',
  );
  const isSpeaker = name !== '' && presentation.isSpeaker();
  const scrolls = mode === 'scroll' && !isSpeaker;
  const keepsHistory = name !== '' && hash && !scrolls;

  useImperativeHandle(ref, () => createHandle(deck, engine), [deck, engine]);
  useKeys((event) => pressKey(presentation, event));
  // In this order: the other window is told where this one is after it has followed its link.
  useLayoutEffect(() => (keepsHistory ? bindHistory(deck) : undefined), [deck, keepsHistory]);
  useLayoutEffect(
    () => (name === '' ? undefined : bindWindows(presentation, isSpeaker)),
    [presentation, name, isSpeaker],
  );

  const layers = (
    <Layers renderer={renderer}>
      <PlayerChrome presentation={presentation} controls={controls || isSpeaker} />
      {hash && <LinkCheck deck={deck} />}
    </Layers>
  );
  if (scrolls) {
    return (
      <ScrollStage>
        <div className="sw-deck-screen">{layers}</div>
        <ScrollInput hash={hash} />
      </ScrollStage>
    );
  }
  const screen = <Screen presentation={presentation}>{layers}</Screen>;
  return isSpeaker ? <SpeakerView deck={deck}>{screen}</SpeakerView> : screen;
}
