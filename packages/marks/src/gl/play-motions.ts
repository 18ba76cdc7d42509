// A module of its own, which loads only for a story that has a `Motion`.
export { playMotions } from '@scenewright/core/view';
