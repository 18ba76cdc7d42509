import { SceneReel, TimeInput, type SceneEngineProps } from '@scenewright/core';
import type { CSSProperties, ReactNode } from 'react';
import '../page.css';
import { GyroscopeScenes } from './gyroscope.tsx';
import { MaterialScenes } from './materials.tsx';
import { StackScenes } from './stack.tsx';
import { WaveScenes } from './wave.tsx';

function Figure({
  title,
  note,
  children,
}: {
  readonly title: string;
  readonly note: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <figure>
      {children}
      <figcaption>
        <h2>{title}</h2>
        <p>{note}</p>
      </figcaption>
    </figure>
  );
}

export default function Reels(props: SceneEngineProps): ReactNode {
  return (
    <main className="page">
      <header>
        <h1>Reels</h1>
        <p>
          A reel is a story in a box. It draws only while it is on screen and moving, so a page can hold as
          many as it needs.
        </p>
      </header>
      <div className="cards" style={{ '--card-width': '420px' } as CSSProperties}>
        <Figure title="With controls" note="Play, scrub, or jump to a scene’s mark.">
          <SceneReel className="card" controls {...props}>
            <StackScenes />
            <TimeInput duration={9} />
          </SceneReel>
        </Figure>
        <Figure title="On a loop" note="289 boxes in a single draw call.">
          <SceneReel className="card">
            <WaveScenes />
            <TimeInput duration={12} loop />
          </SceneReel>
        </Figure>
        <Figure title="Yours to turn" note="Drag to orbit, pinch to come closer.">
          <SceneReel className="card">
            <GyroscopeScenes />
            <TimeInput duration={16} loop />
          </SceneReel>
        </Figure>
        <Figure title="Driven by clicks" note="Pick a sphere.">
          <SceneReel className="card">
            <MaterialScenes />
          </SceneReel>
        </Figure>
      </div>
    </main>
  );
}
