import { useLayoutEffect, useState, type RefObject } from 'react';
import { useSlide } from './slide-state.ts';
import { Store, useStore } from './store.ts';

/**
 * Adds `count` steps to the slide, where `node` stands among its other steps, and returns how many of them
 * have been taken. Outside a slide, on a server and under `compileScenes`, that is all of them.
 */
export function useSteps(node: RefObject<Element | null>, count: number): number {
  const slide = useSlide();
  const [shown] = useState(() => new Store(slide?.near.get() === undefined ? Infinity : 0));
  useLayoutEffect(() => {
    if (!node.current || !(count > 0)) return undefined;
    return slide?.addSteps({ node: node.current, count: Math.floor(count), shown });
  }, [slide, node, count, shown]);
  return Math.min(useStore(shown), count);
}
