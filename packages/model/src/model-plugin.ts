import { definePlugin, type Plugin } from '@scenewright/core';
import { Label } from './elements/label.ts';
import { ContainedModel, ModelPart, Model } from './elements/model.ts';
import { Motion } from './elements/motion.ts';
import { BodyPart, BodyParts, Pose, Subpart } from './elements/parts.ts';
import { Animation, Playback } from './elements/playback.ts';
import type { Manifest } from './manifest.ts';

/** Where models that are named by `type` are listed. Models with a `src` need neither. */
export interface ModelPluginOptions {
  /** Default `/scene-manifest.json`, which is where `scenewright assets` writes it. */
  readonly manifestUrl?: string | undefined;
  /** The manifest itself, which saves a request. It wins over `manifestUrl`. */
  readonly manifest?: Manifest | undefined;
}

const checkFiles = async () => ({ default: (await import('./file/check-models.ts')).checkModels });

/** glTF models, and everything that stands under one. */
export function modelPlugin(options: ModelPluginOptions = {}): Plugin {
  const animating = [Playback, Animation, Motion];
  const parts = [BodyParts, BodyPart, Pose, ModelPart, ContainedModel, Subpart, Label];
  return definePlugin({
    name: 'model',
    package: '@scenewright/model',
    elements: [Model, ...animating, ...parts],
    options,
    checkFiles,
  });
}
