// For the studio and the exporters, which are released with this package. It is not public: any release may change it.
export type { Engine, Moment, Shot } from './engine/engine.ts';
export { SECONDS_PER_SCENE } from './engine/playhead.ts';
export type { Tool } from './engine/tool.ts';
export { DirectorContext, type DirectedEngine } from './player/director.ts';
export type { WebGLStage } from './render/webgl-stage.ts';
