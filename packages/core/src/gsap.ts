'use client';

// Apart from the main entry, because importing GSAP starts its ticker.
export {
  useSceneTimeline,
  type BuildTimeline,
  type SceneTimelineOptions,
} from './player/words/use-scene-timeline.ts';
