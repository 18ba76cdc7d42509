import {
  callback,
  choice,
  corePlugin,
  flag,
  number,
  SceneEngine,
  type SceneCanvasProps,
  type SceneEngineProps,
  type Transition,
} from '@scenewright/core';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode, type Ref } from 'react';
import { checkProps, reportAll } from '../check-props.tsx';
import { DeckContext, DeckTracker } from '../deck/deck-context.tsx';
import { Deck } from '../deck/deck.ts';
import { domProps, type DomProps } from '../dom-props.ts';
import { MARGIN_PROPS, type MarginProps } from '../margins/margin-props.ts';
import { SlideStyles } from '../slide-styles.tsx';
import { readTheme, themeStyle, type DeckTheme } from '../theme.ts';
import type { SlidePlayerHandle } from './handle.ts';
import { PlayerStyles } from './player-styles.tsx';
import { Presentation } from './presentation.ts';
import { SourceContext } from './preview.tsx';
import { PlayerView } from './player-view.tsx';
import { NonSlideChildren } from './non-slide-children.tsx';
import type { SlideChange } from './use-slide-change.ts';

export interface SlidePlayerProps
  extends Omit<SceneEngineProps, 'ref'>, Pick<SceneCanvasProps, 'renderer'>, MarginProps, DomProps {
  /** Default `darkDeckTheme`. */
  readonly theme?: DeckTheme | undefined;
  /** For slides that name none. Default `"dissolve"`. */
  readonly transition?: Transition | undefined;
  /** In milliseconds. Default 700. */
  readonly transitionDuration?: number | undefined;
  /** Width over height of a slide in a deck. Default 16 / 9. A scrolling page fills the window instead. */
  readonly aspectRatio?: number | undefined;
  /** Default `"deck"`. */
  readonly mode?: 'deck' | 'scroll' | undefined;
  /** Whether it shows its progress bar, slide number and buttons. Default `true`. */
  readonly controls?: boolean | undefined;
  /** Whether it keeps `#slide-key` in the address. Default `true`. */
  readonly hash?: boolean | undefined;
  /** Called with the slide that the deck opens on, and with each that it turns to. */
  readonly onSlideChange?: ((slide: SlideChange) => void) | undefined;
  readonly ref?: Ref<SlidePlayerHandle> | undefined;
}

const kinds = {
  renderer: choice(['webgl', 'canvas'], { default: 'webgl', about: 'What draws its figures.' }),
  transitionDuration: number({ min: 0, unit: 'milliseconds', about: 'How long a change of slide takes.' }),
  aspectRatio: number({ default: 16 / 9, above: 0, about: 'Width over height.' }),
  mode: choice(['deck', 'scroll'], { default: 'deck', about: 'Whether keys or scrolling lead.' }),
  controls: flag({ default: true, about: 'Whether it shows its controls.' }),
  hash: flag({ default: true, about: 'Whether the address follows the slide.' }),
  onSlideChange: callback<(slide: SlideChange) => void>({ about: 'Hears of each slide.' }),
};

const ENGINE_PROPS = [
  'plugins',
  'inferPlugins',
  'variables',
  'progress',
  'assetBase',
  'onSceneChange',
  'onDiagnostic',
];
const OTHER_PROPS = [...ENGINE_PROPS, ...MARGIN_PROPS, 'theme', 'transition', 'ref', 'children'];

/** Presents the `Slide`s among its children. It fills its parent, or the window if its parent has no height. */
export function SlidePlayer(props: SlidePlayerProps): ReactNode {
  const [values, reports] = checkProps('SlidePlayer', kinds, props, OTHER_PROPS);
  const { transitionDuration, aspectRatio, mode, controls, renderer, onSlideChange } = values;
  // Whoever controls the progress decides what a link means.
  const hash = values.hash && props.progress === undefined;
  const { transition, inferPlugins, variables, header, footer, logo, ref, children } = props;
  const [presentation] = useState(() => new Presentation(new Deck()));
  const { deck } = presentation;
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    presentation.node = root.current;
    presentation.root = mode === 'scroll' ? document.documentElement : root.current;
  }, [presentation, mode]);

  const { theme, problems } = useMemo(() => readTheme(props.theme), [props.theme]);
  const settings = useMemo(
    () => ({ deck, theme, transition, transitionDuration, header, footer, logo }),
    [deck, theme, transition, transitionDuration, header, footer, logo],
  );
  // Slides are made of core's elements, whichever others the author lists.
  const plugins = [...(props.plugins ?? []), corePlugin()];
  return (
    <div
      ref={root}
      role="region"
      aria-label="Slides"
      data-mode={mode}
      {...domProps('sw-deck', props, themeStyle(theme))}
    >
      <DeckContext value={settings}>
        <SceneEngine {...props} plugins={plugins} theme={undefined} ref={undefined}>
          <SlideStyles />
          <PlayerStyles />
          {children}
          <DeckTracker deck={deck} />
          <SourceContext value={{ plugins, inferPlugins, variables, aspectRatio, renderer, children }}>
            <PlayerView {...{ presentation, mode, controls, hash, onSlideChange, ref }} />
          </SourceContext>
          <NonSlideChildren root={root} source={children} />
          {reports}
          {reportAll('SlidePlayer', problems)}
        </SceneEngine>
      </DeckContext>
    </div>
  );
}
