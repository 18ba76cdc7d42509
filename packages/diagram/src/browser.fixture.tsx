import { Camera, corePlugin, Scene, SceneReel, type SceneReelProps } from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import {
  Diagram,
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  diagramPlugin,
  GridLayout,
  ImagePanel,
  ManualLayout,
  Screen,
  type DiagramEvent,
} from './index.ts';

const Reel = (props: Pick<SceneReelProps, 'children' | 'renderer'>) => (
  <SceneReel {...probe} {...props} height={360} plugins={[corePlugin(), diagramPlugin()]} />
);

export const Ranked = () => (
  <Reel>
    <Scene key="only">
      <Diagram id="d" description="Two tiers">
        <DiagramNode id="api" label="<b>API</b>" color="red" icon="aws:lambda" />
        <DiagramNode id="db" label="Store" color="blue" />
        <DiagramEdge from="api" to="db" label="reads" />
      </Diagram>
    </Scene>
  </Reel>
);

export const Worded = ({ text }: { readonly text: string }) => (
  <Reel>
    <Scene key="only">
      <Diagram id="d" description={text}>
        <GridLayout />
        <DiagramGroup id="g" label={text}>
          <DiagramNode id="a" label={text} sublabel={text} />
        </DiagramGroup>
        <DiagramEdge from="a" to="a" label={text} />
      </Diagram>
    </Scene>
  </Reel>
);

/** White words, and nothing else that is bright. */
export const Script = ({ text }: { readonly text: string }) => (
  <Reel>
    <Scene key="only">
      <Diagram id="d">
        <GridLayout />
        <DiagramNode id="a" label={text} color="black" borderColor="black" labelColor="white" size={[8, 3]} />
      </Diagram>
    </Scene>
  </Reel>
);

export const Many = ({ count, renderer }: { readonly count: number; readonly renderer?: 'canvas' }) => (
  <Reel renderer={renderer}>
    <Scene key="only">
      <Diagram id="d">
        <GridLayout />
        {Array.from({ length: count }, (_, id) => [
          <DiagramNode key="node" id={id} icon="ui:bolt" glow={id === 0} />,
          <DiagramEdge key="edge" from={id} to={(id + 1) % count} />,
        ])}
      </Diagram>
    </Scene>
  </Reel>
);

export const RareColors = () => (
  <Reel>
    <Scene key="only">
      <Diagram id="d" theme={{ palette: ['oklch(0.45 0.31 264)'] }}>
        <GridLayout />
        <DiagramNode id="a" color="oklch(0.63 0.258 29)" />
      </Diagram>
    </Scene>
  </Reel>
);

const log =
  (name: string) =>
  ({ id }: DiagramEvent) =>
    void (document.title += ` ${name}:${id}`);

const fail = () => {
  throw new Error('Broken');
};

export const Interactive = (props: Pick<SceneReelProps, 'renderer'>) => (
  <Reel {...props}>
    <Scene key="shown">
      <Diagram id="d">
        <ManualLayout />
        <DiagramNode
          id="a"
          position={[0.25, 0.5]}
          size={0.2}
          onClick={log('click')}
          onMouseEnter={log('enter')}
          onMouseLeave={log('leave')}
        />
        <DiagramNode id="b" position={[0.75, 0.5]} size={0.2} href="#docs" />
        <DiagramNode id="c" position={[0.5, 0.15]} size={0.2} onClick={fail} onMouseEnter={fail} />
      </Diagram>
    </Scene>
    <Scene key="gone" />
  </Reel>
);

export const LowScreen = () => (
  <Reel>
    <Scene key="only">
      <Camera position={[0, 0, 6]} fov={40} />
      <Screen id="s" src="/form.html" title="A form" position={[0, -0.5, 0]} bezel="light" />
    </Scene>
  </Reel>
);

export const Media = () => (
  <Reel>
    <Scene key="front">
      <Camera position={[0, 0, 6]} fov={40} />
      <Screen id="s" src="/form.html" title="A form" resolution={400} bezel="none" />
    </Scene>
    <Scene key="turned">
      <Screen id="s" src="/form.html" title="A form" resolution={400} bezel="none" rotation={[0, 0.6, 0]} />
    </Scene>
    <Scene key="image">
      <ImagePanel id="i" src="/tall.svg" alt="A red card" width={1.5} bezel="none" />
    </Scene>
  </Reel>
);
