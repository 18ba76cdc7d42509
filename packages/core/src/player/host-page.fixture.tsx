import { probe } from '@scenewright/testing/page';
import {
  BackgroundLayer,
  Box,
  SceneReel,
  ScrollStory,
  EngineOverlayHost,
  Scene,
  SceneCanvas,
  SceneEngine,
  TextBox,
} from '../index.ts';

export const HandMade = ({ canvas, overlay, canvasLast }) => (
  <SceneEngine {...probe}>
    <Scene key="one">
      <TextBox>
        <button style={{ width: 200, height: 100 }}>Press</button>
      </TextBox>
    </Scene>
    <div style={{ position: 'relative', height: 200 }}>
      <BackgroundLayer style={{ zIndex: 0 }} />
      {!canvasLast && <SceneCanvas style={{ zIndex: canvas }} />}
      <EngineOverlayHost style={{ zIndex: overlay }} />
      {canvasLast && <SceneCanvas style={{ zIndex: canvas }} />}
    </div>
  </SceneEngine>
);

export const Stageless = ({ staged }) => (
  <SceneEngine {...probe}>
    <Scene key="one" />
    {staged && <EngineOverlayHost />}
  </SceneEngine>
);

const scenes = ['Apples', 'Beans', 'Carrots'].map((word) => (
  <Scene key={word.toLowerCase()}>
    <TextBox x={0.1} y={0.3} w={0.8}>
      <h1 id={`about-${word}`}>{word}</h1>
      {word === 'Apples' && <a href="#about-Carrots">Roots</a>}
    </TextBox>
  </Scene>
));

export const Plain = ({ css, hash }) => (
  <div id="wrapper" className="page">
    <style>{css}</style>
    <ScrollStory smoothing={0} hash={hash} {...probe}>
      {scenes}
    </ScrollStory>
  </div>
);

export const InDialog = () => (
  <dialog style={{ width: 400, height: 200, padding: 10, overflow: 'auto' }}>
    <ScrollStory smoothing={0} {...probe}>
      {scenes}
    </ScrollStory>
  </dialog>
);

export const Styled = ({ sheet }) => (
  <SceneReel controls {...probe}>
    <Scene key="one">
      <link rel="stylesheet" href={sheet} precedence="page" />
      <h1 className="fs-5 text-xl">Heading</h1>
      <a className="text-[red] text-danger" href="/more">
        More
      </a>
      <p>Text</p>
    </Scene>
  </SceneReel>
);

export const Long = () => (
  <ScrollStory {...probe}>
    <Scene key="one">
      <TextBox id="long" x={0.02} y={0.4} w={0.4} h={0.4}>
        <p style={{ height: 300 }}>A quiet kettle</p>
        <a href="/order">Order</a>
      </TextBox>
      <TextBox id="low" x={0.5} y={0.88} w={0.5} h={0.1}>
        <b>Footnote</b>
      </TextBox>
    </Scene>
    <Scene key="two" />
  </ScrollStory>
);

export const Players = ({ origin }) => (
  <SceneReel {...probe}>
    <Scene key="film">
      <iframe id="own" src="/player.html" />
      <iframe id="other" src={`${origin}/player.html`} />
      <iframe id="kept" src={`${origin}/player.html`} data-sw-keep-alive />
    </Scene>
    <Scene key="next">
      <iframe id="eager" src={`${origin}/player.html?autoplay=1`} />
    </Scene>
  </SceneReel>
);

export const Nested = ({ origin }) => (
  <SceneReel {...probe}>
    <Scene key="first" />
    <Scene key="outer">
      <TextBox>
        <SceneReel>
          <Scene key="seen" />
          <Scene key="unseen">
            <iframe src={`${origin}/player.html?autoplay=1`} />
          </Scene>
        </SceneReel>
      </TextBox>
    </Scene>
  </SceneReel>
);

export const Coloured = () => (
  <ScrollStory {...probe}>
    {['red', 'blue'].map((color) => (
      <Scene key={color}>
        <Box id="box" size={2} color={color} />
        <TextBox id="caption">
          <h1>A {color} box</h1>
        </TextBox>
      </Scene>
    ))}
  </ScrollStory>
);
