import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
import {
  Action,
  Background,
  Box,
  InputController,
  KeyMap,
  Plane,
  PointerMap,
  Scene,
  SceneReel,
  ScrollStory,
  TextBox,
} from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramNode, GridLayout } from '@scenewright/diagram';
import { Animation, BodyPart, Label, Model } from '@scenewright/model';
import { probe } from '../page.ts';

const Shop = ({ grown = false, grid, flow, ...props }) => (
  <Diagram id="shop" {...props}>
    {grid && <GridLayout />}
    <DiagramNode id="api" label="API" color="#00ff00" icon="ui:bolt" />
    <DiagramNode id="db" label="Store" />
    <DiagramNode id="cache" label="Cache" enabled={grown} />
    <DiagramEdge from="api" to="db" flow={flow} />
  </Diagram>
);

const Sales = (props) => (
  <Chart id="sales" {...props}>
    <ChartData source="sales" />
    <ChartAxis axis="x" field="month" />
    <ChartSeries field="sold" color="#0000ff" />
  </Chart>
);

const Toy = ({ loop = false, ...props }) => (
  <Model id="toy" src="/toy.glb" alt="A toy" {...props}>
    <Animation clipName="Lift" scrub={!loop} />
    <BodyPart id="Hand.L" color="white" />
    <BodyPart id="Body" color="#ff00ff">
      <Label id="body" text="Body" />
    </BodyPart>
  </Model>
);

/** Something of every package, each in its own colour. With `grid`, the diagram needs no layout engine; with `loop`, an edge and a clip move by the clock. */
const Scenes = ({ grid = false, loop = false }) => (
  <ChartProvider data={{ sales: '/sales.csv' }}>
    <Scene key="all">
      <Background color="black" />
      <Shop grid={grid} flow={loop ? 'forward' : undefined} w={0.35} h={0.6} />
      <Sales type="bar" x={0.65} w={0.35} h={0.6} />
      <Toy loop={loop} x={0.65} y={0.6} w={0.35} h={0.4} />
      <Box id="box" color="red" />
      <TextBox id="words" y={0.8} w={0.3} h={0.2}>
        <h1>All</h1>
      </TextBox>
      <InputController scope="window">
        <Action type="camera.orbit">
          <PointerMap />
          <KeyMap keyName="o" />
        </Action>
      </InputController>
    </Scene>
    <Scene key="figures" transition="crossfade">
      <Shop grid={grid} grown w={0.5} />
      <Sales type="area" x={0.5} w={0.5} />
      <TextBox id="words" y={0.8} w={0.3} h={0.2}>
        <h1>Figures</h1>
      </TextBox>
    </Scene>
    <Scene key="solids">
      <Background color="#202020" imageUrl="/grey.svg" />
      <Toy w={0.5} />
      <Box id="box" color="red" position={[2, 0, 0]} rotation={[0, 1, 0]} />
      <Plane id="picture" map="/grey.svg" position={[2, 1.5, 0]} />
    </Scene>
  </ChartProvider>
);

export const Scrolled = (props) => (
  <ScrollStory {...probe} inferPlugins smoothing={0} hash>
    <Scenes {...props} />
  </ScrollStory>
);

/** The story, when `shown`, among small reels that take all the page's own contexts and keep the shared one alive. */
export const AmongReels = ({ shown = false }) => (
  <>
    <div style={{ position: 'fixed', zIndex: 1, display: 'flex' }}>
      {[0, 1, 2, 3, 4].map((index) => (
        <SceneReel
          key={index}
          width={4}
          height={4}
          ref={(reel) => void ((window.reels ??= [])[index] = reel)}
        >
          <Scene key="only">
            <Box />
          </Scene>
        </SceneReel>
      ))}
    </div>
    {shown && <Scrolled grid />}
  </>
);

/** A story, when `shown`, after hidden reels that take all the page's own contexts. */
export const Fifth = ({ shown = false }) => (
  <>
    <div hidden>
      {[0, 1, 2, 3].map((index) => (
        <SceneReel key={index}>
          <Scene key="only">
            <Box />
          </Scene>
        </SceneReel>
      ))}
    </div>
    {shown && (
      <SceneReel {...probe} inferPlugins>
        <Scene key="only">
          <Shop grid w={0.35} />
          <Box color="red" />
        </Scene>
      </SceneReel>
    )}
  </>
);

export const Scaled = () => (
  <div style={{ transform: 'scale(0.5)', transformOrigin: '0 0' }}>
    <SceneReel {...probe} inferPlugins>
      <ChartProvider data={{ sales: '/sales.csv' }}>
        <Scene key="only">
          <Sales type="bar" interactive />
        </Scene>
      </ChartProvider>
    </SceneReel>
  </div>
);

export const Sized = ({ width, height }) => (
  <SceneReel {...probe} inferPlugins width={width} height={height}>
    <Scenes grid />
  </SceneReel>
);
