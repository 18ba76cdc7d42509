import { Background, Scene, SceneReel, TextBox, useStoryFrame } from '@scenewright/core';
import { director } from './director.ts';

/** The state of the page's fonts in each frame. */
const fontsWhenDrawn: string[] = [];
Object.assign(window, { director, fontsWhenDrawn });

const noteFonts = (): void => void fontsWhenDrawn.push(document.fonts.status);

function FontWatch(): null {
  useStoryFrame(noteFonts);
  return null;
}

/** The last scene is too far from the first for its image to be loaded ahead. */
export const Directed = () => (
  <>
    <style>{'@font-face { font-family: Late; src: url(/late.woff2) }'}</style>
    <SceneReel>
      <Scene key="words">
        <TextBox>
          <p>Words</p>
        </TextBox>
      </Scene>
      <Scene key="second" />
      <Scene key="third" />
      <Scene key="image">
        <Background imageUrl="/late.svg" />
      </Scene>
      <FontWatch />
    </SceneReel>
  </>
);
