import { number } from '@scenewright/core';

/** One view draws models and everything under them. */
export const modelView = {
  view: () => import('../view/model-view.ts'),
  imports: ['../view/model-view.ts'],
};

/** The elements that show a file. */
export const MODELS = ['ModelRouter', 'ContainedModel'];

export const finishProps = {
  opacity: number({ default: 1, min: 0, max: 1, about: 'From hidden to solid.' }),
  metalness: number({ min: 0, max: 1, about: 'From plastic to metal. As in the file unless given.' }),
  roughness: number({ min: 0, max: 1, about: 'From a mirror to matte. As in the file unless given.' }),
};
