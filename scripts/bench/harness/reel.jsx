import { BackgroundLayer, EngineOverlayHost, SceneCanvas, SceneEngine } from '@scenewright/core';
import { VIEW } from './in-page.js';

/** An engine's three layers. The canvas keeps its size however slow the GPU is, as the peers' canvases do. */
export const layers = (
  <>
    <BackgroundLayer />
    <SceneCanvas minPixelRatio={1} />
    <EngineOverlayHost />
  </>
);

/** A `SceneReel` that fills the page, with those layers. */
export function Reel({ children, ...props }) {
  return (
    <div className="sw-reel" style={{ height: VIEW.height }}>
      <SceneEngine {...props}>
        {children}
        {layers}
      </SceneEngine>
    </div>
  );
}
