import {
  Background,
  Fallback,
  number,
  ProgressManager,
  Scene,
  Slot,
  wrapsScene,
  type SceneSnapshotContext,
  type Transition,
} from '@scenewright/core';
import { Children, cloneElement, use, useId, useLayoutEffect, useState, type ReactNode } from 'react';
import { checkProps } from './check-props.tsx';
import { DeckContext, DeckTracker, type DeckSettings } from './deck/deck-context.tsx';
import { Deck } from './deck/deck.ts';
import { SlidePart } from './deck/slide-part.tsx';
import { SlideContext, SlideState } from './deck/slide-state.ts';
import { moveAt, pacingWith, type Pacing } from './deck/step-timing.ts';
import { domProps, type DomProps } from './dom-props.ts';
import { MARGIN_PROPS, type MarginProps } from './margins/margin-props.ts';
import { SlideMarker } from './markers.ts';
import { onDemand } from './on-demand.tsx';
import { SlideSheet } from './slide-sheet.tsx';
import { SlideStyles } from './slide-styles.tsx';
import { darkDeckTheme, figureThemeOf, themeOn, themeStyle } from './theme.ts';
import { definitionOf, authoredChildren, type AuthoredElement } from './authored-children.ts';

export interface SlideProps extends MarginProps, DomProps {
  /** Its name, where a `key` cannot be written. */
  readonly id?: string | undefined;
  /** For the overview, the speaker and screen readers. Default: the `title` of its layout. */
  readonly title?: string | undefined;
  /** Shown in the speaker's window only. */
  readonly notes?: ReactNode;
  /** Its share of the scrolling page, and of progress. Default 1000. */
  readonly scrollUnits?: number | undefined;
  /** How its own content comes and goes. Default: the player's. */
  readonly transition?: Transition | undefined;
  /** `false` equals leaving it out. */
  readonly enabled?: boolean | undefined;
  readonly children?: ReactNode;
}

const kinds = { scrollUnits: number({ above: 0, about: 'Its share of progress.' }) };
const OTHER_PROPS = [...MARGIN_PROPS, 'id', 'title', 'notes', 'transition', 'enabled', 'children'];
const DEFAULT_DURATION = 700;

const Margins = onDemand('headers and footers', async () => (await import('./margins/margins.tsx')).Margins);

/** A scene's dissolve waits for the last fifth of a long scroll. A slide's must answer the key at once. */
const DISSOLVE: Transition = { exit: [0, 0.45], enter: [0.5, 1] };

/** A chart's labels must be read from across a room. On a narrow stage, their least size is large enough. */
const textScale = ({ viewport }: SceneSnapshotContext): number => (viewport.width >= 900 ? 1.4 : 1);

/** A slide's own pacing function applies to its move, which comes after its steps. */
function afterSteps(manager: AuthoredElement): AuthoredElement {
  const { fn } = manager.props;
  return typeof fn === 'function' ? cloneElement(manager, { fn: pacingWith(fn as Pacing) }) : manager;
}

function partOf(child: ReactNode): ReactNode {
  const definition = definitionOf(child);
  if (definition === ProgressManager.definition) return afterSteps(child as AuthoredElement);
  return child === null || definition ? child : <SlidePart className="sw-part">{child}</SlidePart>;
}

interface SlideSceneProps {
  readonly settings: DeckSettings;
  readonly props: SlideProps;
}

function SlideScene({ settings, props }: SlideSceneProps): ReactNode {
  const [{ scrollUnits }, reports] = checkProps('Slide', kinds, props, OTHER_PROPS);
  const { deck, transitionDuration = DEFAULT_DURATION } = settings;
  const { id, notes, enabled, children, transition = settings.transition ?? 'dissolve' } = props;
  const { header = settings.header, footer = settings.footer, logo = settings.logo } = props;
  const token = useId();
  const [state] = useState(() => new SlideState());
  useLayoutEffect(() => deck.add(token, state), [deck, token, state]);
  useLayoutEffect(() => state.notes.set(notes), [state, notes]);

  const written = authoredChildren(children).filter((child) => typeof child !== 'string');
  const title =
    props.title ?? written.map(({ props }) => props.title).find((text) => typeof text === 'string');
  const theme = themeOn(written.find(({ type }) => type === Background)?.props.color, settings.theme);
  return (
    <Scene {...{ id, title, enabled }} transition={transition === 'dissolve' ? DISSOLVE : transition}>
      <SlideMarker token={token} />
      <Fallback>
        <Background color={theme.background} />
        <ProgressManager
          fn={moveAt}
          scrollUnits={scrollUnits}
          transitionDuration={transition === 'none' ? 0 : transitionDuration}
        />
      </Fallback>
      {reports}
      <SlideContext value={state.self}>
        <Slot defaults={{ theme: figureThemeOf(theme), textScale }}>
          <SlideSheet label={title} {...domProps('sw-slide', props, themeStyle(theme))}>
            {Children.map(children, partOf)}
          </SlideSheet>
        </Slot>
      </SlideContext>
      {[header, footer, logo].some(Boolean) && <Margins {...{ header, footer, logo, theme }} />}
    </Scene>
  );
}

/** A slide in a plain engine, with no player to keep its steps. */
function LoneSlide(props: SlideProps): ReactNode {
  const [settings] = useState(() => ({ deck: new Deck(), theme: darkDeckTheme }));
  return (
    <>
      <SlideStyles />
      <SlideScene settings={settings} props={props} />
      <DeckTracker deck={settings.deck} />
    </>
  );
}

const editor = {
  starter: [{ name: 'TitleLayout', from: '@scenewright/slides', props: { title: 'Title' } }],
  // A slide times its own dissolve.
  omits: ['exitStart'],
};

/** One slide, which compiles to one scene. Its `key` is its id. It holds a layout, and any scene elements beside it. */
export const Slide = wrapsScene(
  'Slide',
  function Slide(props: SlideProps): ReactNode {
    const settings = use(DeckContext);
    return settings ? <SlideScene settings={settings} props={props} /> : <LoneSlide {...props} />;
  },
  editor,
);
