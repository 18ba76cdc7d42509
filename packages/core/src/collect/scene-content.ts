import { defineElement } from '@scenewright/compiler';

/** The DOM written directly under a scene, as an element of that scene. Its content is the node that holds it. */
export const sceneContentDefinition = defineElement({
  name: 'SceneContent',
  content: true,
  props: {},
  starter: false,
});
