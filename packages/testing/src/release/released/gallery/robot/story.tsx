import {
  Background,
  Camera,
  corePlugin,
  Floor,
  ProgressManager,
  Scene,
  ScrollStory,
  type SceneEngineProps,
} from '@scenewright/core';
import {
  Animation,
  BodyPart,
  ContainedModel,
  Label,
  Model,
  ModelPart,
  modelPlugin,
  Motion,
  Playback,
  Pose,
  Subpart,
} from '@scenewright/model';
import type { ReactNode } from 'react';
import { Copy } from '../launch/copy.tsx';

const FIRST = { exit: [0.25, 0.45] } as const;

const pip = { id: 'pip', type: 'Robot', position: [0, 0, 0], alt: 'Pip, a small white robot' } as const;

/** `aside` is how far right of the middle the robot stands, to leave room for the words. */
function Shot({ aside, distance = 6.6 }: { readonly aside: number; readonly distance?: number }): ReactNode {
  const phone = { target: [0, 1.45, 0], distance: distance * 1.62 } as const;
  return (
    <Camera
      mode="orbit"
      fov={20}
      polar={1.45}
      distance={distance}
      target={[-aside, 0.84, 0]}
      portrait={phone}
    />
  );
}

export default function Robot(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory hash plugins={[corePlugin(), modelPlugin()]} {...props}>
      <Scene key="hello" title="Hello" transition={FIRST}>
        <ProgressManager scrollUnits={1200} hold={0.3} transitionDuration={1400} />
        <Background color="#cfdcf0" />
        <Floor />
        <Shot aside={0.95} />
        <Model {...pip} rotation={[0, -0.3, 0]}>
          <Animation clipName="Wave" />
          <BodyPart meshId="Eyes" morph={{ Happy: 1 }} />
        </Model>
        <Copy place="left" kicker="Meet Pip">
          <h1>Hello there.</h1>
          <p>One file, one skeleton and three clips. This one loops on the clock.</p>
        </Copy>
      </Scene>

      <Scene key="walk" title="Walking" transition={{ enter: [0.8, 1], exit: [0.55, 0.7] }}>
        <ProgressManager scrollUnits={1800} hold={0.6} transitionDuration={2400} />
        <Background color="#f3dfcf" />
        <Shot aside={-0.85} />
        <Model {...pip} rotation={[0, 1, 0]}>
          <Animation clipName="Walk" scrub speed={3} />
          <BodyPart boneId="Antenna">
            <Label text="Antenna" at={[0, 1.4, 0]} offset={[-70, -10]} />
          </BodyPart>
          <BodyPart boneId="Hand.R">
            <Label text="Right hand" side="left" />
          </BodyPart>
          <BodyPart boneId="Foot.L">
            <Label text="Left foot" side="right" />
          </BodyPart>
        </Model>
        <Copy place="right" kicker="Scrubbed">
          <h2>You scroll, Pip walks.</h2>
          <p>Scroll back and every step is undone. The labels hold on to their bones.</p>
        </Copy>
      </Scene>

      <Scene key="look" title="Looking" transition={{ ...FIRST, enter: [0.9, 1] }}>
        <ProgressManager scrollUnits={1200} hold={0.3} transitionDuration={1400} />
        <Background color="#d3e9de" />
        <Shot aside={0.95} />
        <Model {...pip} rotation={[0, -1, 0]}>
          <Playback>
            <Animation clipName="Idle" />
            <Motion commands={[{ type: 'look-at', part: 'Head' }]} />
          </Playback>
          <BodyPart meshId="Trim" color="#12a678" />
          <BodyPart boneId="UpperArm.R">
            <Pose rotate={[-1.35, 0, -0.1]} />
          </BodyPart>
        </Model>
        <Copy place="left" kicker="Posed">
          <h2>Point there. Look here.</h2>
          <p>A pose and a glance go on top of the clip, and a new colour on top of the file.</p>
        </Copy>
      </Scene>

      <Scene key="hat" title="The hat" transition={{ enter: [0.7, 1] }}>
        <Background color="#ddd6f3" />
        <Shot aside={-0.9} distance={7} />
        <Model {...pip} rotation={[0, 0.35, 0]}>
          <Animation clipName="Idle" />
          <BodyPart meshId="Trim" color="#7352e8" />
          <BodyPart meshId="Eyes" morph={{ Happy: 1 }} />
          <ModelPart
            id="hat"
            anchor="Head"
            position={[0.03, 0.485, 0]}
            rotation={[0, 0, -0.12]}
            enter={{ position: [0.03, 0.9, 0] }}
          >
            <ContainedModel modelId="Hat">
              <Subpart id="Band" color="#7352e8" />
            </ContainedModel>
          </ModelPart>
        </Model>
        <Copy place="right" kicker="Attached">
          <h2>And a hat.</h2>
          <p>A second file hangs on the head bone, and goes wherever that goes.</p>
        </Copy>
      </Scene>
    </ScrollStory>
  );
}
