import { probe } from '@scenewright/testing/page';
import { createContext, Profiler, use, useCallback, useState } from 'react';
import {
  Background,
  BackgroundLayer,
  Box,
  defineElement,
  definePlugin,
  EngineARContainer,
  EngineOverlayHost,
  Fog,
  ProgressManager,
  Scene,
  SceneEngine,
  SceneReel,
  TextBox,
  useStoryFrame,
} from '../index.ts';

const Reel = (props) => <SceneReel height={360} {...probe} {...props} />;

const Words = ({ word }) => <h1>{word}</h1>;

export const Three = (props) => (
  <Profiler id="page" onRender={() => Object.assign(window, { commits: (window.commits ?? 0) + 1 })}>
    <Reel {...props}>
      <Scene key="one">
        <Fog />
        <ProgressManager ease="none" />
        <TextBox id="moving" x={0} y={0.8} w={0.2} h={0.1}>
          Steady
        </TextBox>
        <TextBox h={0.5}>
          <Words word="First" />
          <a href="#first">First link</a>
        </TextBox>
      </Scene>
      <Scene key="two">
        <TextBox id="moving" x={0.6} y={0.8} w={0.4} h={0.1} opacity={0.5}>
          Steady
        </TextBox>
        <h1>Second</h1>
        <a href="#second">Second link</a>
      </Scene>
      <Scene key="three">
        <Background gradient="linear-gradient(to right, #fff, rgb(240 240 240) 50%, ivory)" />
        <TextBox>
          <h1>{'<b>Third</b>'}</h1>
          <a href="#third">Third link</a>
        </TextBox>
      </Scene>
    </Reel>
  </Profiler>
);

export const Form = ({ x = 0 }) => (
  <Reel>
    {['Before', 'After'].map((step) => (
      <Scene key={step}>
        <TextBox id="form" x={x} w={0.5}>
          <h2>{step}</h2>
          <input id="name" aria-label="Name" />
        </TextBox>
        <TextBox id="page" x={0.8}>
          <iframe title="Page" srcDoc="<input>" />
        </TextBox>
      </Scene>
    ))}
  </Reel>
);

const Language = createContext('none');
const Greeting = () => <p>Language: {use(Language)}</p>;
const constantScene = (
  <Scene key="only">
    <TextBox>
      <Greeting />
    </TextBox>
  </Scene>
);

function Languages({ children }) {
  const [language, setLanguage] = useState('en');
  Object.assign(window, { setLanguage });
  return <Language value={language}>{children}</Language>;
}

export const Provided = () => (
  <Reel>
    <Languages>{constantScene}</Languages>
  </Reel>
);

function Bomb() {
  throw new Error('boom');
}

export const Broken = () => (
  <Reel>
    <>
      <Scene key="only">
        <TextBox id="bad">
          <Bomb />
        </TextBox>
        <Bomb />
        <TextBox id="good" y={0.1}>
          <p>Still here</p>
          <Box id="stray" />
        </TextBox>
      </Scene>
      <Bomb />
    </>
  </Reel>
);

function FailsInFrame({ id }) {
  useStoryFrame(useCallback(({ progress }) => void (progress > 0 && Bomb()), []));
  return <p>{id}</p>;
}

const Unrendered = defineElement({ name: 'Unrendered', props: {}, overlay: Bomb });
const Undrawn = defineElement({ name: 'Undrawn', props: {}, overlay: FailsInFrame });
const faulty = definePlugin({ name: 'faulty', elements: [Unrendered, Undrawn] });

export const Faulty = () => (
  <Reel plugins={[faulty]} inferPlugins onSceneChange={(id) => id === '1' && Bomb()}>
    {[0, 1].map((index) => (
      <Scene key={index}>
        <Unrendered id="unrendered" />
        <Undrawn id="undrawn" />
        <TextBox id="good" x={index / 2}>
          Still here
        </TextBox>
      </Scene>
    ))}
  </Reel>
);

const renders = ((window as { renders?: string[] }).renders = []);

function Counted({ id }) {
  renders.push(id);
  return <p style={{ position: 'absolute', margin: 0, background: 'red' }}>{id}</p>;
}

const heard = ((window as { heard?: string[] }).heard = []);

function BadgeOverlay({ id }) {
  renders.push(id);
  useStoryFrame(useCallback(() => void heard.push(id), [id]));
  return <i style={{ position: 'absolute', opacity: 0 }}>{id}</i>;
}

const Badge = defineElement({ name: 'Badge', props: {}, overlay: BadgeOverlay });

export const Long = () => (
  <Reel inferPlugins>
    {Array.from({ length: 100 }, (_, index) => (
      <Scene key={index}>
        <Background color="black" />
        <Badge id={`badge ${index}`} />
        <TextBox id="caption" y={0.5}>
          <Counted id={`caption ${index}`} />
        </TextBox>
        <TextBox id="notes" enabled={index === 0} x={0.5} h={0.2} overflow="auto">
          <div style={{ height: 900 }} />
        </TextBox>
      </Scene>
    ))}
  </Reel>
);

export const Framed = (props) => (
  <div style={{ position: 'relative', width: 600, height: 300 }}>
    <SceneEngine {...probe}>
      <Scene key="only">
        <TextBox x={0.5}>
          <div id="ruler" style={{ width: 300, height: 10 }} />
        </TextBox>
      </Scene>
      <EngineARContainer aspectRatio={1.5} {...props}>
        <BackgroundLayer />
        <EngineOverlayHost />
      </EngineARContainer>
    </SceneEngine>
  </div>
);

export const Backgrounds = () => (
  <Reel>
    <Scene key="red">
      <Background color="red" />
    </Scene>
    <Scene key="blue">
      <Background color="blue" />
    </Scene>
    <Scene key="gradient">
      <Background color="blue" gradient="linear-gradient(lime, lime)" />
    </Scene>
    <Scene key="faint">
      <Background color="black" opacity={0.5} />
    </Scene>
  </Reel>
);
