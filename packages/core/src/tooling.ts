// For the studio, the exporters and slides, which are released with this package. It is not public: any release may change it.
export type { Shot } from './engine/capture.ts';
export type { Engine, SampledFrame } from './engine/engine.ts';
export { SECONDS_PER_SCENE } from './engine/playhead.ts';
export type { Tool } from './engine/tool.ts';
export type { WebGLStage } from './render/webgl-stage.ts';
export { backgroundAt } from './elements/background.ts';
export { cameraDefinition, cameraPropsFor, lensOf } from './elements/camera/camera-from-view.ts';
export { lazyImportsOf } from './player/lazy-imports.ts';
export { WantsHintsContext, type LayoutHints } from './base/layout-hints.ts';
export { inkFor } from './overlay/use-ink.ts';
export { restingBackgroundOf } from './player/background-layer.tsx';
export { sceneContentDefinition } from './collect/scene-content.ts';
export { canFillScreen, toggleFullScreen } from './player/full-screen.ts';
export { inPartsLayer } from './player/cascade-layers.ts';
export { HistoryWriter } from './input/history-writer.ts';
export { isRightToLeft, keyAsRead } from './input/reading-direction.ts';
export { copyPicture } from './player/copy-picture.ts';
export { decodeHash } from './overlay/reveal-scenes.ts';
