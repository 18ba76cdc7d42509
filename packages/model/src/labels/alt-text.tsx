import { useTimeline, type OverlayProps } from '@scenewright/core';
import type { ReactNode } from 'react';

/** Stands for a model in the overlay, where screen readers meet it in story order. */
export function AltText({ id }: OverlayProps): ReactNode {
  const alts = useTimeline()?.segments.flatMap(
    ({ states }) => (states.get(id)?.props.alt as string | undefined) || [],
  );
  return [...new Set(alts)].map((alt) => (
    <span key={alt} role="img" aria-label={alt} className="sw-unseen" />
  ));
}
