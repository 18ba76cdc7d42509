import {
  describeError,
  EngineARContainer,
  ScrollStage,
  useKeys,
  useSceneEngine,
  type Problem,
} from '@scenewright/core';
import { useEngine, useStoredReader } from '@scenewright/core/tooling';
import {
  lazy,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
  type Ref,
} from 'react';
import { reportAll } from '../check-props.tsx';
import type { Deck } from '../deck/deck.ts';
import { onDemand } from '../on-demand.tsx';
import { bindHistory, hasStoredStep } from './bind-history.ts';
import { bindSwipe } from './bind-swipe.ts';
import { bindWindows } from './bind-windows.ts';
import { PlayerChrome } from './player-chrome.tsx';
import { createHandle, type SlidePlayerHandle } from './handle.ts';
import { Layers, REFERENCE_WIDTH } from './layers.tsx';
import { problemOfHash } from './links.ts';
import { loadFormats } from './load-formats.ts';
import type { Presentation } from './presentation.ts';
import { SourceContext } from './preview.tsx';
import { pressKey } from './shortcuts.ts';
import { useSlideChange, type SlideChange } from './use-slide-change.ts';

interface SpeakerProps {
  readonly deck: Deck;
  readonly children: ReactNode;
}

/** Only the speaker's window loads it. If it cannot, that window still shows the slides. */
const SpeakerView = lazy(async (): Promise<{ default: ComponentType<SpeakerProps> }> => {
  try {
    return { default: (await import('./speaker-view.tsx')).SpeakerView };
  } catch (error) {
    console.error(`The speaker’s view could not be loaded: ${describeError(error)}`);
    return { default: ({ children }) => children };
  }
});

const ScrollInput = onDemand('scrolling', async () => (await import('./scroll-input.ts')).ScrollInput);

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
  readonly onSlideChange: ((slide: SlideChange) => void) | undefined;
  readonly ref: Ref<SlidePlayerHandle> | undefined;
}

/** Shows the engine's slides as a deck, a scrolling page or the speaker's window, and binds what drives them. */
export function PlayerView(props: PlayerViewProps): ReactNode {
  const { presentation, mode, controls, hash, onSlideChange, ref } = props;
  const { deck } = presentation;
  const { handle: engine, compiler } = useEngine('SlidePlayer');
  const { renderer } = use(SourceContext)!;
  const name = useSyncExternalStore(
    deck.slides.subscribe,
    () => presentation.name,
    () => '',
  );
  const isSpeaker = name !== '' && presentation.isSpeaker();
  const scrolls = mode === 'scroll' && !isSpeaker;
  const { isLoading, reader: formats } = useStoredReader(hasStoredStep, loadFormats);
  const isStarted = name !== '' && !isLoading;
  const keepsHistory = isStarted && hash && !scrolls;

  useImperativeHandle(ref, () => createHandle(presentation, engine), [presentation, engine]);
  // The story waits, so that it opens where the page is scrolled to.
  useLayoutEffect(() => {
    if (scrolls) compiler.waitFor(ScrollInput.load());
  }, [compiler, scrolls]);
  useSlideChange(deck, isStarted, onSlideChange);
  useKeys((event) => pressKey(presentation, event));
  // In this order: the other window is told where this one is after it has followed its link.
  useLayoutEffect(
    () => (keepsHistory ? bindHistory(deck, formats) : undefined),
    [deck, keepsHistory, formats],
  );
  useLayoutEffect(
    () => (isStarted ? bindWindows(presentation, isSpeaker) : undefined),
    [presentation, name, isStarted, isSpeaker],
  );
  useEffect(() => {
    dispatchEvent(new CustomEvent('scenewright:deck', { detail: { engine, presentation } }));
  }, [engine, presentation]);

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
  if (!isSpeaker) return screen;
  return (
    <Suspense fallback={screen}>
      <SpeakerView deck={deck}>{screen}</SpeakerView>
    </Suspense>
  );
}
