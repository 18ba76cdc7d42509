import { flag, number } from '@scenewright/compiler';
import { useLayoutEffect, type ReactNode } from 'react';
import { checkProps } from '../engine/check-props.tsx';
import { useEngine } from '../engine/engine-context.ts';

export interface TimeInputProps {
  /** Seconds for the whole story. Default 4 for each scene. */
  readonly duration?: number | undefined;
  readonly loop?: boolean | undefined;
  /** Default `true`. */
  readonly autoPlay?: boolean | undefined;
}

const kinds = {
  duration: number({ above: 0, unit: 'seconds', about: 'The length of the whole story.' }),
  loop: flag({ default: false, about: 'Whether it starts again at the end.' }),
  autoPlay: flag({ default: true, about: 'Whether it plays without being asked.' }),
};

/** Moves the story on the clock, while it is on screen. */
export function TimeInput(props: TimeInputProps): ReactNode {
  const [{ duration, loop, autoPlay }, reports] = checkProps('TimeInput', kinds, props);
  const { playhead } = useEngine('TimeInput');
  useLayoutEffect(() => {
    playhead.setPlayback({ duration, loop, autoPlay });
    return () => playhead.setPlayback(undefined);
  }, [playhead, duration, loop, autoPlay]);
  return reports;
}
