import {
  Background,
  Camera,
  corePlugin,
  Environment,
  ProgressManager,
  Scene,
  ScrollStory,
  type SceneEngineProps,
} from '@scenewright/core';
import { BodyPart, Label, Model, modelPlugin, Pose, type CatalogName } from '@scenewright/model';
import type { ReactNode } from 'react';
import { Copy } from '../launch/copy.tsx';

const FIRST = { exit: [0.25, 0.45] } as const;
const LATER = { ...FIRST, enter: [0.75, 1] } as const;
const BELOW_COPY = { x: 0.06, y: 0.38, w: 0.88, h: 0.54 };
const glowAt = (x: number, color: string): string =>
  `radial-gradient(65% 80% at ${x}% 55%, ${color}, transparent)`;

const product = {
  id: 'camera-body',
  type: 'Camera',
  alt: 'A silver rangefinder camera in tan leather',
} as const;

interface CalloutProps {
  readonly part: CatalogName<'mesh'>;
  readonly name: string;
  readonly detail: string;
  readonly at: readonly [number, number, number];
  readonly offset: readonly [number, number];
  /** The offset on a phone. Without one, the callout is left out there. */
  readonly narrow?: readonly [number, number];
}

function Callout({ part, name, detail, at, offset, narrow }: CalloutProps): ReactNode {
  return (
    <BodyPart meshId={part}>
      <Label {...{ at, offset }} portrait={narrow ? { offset: narrow } : { enabled: false }}>
        {name}
        <small>{detail}</small>
      </Label>
    </BodyPart>
  );
}

/** `explode` moves every part out from the centre. These nudges draw the body in and the lens out, to suit a wide screen. */
const NUDGES = {
  TopPlate: [0, -4.4, 0],
  SpeedDial: [3.6, -5.4, 0],
  IsoDial: [-7, -5.4, 0],
  Shutter: [7, -5.4, 0],
  BasePlate: [0, 4.4, 0],
  Battery: [-1.5, 1.4, 0],
  Screen: [0, 0, -5],
  Processor: [0, 0, -2.8],
  Sensor: [0, 0, 2],
  Mount: [0, 0, 3.6],
  RearElement: [0, 0, 4.6],
  ApertureRing: [0, 0, 5.8],
  Iris: [0, 0, 6.6],
  FocusRing: [0, 0, 7.8],
  Asphere: [0, 0, 8.6],
  Barrel: [0, 0, 9.4],
  FrontElement: [0, 0, 10.8],
} as const;

const nudges = Object.entries(NUDGES).map(([part, translate]) => (
  <BodyPart key={part} id={`${part} nudge`} meshId={part as keyof typeof NUDGES}>
    <Pose translate={translate} />
  </BodyPart>
));

export default function CameraTour(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory hash plugins={[corePlugin(), modelPlugin()]} {...props}>
      <Scene key="meet" title="Meet Field One" transition={FIRST}>
        <ProgressManager scrollUnits={1200} hold={0.3} transitionDuration={1500} />
        <Background color="#0c0b0d" gradient={glowAt(70, '#3a2a22')} />
        <Camera position={[0, 0, 16]} fov={20} />
        <Environment intensity={1.25} />
        <Model
          {...product}
          x={0.47}
          y={0.14}
          w={0.48}
          h={0.72}
          rotation={[0.24, -0.55, 0]}
          portrait={BELOW_COPY}
        />
        <Copy place="left" kicker="Field One">
          <h1>Made to be carried.</h1>
          <p>A full-frame camera that fits a coat pocket. Scroll to take it apart.</p>
        </Copy>
      </Scene>

      <Scene key="controls" title="Controls" transition={LATER}>
        <Background color="#0c0b0d" gradient={glowAt(30, '#2a2c36')} />
        <Model
          {...product}
          x={0.05}
          y={0.2}
          w={0.47}
          h={0.7}
          rotation={[0.62, 0.35, 0]}
          portrait={BELOW_COPY}
          stagger={0.5}
        >
          <Callout
            part="Shutter"
            name="Shutter"
            detail="Silent, 1/8000 s"
            at={[0, 1, 0]}
            offset={[0, -84]}
            narrow={[0, -70]}
          />
          <Callout
            part="SpeedDial"
            name="Speed"
            detail="Milled from brass"
            at={[0, 1, 0]}
            offset={[30, -100]}
          />
          <Callout
            part="IsoDial"
            name="ISO"
            detail="64 to 51,200"
            at={[0, 1, 0]}
            offset={[0, -70]}
            narrow={[0, -56]}
          />
        </Model>
        <Copy place="right" kicker="Controls">
          <h2>Real dials. No menus.</h2>
          <p>Everything that makes the picture is under a finger, and readable with the power off.</p>
        </Copy>
      </Scene>

      <Scene key="inside" title="Inside" transition={LATER}>
        <Background color="#0c0b0d" gradient={glowAt(50, '#272b38')} />
        <Model
          {...product}
          x={0.1}
          y={0.27}
          w={0.82}
          h={0.6}
          rotation={[0.11, 0.95, 0]}
          explode={1}
          stagger={0.6}
          portrait={{ ...BELOW_COPY, x: 0.02, y: 0.3, w: 0.96, h: 0.62, rotation: [0.75, 0.6, 0] }}
        >
          {nudges}
          <Callout part="Battery" name="Battery" detail="900 frames" at={[0, -0.6, 1]} offset={[0, 50]} />
          <Callout
            part="Sensor"
            name="Sensor"
            detail="Full frame, 40 MP"
            at={[0, 1, 0]}
            offset={[44, -76]}
            narrow={[60, -50]}
          />
          <Callout
            part="Iris"
            name="Iris"
            detail="Nine blades"
            at={[0, -1, 0]}
            offset={[0, 80]}
            narrow={[-50, 60]}
          />
          <Callout
            part="Asphere"
            name="Asphere"
            detail="Sharp to the corners"
            at={[0, 1, 0]}
            offset={[0, -90]}
          />
          <Callout
            part="FrontElement"
            name="Front element"
            detail="Seven coatings"
            at={[0, -1, 0]}
            offset={[0, 70]}
            narrow={[0, 56]}
          />
        </Model>
        <Copy place="top" kicker="Inside">
          <h2>Nothing spare.</h2>
        </Copy>
      </Scene>

      <Scene key="iris" title="The iris" transition={LATER}>
        <Camera
          mode="fit"
          targetId="camera-body/Iris"
          azimuth={0.1}
          polar={1.5}
          padding={0.75}
          fov={20}
          portrait={{ padding: 0.45 }}
        />
        <Model {...product} rotation={[0.12, 0.7, 0]} explode={1}>
          {nudges}
          <BodyPart id="Camera" opacity={0.07} />
          <BodyPart id="Iris" opacity={1}>
            <Label text="f/1.4 to f/16" at={[0, -1, 0]} offset={[0, 70]} />
          </BodyPart>
        </Model>
        <Copy place="top" kicker="The iris">
          <h2>Round at every stop.</h2>
        </Copy>
      </Scene>

      <Scene key="finishes" title="Finishes" transition={{ enter: [0.75, 1] }}>
        <Background color="#0c0b0d" gradient={glowAt(50, '#30302e')} />
        <Camera position={[0, 0, 16]} fov={20} />
        <Model
          id="graphite"
          type="Camera"
          variant="Graphite"
          x={0.04}
          y={0.38}
          w={0.28}
          h={0.46}
          rotation={[0.24, -0.6, 0]}
          enter={{ x: 0.12 }}
          portrait={{ x: 0.1, y: 0.3, w: 0.8, h: 0.2, enter: {} }}
        />
        <Model
          {...product}
          x={0.36}
          y={0.38}
          w={0.28}
          h={0.46}
          rotation={[0.24, -0.45, 0]}
          portrait={{ x: 0.1, y: 0.52, w: 0.8, h: 0.2 }}
        />
        <Model
          id="brass"
          type="Camera"
          variant="Brass"
          x={0.68}
          y={0.38}
          w={0.28}
          h={0.46}
          rotation={[0.24, -0.68, 0]}
          enter={{ x: 0.6 }}
          portrait={{ x: 0.1, y: 0.74, w: 0.8, h: 0.2, enter: {} }}
        />
        <Copy place="top" kicker="Finishes">
          <h2>Graphite, silver or brass.</h2>
        </Copy>
      </Scene>
    </ScrollStory>
  );
}
