import type { Timeline } from '@scenewright/compiler';

/** The timelines, of those compiled without a browser, whose stage has `renderer="canvas"`. */
export const canvasTimelines = new WeakSet<Timeline>();
