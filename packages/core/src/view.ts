// What a plugin's WebGL view needs. This entry imports three, so import it only from lazily loaded modules.
export type { AssetLease, Assets } from './assets/asset-store.ts';
export type {
  CanvasPresentation,
  CanvasStage,
  CanvasView,
  CanvasViewFactory,
} from './collect/canvas-contract.ts';
export { fitToRegion, type Region } from './elements/camera/fit-to-region.ts';
export { playMotions, type Stance } from './elements/motion/play-motions.ts';
export { patchShader } from './elements/shaders/patch-shader.ts';
export type { Hit, Mover, Pose, Stage, View, ViewFactory, ViewLoader } from './collect/view-contract.ts';
export { imageTexture } from './elements/materials/image-texture.ts';
