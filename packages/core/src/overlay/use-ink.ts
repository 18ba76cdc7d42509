import { useCallback, useRef, type RefObject } from 'react';
import { readBackgroundColor } from '../elements/background.ts';
import type { Engine, SampledFrame } from '../engine/engine.ts';
import { useFrames } from '../engine/engine-context.ts';

const background = { r: 0, g: 0, b: 0 };

/** Near black on a light background and near white on a dark one. */
export function inkFor({ timeline, frame }: SampledFrame): string {
  readBackgroundColor(timeline, frame, background);
  return 0.2126 * background.r + 0.7152 * background.g + 0.0722 * background.b > 0.18 ? '#0d1018' : '#f4f6fb';
}

/** Keeps a layer's text colour readable on the story's background. */
export function useInk(engine: Engine, layer: RefObject<HTMLElement | null>): void {
  const ink = useRef('');
  const setInk = useCallback(
    (sampled: SampledFrame) => {
      const color = inkFor(sampled);
      if (color !== ink.current) layer.current?.style.setProperty('--sw-ink', (ink.current = color));
    },
    [layer],
  );
  useFrames(engine, setInk);
}
