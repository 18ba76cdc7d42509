'use client';

export type { CatalogName, ModelCatalog } from './catalog.ts';
export { Label } from './elements/label.ts';
export { ContainedModel, Model, ModelPart, Model as ModelRouter } from './elements/model.ts';
export { Motion, type MotionCommand, type MotionScene } from './elements/motion.ts';
export { BodyPart, BodyParts, Pose, Subpart } from './elements/parts.ts';
export { Animation, Playback } from './elements/playback.ts';
export type { AnimationEntry, Manifest, ModelEntry, SiteResources } from './manifest.ts';
export { modelPlugin, type ModelPluginOptions } from './model-plugin.ts';
