import { flag, number } from '@scenewright/compiler';
import { useEffect, useRef, type ReactNode, type RefObject } from 'react';
import { checkProps } from '../engine/check-props.tsx';
import { useEngine, useSignal } from '../engine/engine-context.ts';
import { useStoredReader } from '../engine/use-stored-reader.ts';
import { bindScroll } from './bind-scroll.ts';
import { stageRuler, wholeRuler } from './scroll-geometry.ts';
import { hasStoredProgress } from './scroll-memory.ts';

export interface ScrollInputProps {
  /** What scrolls. With `"window"`, the default, a scrolling panel around the stage is found by itself. */
  readonly source?: 'window' | RefObject<HTMLElement | null> | undefined;
  /** Seconds by which the story trails the scroll position. Default 0.08. */
  readonly smoothing?: number | undefined;
  /** Keep `#scene-id` in the URL. Links to a scene work without it. */
  readonly hash?: boolean | undefined;
}

const kinds = {
  smoothing: number({
    default: 0.08,
    min: 0,
    unit: 'seconds',
    about: 'How far the story trails the scroll.',
  }),
  hash: flag({ default: false, about: 'Whether the URL follows the scene.' }),
};

const loadRecall = async () => (await import('./recall-progress.ts')).recallProgress;

/** Moves the story as the page scrolls through its `ScrollStage`. */
export function ScrollInput(props: ScrollInputProps): ReactNode {
  const [{ smoothing, hash }, reports] = checkProps('ScrollInput', kinds, props);
  const { source } = props;
  const engine = useEngine('ScrollInput');
  const hasScenes = Boolean(useSignal(engine.timeline)?.scenes.length);
  const track = useSignal(engine.surface.track);
  const first = useRef(true);
  const { isLoading, reader: recall } = useStoredReader(hasStoredProgress, loadRecall);

  // Not a layout effect: by now the stage has its height, and a `source` ref has its element.
  useEffect(() => {
    if (isLoading || !hasScenes || track !== engine.surface.track.value) return undefined;
    const scroller = (typeof source === 'object' && source.current) || track?.panel;
    const ruler = track ? stageRuler(track, scroller) : wholeRuler(scroller ?? document.documentElement);
    const unbind = bindScroll(engine, {
      ruler,
      track,
      scroller,
      smoothing,
      hash,
      recall,
      first: first.current,
    });
    first.current = false;
    return unbind;
  }, [engine, hasScenes, track, source, smoothing, hash, isLoading, recall]);
  return reports;
}
