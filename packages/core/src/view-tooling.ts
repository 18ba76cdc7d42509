// Arithmetic and shader code that models share with shapes. It imports three. It is not public: any release may change it.
export { NormalMaps } from './elements/materials/normal-maps.ts';
export {
  createShadingUniforms,
  LAYER_SETTINGS,
  SHADING_DECLARATIONS,
  SHADING_PATCHES,
} from './elements/materials/shading.ts';
export {
  activeCommands,
  aimAlong,
  amountOf,
  AXES,
  type ActiveCommand,
} from './elements/motion/active-commands.ts';
export { readTransform, transformOf } from './elements/primitives/read-transform.ts';
