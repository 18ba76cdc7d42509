// A module of its own, so that only a deck that scrolls downloads what follows the scroll position.
export { ScrollInput } from '@scenewright/core';
