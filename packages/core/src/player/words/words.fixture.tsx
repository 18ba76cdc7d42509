import { gsap } from 'gsap';
import { SplitText } from 'gsap/SplitText';
import { Profiler, useState } from 'react';
import { Strict } from '@scenewright/testing/page';
import { Stage } from '../../elements/stage.fixture.tsx';
import { useSceneTimeline } from '../../gsap.ts';
import { Counter, ProgressManager, Reveal, Scene, TextBox, useOwnScene } from '../../index.ts';

gsap.registerPlugin(SplitText);

/** Four scenes. What is new in the second enters over the last half of the first, and leaves from 0.8 to 0.9. */
const Story = ({ first, second, third }) => (
  <Strict>
    <Profiler id="story" onRender={() => (window.commits = (window.commits ?? 0) + 1)}>
      <Stage>
        <Scene key="first">
          <ProgressManager ease="none" />
          {first}
        </Scene>
        <Scene key="second" transition={{ enter: [0.5, 1] }}>
          {second}
        </Scene>
        <Scene key="third">{third}</Scene>
        <Scene key="fourth" />
      </Stage>
    </Profiler>
  </Strict>
);

function Probe({ name }) {
  useOwnScene((scene) => (window.heard = { ...window.heard, [name]: { ...scene } }));
  return null;
}

const shared = (
  <TextBox id="shared">
    <Probe name="shared" />
  </TextBox>
);

export const Probes = () => (
  <Story
    second={
      <>
        <Probe name="scene" />
        <TextBox timing={{ start: 0, end: 0.8, exit: { start: 0.4, end: 1 } }}>
          <Probe name="timed" />
        </TextBox>
        {shared}
      </>
    }
    third={shared}
  />
);

function Toggle() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

export const Revealed = ({ text, ...props }) => (
  <Story
    second={
      <TextBox>
        <p id="text" style={{ fontSize: 20, whiteSpace: 'pre-line' }}>
          <Reveal {...props}>
            {text ?? (
              <>
                One <em>two three</em>
                <br />
                four <Toggle />
              </>
            )}
          </Reveal>
        </p>
      </TextBox>
    }
  />
);

const gradient = {
  background: 'linear-gradient(90deg, red, blue)',
  backgroundClip: 'text',
  color: 'transparent',
};

export const Gradient = () => (
  <Story
    second={
      <TextBox>
        <h1 style={{ ...gradient, fontSize: 40 }}>
          <Reveal effect="fade">Mm mm mm mm mm mm mm</Reveal>
        </h1>
      </TextBox>
    }
  />
);

export const Counters = () => (
  <Story
    first={<TextBox id="price">Soon</TextBox>}
    second={
      <>
        <TextBox id="price">
          <Counter id="price" className="price" value={1000} format="$,.0f" />
        </TextBox>
        <TextBox y={0.3}>
          <Counter id="weight" className="weight" value={2000.5} from={1000} locale="de" />
        </TextBox>
      </>
    }
    third={
      <>
        <TextBox id="price">
          <Counter id="price" className="price" value={3000} format="$,.0f" />
        </TextBox>
        <p>
          <Counter id="weight" className="weight" value={1000.5} locale="de" />
        </p>
      </>
    }
  />
);

/** It stands outside its box, so its element comes later than it does. */
function Headline({ text }) {
  const scope = useSceneTimeline((timeline) => {
    const { words } = SplitText.create('h1', { type: 'words', wordsClass: 'word' });
    timeline.from(words, { x: 100, duration: 1, stagger: 1, ease: 'none' });
  });
  return (
    <TextBox>
      <div ref={scope} key={text}>
        <h1>{text}</h1>
      </div>
    </TextBox>
  );
}

export const Tweened = ({ text = 'Two words' }) => (
  <Story first={<h1>Another</h1>} second={<Headline text={text} />} />
);
