import { useTimeline, type OverlayProps } from '@scenewright/core';
import type { CSSProperties, ReactNode } from 'react';

const UNSEEN: CSSProperties = { position: 'absolute', width: 1, height: 1, clipPath: 'inset(50%)' };

/** Stands for a model in the overlay, where screen readers meet it in story order. */
export function AltText({ id }: OverlayProps): ReactNode {
  const alts = useTimeline()?.segments.flatMap(
    ({ states }) => (states.get(id)?.props.alt as string | undefined) || [],
  );
  return [...new Set(alts)].map((alt) => <span key={alt} role="img" aria-label={alt} style={UNSEEN} />);
}
