import { Background, Scene, SceneReel, TextBox, useStoryFrame } from '@scenewright/core';
import { useEffect, useState } from 'react';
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

/** Counts to 20, one for each animation frame. */
function Arrival() {
  const [count, setCount] = useState(20);
  Object.assign(window, { enter: () => setCount(0) });
  useEffect(() => {
    const frame = requestAnimationFrame(() => setCount(Math.min(count + 1, 20)));
    return () => cancelAnimationFrame(frame);
  }, [count]);
  return <output>{count}</output>;
}

export const Entering = () => (
  <SceneReel>
    <Scene key="one">
      <Arrival />
    </Scene>
  </SceneReel>
);
