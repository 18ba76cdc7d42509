import { asset, flag, imageLoader, number } from '@scenewright/core';

/** One view draws models and everything under them. */
export const modelView = {
  view: () => import('../view/model-view.ts'),
  imports: ['../view/model-view.ts'],
};

/** The elements that show a file. */
export const MODELS = ['Model', 'ContainedModel'];

const strength = (about: string) =>
  number({ min: 0, max: 1, about: `${about} As in the file unless given.` });

export const finishProps = {
  opacity: number({ default: 1, min: 0, max: 1, about: 'From hidden to solid.' }),
  metalness: strength('From plastic to metal.'),
  roughness: strength('From a mirror to matte.'),
  transmission: strength('From opaque to glass.'),
  ior: number({ min: 1, max: 3, about: 'How strongly it bends light. As in the file unless given.' }),
  thickness: number({ min: 0, about: 'How far light travels in its glass, in the file’s units.' }),
  clearcoat: strength('A glossy lacquer over the surface.'),
  sheen: strength('The soft glow of cloth at its edges.'),
  iridescence: strength('The shifting colours of a soap film.'),
  normalMap: asset({ loader: imageLoader, about: 'An image of its bumps, in place of the file’s.' }),
  unlit: flag({ about: 'Shows its colours as they are, with no light or shade.' }),
  wireframe: flag({ about: 'Draws only the edges of its triangles.' }),
  flatShading: flag({ about: 'Shades each facet flat.' }),
};

/** The props of models and parts that change a material. */
export const materialPropNames = [
  'color',
  'recolor',
  ...Object.keys(finishProps).filter((name) => name !== 'opacity'),
];
