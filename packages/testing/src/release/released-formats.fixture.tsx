import { Scene, ScrollStory } from '@scenewright/core';
import { probe } from '../page.ts';
import shop from './released/stored/story.tsx';

export const Shop = () => (
  <ScrollStory inferPlugins {...probe}>
    {shop}
  </ScrollStory>
);

export const ThreeScenes = () => (
  <ScrollStory {...probe}>
    <Scene id="one" />
    <Scene id="two" />
    <Scene id="three" />
  </ScrollStory>
);
