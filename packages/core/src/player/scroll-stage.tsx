import { choice, flag, number } from '@scenewright/compiler';
import { useLayoutHints } from '../base/layout-hints.ts';
import type { ReactNode } from 'react';
import { useScrollTrack } from '../input/use-scroll-track.ts';
import { checkProps } from '../engine/check-props.tsx';
import { classes, useEngine, useSignal, type DomProps } from '../engine/engine-context.ts';

export interface ScrollStageProps extends DomProps {
  /** Whether the scroll length follows the scenes' `scrollUnits` (the default) or their number. */
  readonly scrollHeightMode?: 'scroll-units' | 'scene-count' | undefined;
  /** Default 1. */
  readonly pixelsPerUnit?: number | undefined;
  /** Default 1000. */
  readonly pixelsPerScene?: number | undefined;
  /** When scrolling stops between two scenes, move to the nearer. */
  readonly snap?: boolean | undefined;
  readonly children?: ReactNode;
}

const kinds = {
  scrollHeightMode: choice(['scroll-units', 'scene-count'], {
    default: 'scroll-units',
    about: 'What sets the length.',
  }),
  pixelsPerUnit: number({ default: 1, above: 0, about: 'Scroll length of one unit.' }),
  pixelsPerScene: number({ default: 1000, above: 0, about: 'Scroll length of one scene.' }),
  snap: flag({ default: false, about: 'Whether to come to rest on a scene.' }),
};

/** Browsers cap an element's height at about 17 million pixels. */
const LONGEST_TRAVEL = 15e6;

/** A viewport-high stage that stays put while the page scrolls through the story's length. */
export function ScrollStage(props: ScrollStageProps): ReactNode {
  const [{ scrollHeightMode, pixelsPerUnit, pixelsPerScene, snap }, reports] = checkProps(
    'ScrollStage',
    kinds,
    props,
  );
  const engine = useEngine('ScrollStage');
  const timeline = useSignal(engine.timeline);
  const isPage = useSignal(engine.isPage);
  const hints = useLayoutHints(scrollHeightMode === 'scene-count' ? { pixelsPerScene } : { pixelsPerUnit });

  const lengths = (timeline?.segments ?? []).map(({ pacing }) =>
    scrollHeightMode === 'scene-count' ? pixelsPerScene : pacing.scrollUnits * pixelsPerUnit,
  );
  const travel = Math.min(Math.ceil(lengths.reduce((sum, length) => sum + length, 0)), LONGEST_TRAVEL);

  const { outer, stage } = useScrollTrack(engine, { travel, snap });

  if (isPage) return null;
  return (
    <div ref={outer} className={classes('sw-scroll', props.className)} style={props.style}>
      <div ref={stage} className="sw-stage">
        {props.children}
      </div>
      <div style={{ height: travel }} {...hints} />
      {reports}
    </div>
  );
}
