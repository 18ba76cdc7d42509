// What a plugin's WebGL view needs. This entry imports three, so import it only from lazily loaded modules.
export type { AssetLease, Assets } from './assets/asset-store.ts';
export { fitToRegion, type Region } from './render/camera/fit-to-region.ts';
export { patchShader } from './render/patch-shader.ts';
export type { Hit, Pose, Stage, View, ViewFactory, ViewLoader } from './render/view-contract.ts';
