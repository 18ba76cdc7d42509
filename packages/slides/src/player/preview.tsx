import {
  EngineARContainer,
  SceneEngine,
  useStableCallback,
  type SceneEngineHandle,
  type SceneEngineProps,
} from '@scenewright/core';
import { createContext, use, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { DeckContext, DeckTracker } from '../deck/deck-context.tsx';
import { Deck } from '../deck/deck.ts';
import { Layers, REFERENCE_WIDTH } from './layers.tsx';

/** What it takes to show the player's slides a second time. */
export interface Source extends Pick<
  SceneEngineProps,
  'plugins' | 'inferPlugins' | 'variables' | 'children'
> {
  readonly aspectRatio: number;
  readonly renderer: 'webgl' | 'canvas';
}

export const SourceContext = createContext<Source | undefined>(undefined);

/** A preview that has compiled. */
export interface Previewer {
  readonly deck: Deck;
  readonly engine: SceneEngineHandle;
  readonly layers: HTMLElement;
}

interface PreviewProps {
  readonly maxPixelRatio?: number;
  readonly onReady: (previewer: Previewer) => void;
}

/** The same slides in an engine of their own, still and silent, to show another place than the audience sees. */
export function Preview({ maxPixelRatio, onReady }: PreviewProps): ReactNode {
  const { aspectRatio, renderer, children, ...engineProps } = use(SourceContext)!;
  const outer = use(DeckContext)!;
  const [deck] = useState(() => new Deck());
  const settings = useMemo(() => ({ ...outer, deck }), [outer, deck]);
  const handle = useRef<SceneEngineHandle>(null);
  const layers = useRef<HTMLDivElement>(null);
  const announce = useStableCallback(onReady);

  useEffect(() => {
    const engine = handle.current!;
    engine.pause();
    void engine.ready.then(() => layers.current && announce({ deck, engine, layers: layers.current }));
  }, [deck, announce]);

  return (
    <div className="sw-deck sw-preview" data-sw-silent inert>
      <DeckContext value={settings}>
        <SceneEngine {...engineProps} ref={handle}>
          {children}
          <DeckTracker deck={deck} />
          <EngineARContainer
            className="sw-deck-screen"
            scaleMode="contain"
            aspectRatio={aspectRatio}
            referenceWidth={REFERENCE_WIDTH}
          >
            <Layers ref={layers} renderer={renderer} maxPixelRatio={maxPixelRatio} />
          </EngineARContainer>
        </SceneEngine>
      </DeckContext>
    </div>
  );
}
