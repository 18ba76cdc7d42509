import { choice } from '@scenewright/compiler';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useLayoutHints } from '../../base/layout-hints.ts';
import { allOf } from '../../base/signal.ts';
import { guardEach } from '../../collect/guard.tsx';
import { SceneHolderContext } from '../../collect/scene-holder-context.ts';
import { Fallback } from '../../collect/slot.tsx';
import { withinSceneLimit } from '../../collect/within-limits.tsx';
import { Background } from '../../elements/background.ts';
import { checkProps } from '../../engine/check-props.tsx';
import { classes, useEngine, type DomProps } from '../../engine/engine-context.ts';
import type { Engine } from '../../engine/engine.ts';
import { ScrollInput, type ScrollInputProps } from '../../input/scroll-input.ts';
import { useScrollTrack } from '../../input/use-scroll-track.ts';
import { EngineOverlayHost } from '../../overlay/overlay-host.tsx';
import { BackgroundLayer } from '../background-layer.tsx';
import { SceneCanvas, type SceneCanvasProps } from '../scene-canvas.tsx';
import { SceneEngine, type SceneEngineProps, type ThemeProps } from '../scene-engine.tsx';
import { ArticleStyles, SIDE_STAGE_SIZES } from './article-styles.tsx';
import { PaceContext, Passage } from './passage.tsx';
import { printFigures, proseCues } from './print-article.ts';
import { ProsePace } from './prose-pace.ts';
import { PAPERS, useColorScheme, usePaper } from './use-paper.ts';

export interface ScrollArticleProps
  extends SceneEngineProps, ThemeProps, DomProps, ScrollInputProps, Pick<SceneCanvasProps, 'renderer'> {
  /** With `"side"`, the default, the text runs beside the stage, or under it on a phone. With `"over"` it crosses it on cards. */
  readonly layout?: 'side' | 'over' | undefined;
  /** The page's colours until a scene has a `Background`. Default `"light"`. `"auto"` is the visitor's preference. */
  readonly colorScheme?: 'light' | 'dark' | 'auto' | undefined;
}

const kinds = {
  layout: choice(['side', 'over'], { default: 'side', about: 'Where the text runs.' }),
  colorScheme: choice(['light', 'dark', 'auto'], { default: 'light', about: 'The colours of the page.' }),
};

/** How far the article scrolls. While it is not displayed, or is unfolded for print, that stays as it was. */
function useTravel(engine: Engine, pace: ProsePace): number {
  const [travel, setTravel] = useState(1);
  useLayoutEffect(() => {
    const area = pace.readingArea.current;
    // Test environments such as jsdom lay nothing out.
    if (!area?.parentElement || typeof ResizeObserver === 'undefined') return undefined;
    const measure = () => {
      if (area.offsetHeight > 0) setTravel(pace.measureTravel());
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(area);
    resizes.observe(area.parentElement);
    // A viewer who returns is put back as soon as there are scenes, which may be before the observer has reported.
    return allOf(engine.timeline.subscribe(measure), () => resizes.disconnect());
  }, [engine, pace]);
  return travel;
}

function Article(props: ScrollArticleProps): ReactNode {
  const [{ layout, colorScheme }, reports] = checkProps('ScrollArticle', kinds, props);
  const { className, style, renderer, source, smoothing, hash, children } = props;
  const engine = useEngine('ScrollArticle');
  const [pace] = useState(() => new ProsePace(engine));
  const { outer, stage } = useScrollTrack(engine, { travel: useTravel(engine, pace), snap: false, pace });
  const scheme = useColorScheme(colorScheme);
  const hints = useLayoutHints({ stageSizes: layout === 'side' ? SIDE_STAGE_SIZES : undefined });
  const article = useRef<HTMLDivElement>(null);
  usePaper(engine, article);
  useLayoutEffect(
    () =>
      allOf(
        printFigures(engine, pace),
        engine.capture.addCueReader((index) => proseCues(engine, index)),
      ),
    [engine, pace],
  );

  // The text comes before the stage, for screen readers and the Tab key.
  return (
    <div
      ref={article}
      className={classes('sw-article', className)}
      style={style}
      data-layout={layout}
      data-scheme={scheme}
    >
      <ArticleStyles />
      <Fallback>
        <Background color={PAPERS[scheme]} />
      </Fallback>
      <div ref={outer} className="sw-article-body">
        <div className="sw-column">
          <PaceContext value={pace}>
            <SceneHolderContext value={Passage}>{guardEach(withinSceneLimit(children))}</SceneHolderContext>
          </PaceContext>
        </div>
        <div ref={stage} className="sw-stage" {...hints}>
          <BackgroundLayer />
          <SceneCanvas renderer={renderer} />
          <EngineOverlayHost />
          <ScrollInput {...{ source, smoothing, hash }} />
        </div>
        <div ref={pace.readingArea} className="sw-reading-area" />
      </div>
      {reports}
    </div>
  );
}

/** An article: each scene's `Prose` scrolls with the page, past a pinned stage that rests on the scene being read. */
export function ScrollArticle(props: ScrollArticleProps): ReactNode {
  const { layout, colorScheme, className, style, ...others } = props;
  const { renderer, source, smoothing, hash, children, ...engineProps } = others;
  return (
    <SceneEngine {...engineProps}>
      <Article {...{ layout, colorScheme, className, style, renderer, source, smoothing, hash }}>
        {children}
      </Article>
    </SceneEngine>
  );
}
