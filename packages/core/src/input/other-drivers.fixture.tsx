import { probe } from '@scenewright/testing/page';
import gsap from 'gsap';
import { ReactLenis } from 'lenis/react';
import { useEffect } from 'react';
import { Scene, SceneReel, ScrollStory, TextBox } from '../index.ts';

const scenes = [0, 0.5].map((x) => (
  <Scene key={x}>
    <TextBox id="box" x={x} w={0.2}>
      Words
    </TextBox>
  </Scene>
));

export function Tweened() {
  useEffect(() => {
    const playhead = { progress: 0 };
    const timeline = gsap.timeline({ paused: true, onUpdate: () => window.engine.seek(playhead.progress) });
    Object.assign(window, {
      timeline: timeline.to(playhead, { progress: 0.5, duration: 0.2, ease: 'none' }),
    });
    return () => void timeline.kill();
  }, []);
  return <SceneReel {...probe}>{scenes}</SceneReel>;
}

export const Smooth = () => (
  <ReactLenis root ref={(smooth) => void Object.assign(window, { smooth })}>
    <ScrollStory smoothing={0} {...probe}>
      {scenes}
    </ScrollStory>
  </ReactLenis>
);
