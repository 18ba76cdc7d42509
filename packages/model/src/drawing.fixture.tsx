import {
  Background,
  Box,
  Camera,
  ClipPlane,
  corePlugin,
  EngineARContainer,
  EngineOverlayHost,
  ProgressManager,
  Scene,
  SceneCanvas,
  SceneEngine,
  ScrollStory,
  TextBox,
} from '@scenewright/core';
import { probe, Strict } from '@scenewright/testing/page';
import type { ReactNode } from 'react';
import { Animation, BodyPart, Label, Model, modelPlugin } from './index.ts';

const plugins = [corePlugin(), modelPlugin()];

function Story({ children }: { readonly children: readonly ReactNode[] }): ReactNode {
  return (
    <Strict>
      <style>{'.sw-diagnostics,.sw-loading,.sw-pause{display:none}'}</style>
      <ScrollStory {...probe} plugins={plugins}>
        {children.map((content, index) => (
          <Scene key={`s${index}`} transition="crossfade">
            <ProgressManager ease="none" />
            <Background color="black" />
            {content}
          </Scene>
        ))}
      </ScrollStory>
    </Strict>
  );
}

/** Each file alone in a scene, in the same region. */
export const Each = ({ files }: { readonly files: string[] }) => (
  <Story>
    {files.map((src) => (
      <Model src={src} x={0.4} y={0.1} w={0.5} h={0.7} rotation={[0.3, 1, 0]} />
    ))}
  </Story>
);

export const LabelledBone = ({ src, clip, bone, camera }) => (
  <Story>
    {[
      <>
        <Camera {...camera} fov={35} />
        <Model id="walker" src={src} position={[0, 0, 0]}>
          <Animation clipName={clip} scrub />
          <BodyPart id="part" boneId={bone}>
            <Label id="label" text="Here" />
          </BodyPart>
        </Model>
      </>,
    ]}
  </Story>
);

export const CutGlass = () => (
  <Story>
    {[
      <>
        {front}
        <Model {...toy} transmission={1} metalness={0} />
        <ClipPlane color="cyan" />
      </>,
    ]}
  </Story>
);

export const Walkers = ({ src, clip }) => (
  <Story>
    {[
      [0, 1, 2].map((index) => (
        <Model key={index} src={src} x={index / 3} w={1 / 3}>
          <Animation clipName="Walk" scrub />
        </Model>
      )),
      <Model src={src} opacity={0.5}>
        <Animation clipName={clip} />
      </Model>,
    ]}
  </Story>
);

const toy = { id: 'toy', src: '/toy.glb', position: [0, 0, 0] } as const;
const front = <Camera position={[0, 0, 4]} />;

export const Looks = () => (
  <Story>
    {[
      <>
        {front}
        <Model {...toy} alt="A toy" onClick={({ id }) => (document.title = id)} />
      </>,
      <Model {...toy} variant="Night" />,
      <Model {...toy}>
        <BodyPart id="Body" opacity={0} />
      </Model>,
      <Model {...toy} />,
      null,
      <>
        <Camera mode="fit" targetId="toy/Hand.L" azimuth={0} padding={0.25} />
        <Model id="toy" src="/toy.glb" w={0.3}>
          <BodyPart id="Hand.L" />
        </Model>
      </>,
    ]}
  </Story>
);

/** The skinned core starts below the view, and its clip lifts it in. */
export const Rising = () => (
  <Story>
    {[
      <>
        {front}
        <Model src="/skinned.glb" position={[0, -2.1, 0]}>
          <Animation clipName="Lift" scrub />
          <BodyPart meshId="Blue" opacity={0} />
        </Model>
      </>,
    ]}
  </Story>
);

function Labelled({ turn, words }: { readonly turn: number; readonly words: string }): ReactNode {
  return (
    <Model {...toy} rotation={[0, turn, 0]}>
      <BodyPart id="Hand.L">
        <Label id="a" text={words} />
        <Label id="b" offset={[900, 0]}>
          <a href="#more">More</a>
        </Label>
      </BodyPart>
    </Model>
  );
}

export const Labels = () => (
  <Story>
    {[
      <>
        {front}
        <Labelled turn={0} words="<b>Hand</b>" />
      </>,
      <Labelled turn={Math.PI / 2} words="Hidden hand" />,
      <Model {...toy} />,
    ]}
  </Story>
);

export const LongLabel = ({ words }) => <Story>{[<Labelled turn={0} words={words} />]}</Story>;

export const FarLabels = () => (
  <Story>
    {Array.from({ length: 32 }, (_, index) => (
      <>
        {front}
        {index === 0 && <Labelled turn={0} words="Hand" />}
        {index === 31 && (
          <Model {...toy} id="last">
            <BodyPart id="Hand.L">
              <Label id="a" text="Hand" />
            </BodyPart>
          </Model>
        )}
      </>
    ))}
  </Story>
);

export const ScaledLabel = () => (
  <SceneEngine {...probe} plugins={plugins}>
    <Scene key="bare">
      {front}
      <Labelled turn={0} words="Hand" />
    </Scene>
    <Scene key="worded">
      <Labelled turn={0} words="Hand" />
      <TextBox>
        <h2 style={{ position: 'absolute', right: 0, top: '46%' }}>In the way</h2>
      </TextBox>
    </Scene>
    <EngineARContainer referenceWidth={1920}>
      <SceneCanvas />
      <EngineOverlayHost />
    </EngineARContainer>
  </SceneEngine>
);

export const Broken = ({ files }: { readonly files: string[] }) => (
  <Story>
    {[
      <>
        {front}
        {files.map((src) => (
          <Model key={src} id={src.slice(1)} src={src} position={[0, 0, 0]} />
        ))}
        <Box position={[0, 1.2, 0]} size={0.4} color="magenta" />
        <TextBox>Still here</TextBox>
      </>,
    ]}
  </Story>
);
