import { BackgroundLayer, EngineOverlayHost, SceneCanvas, type SceneCanvasProps } from '@scenewright/core';
import type { ReactNode, Ref } from 'react';

/** A slide is laid out at this width and scaled to the screen, so that it breaks its lines alike on every one. */
export const REFERENCE_WIDTH = 1280;

interface LayersProps extends Pick<SceneCanvasProps, 'renderer'> {
  readonly ref?: Ref<HTMLDivElement> | undefined;
  readonly maxPixelRatio?: number | undefined;
  readonly children?: ReactNode;
}

/** The engine's three layers. A click on them or on `children` gives this deck the keyboard. */
export function Layers({ ref, renderer, maxPixelRatio, children }: LayersProps): ReactNode {
  return (
    <div ref={ref} className="sw-deck-layers" tabIndex={-1}>
      <BackgroundLayer />
      <SceneCanvas renderer={renderer} maxPixelRatio={maxPixelRatio} />
      <EngineOverlayHost />
      {children}
    </div>
  );
}
