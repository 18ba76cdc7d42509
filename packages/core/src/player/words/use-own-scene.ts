import { moveOf } from '@scenewright/compiler';
import { use, useInsertionEffect, useRef, useState } from 'react';
import { OwnSceneContext } from '../../collect/own-scene-context.ts';
import { useStay } from './use-stay.ts';

/** How far a component's scene has come. Each of its three parts runs evenly from 0 to 1, one after another. */
export interface OwnScene {
  /** `undefined` until the story has compiled. */
  readonly id: string | undefined;
  /** Its entrance, at the end of the scene before. The first scene's is always 1. */
  readonly enter: number;
  /** From when it has entered until it begins to leave. */
  readonly hold: number;
  /** Its leaving. The last scene's is always 0. */
  readonly exit: number;
  /** Whether the viewer has asked for less motion. */
  readonly reducedMotion: boolean;
}

/**
 * The entrance, hold and exit of the scene that a component is written in; inside a `TextBox`, those of its content.
 * It never causes a render: the object that it returns is overwritten, and `listener` is called whenever it changes
 * and after each render.
 */
export function useOwnScene(listener?: (scene: OwnScene) => void): OwnScene {
  if (use(OwnSceneContext) === undefined)
    throw new Error('useOwnScene must be used by a component that is inside a Scene.');
  const [scene] = useState<OwnScene>({ id: undefined, enter: 0, hold: 0, exit: 0, reducedMotion: false });
  const hasRendered = useRef(true);
  useInsertionEffect(() => {
    hasRendered.current = true;
  });

  useStay(({ enter, hold, exit }, { first, last }, { timeline, frame }) => {
    const { id } = timeline.segments[Math.min(Math.max(frame.sceneIndex, first), last)]!;
    const { reducedMotion } = moveOf(frame);
    const hasMoved = enter !== scene.enter || hold !== scene.hold || exit !== scene.exit;
    if (!hasMoved && !hasRendered.current && id === scene.id && reducedMotion === scene.reducedMotion) return;
    hasRendered.current = false;
    Object.assign(scene, { id, enter, hold, exit, reducedMotion });
    listener?.(scene);
  });
  return scene;
}
