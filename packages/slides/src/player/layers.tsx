import { BackgroundLayer, EngineOverlayHost, SceneCanvas } from '@scenewright/core';
import type { ReactNode, Ref } from 'react';

/** A slide is laid out at this width and scaled to the screen, so that it breaks its lines alike on every one. */
export const REFERENCE_WIDTH = 1280;

interface LayersProps {
  readonly ref?: Ref<HTMLDivElement> | undefined;
  readonly maxPixelRatio?: number | undefined;
  readonly children?: ReactNode;
}

/** The engine's three layers. A click on them or on `children` gives this deck the keyboard. */
export function Layers({ ref, maxPixelRatio, children }: LayersProps): ReactNode {
  return (
    <div ref={ref} className="sw-deck-layers" tabIndex={-1}>
      <BackgroundLayer />
      <SceneCanvas maxPixelRatio={maxPixelRatio} />
      <EngineOverlayHost />
      {children}
    </div>
  );
}
