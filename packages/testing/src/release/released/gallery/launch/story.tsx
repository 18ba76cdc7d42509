import {
  Action,
  Background,
  Camera,
  Effects,
  Environment,
  Floor,
  Group,
  InputController,
  PointerMap,
  ProgressManager,
  Scene,
  ScrollStory,
  Torus,
  useGoToScene,
  type SceneEngineProps,
  type Vector3,
} from '@scenewright/core';
import type { ReactNode } from 'react';
import { Copy } from './copy.tsx';
import { finishes, Speaker } from './speaker.tsx';

interface ShotProps {
  readonly azimuth: number;
  readonly polar: number;
  readonly distance: number;
  readonly height: number;
  /** How far to the right of the middle the product stands, to leave room for the words. */
  readonly aside?: number;
  /** How much further back the camera stands on a phone. */
  readonly back?: number;
}

function Shot({ azimuth, polar, distance, height, aside = 0, back = 1.7 }: ShotProps): ReactNode {
  const target: Vector3 = [-aside * Math.cos(azimuth), height, aside * Math.sin(azimuth)];
  const rise = distance * back * 0.056;
  const ahead = rise * Math.cos(polar);
  const above: Vector3 = [
    -ahead * Math.sin(azimuth),
    height + rise * Math.sin(polar),
    -ahead * Math.cos(azimuth),
  ];
  return (
    <Camera
      mode="orbit"
      fov={20}
      {...{ azimuth, polar, distance, target }}
      portrait={{ target: above, distance: distance * back }}
    />
  );
}

function Again(): ReactNode {
  const goTo = useGoToScene();
  return (
    <button type="button" onClick={() => goTo('meet')}>
      See it again
    </button>
  );
}

const glowAt = (x: number, color: string): string =>
  `radial-gradient(70% 80% at ${x}% 50%, ${color}, transparent)`;
const RIPPLES = [1.3, 1.9, 2.6, 3.4, 4.3];

export default function Launch(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory hash {...props}>
      <Scene key="meet" title="Meet Halo" transition={{ exit: [0.25, 0.45] }}>
        <ProgressManager scrollUnits={1200} hold={0.3} transitionDuration={1500} />
        <Background color="#080a12" gradient={glowAt(66, '#1c2748')} />
        <Floor reflectivity={0.3} />
        <Effects bloom={0.7} />
        <Shot azimuth={0} polar={1.32} distance={9.4} height={0.85} aside={1.25} />
        <Speaker id="halo" />
        <Copy place="left" kicker="Introducing Halo">
          <h1>Sound, all the way round.</h1>
          <p>One small speaker that fills the whole room. Scroll to look inside.</p>
        </Copy>
      </Scene>

      <Scene key="touch" title="The light ring" transition={{ enter: [0.75, 1], exit: [0.25, 0.45] }}>
        <Background color="#080a12" gradient={glowAt(30, '#15294d')} />
        <Shot azimuth={0.3} polar={0.72} distance={7.9} height={1.15} aside={-0.95} back={1.95} />
        <Speaker id="halo" glow={4} />
        <Copy place="right" kicker="Touch">
          <h2>It glows when it listens.</h2>
          <p>A ring of light answers your voice, and a glass top answers your hand.</p>
        </Copy>
      </Scene>

      <Scene key="inside" title="Inside" transition={{ enter: [0.75, 1], exit: [0.25, 0.45] }}>
        <Background color="#080a12" gradient={glowAt(68, '#222545')} />
        <Shot azimuth={0.9} polar={1.24} distance={14} height={1.9} aside={1.9} back={1.4} />
        <Speaker id="halo" open={1} />
        <Copy place="left" kicker="Inside">
          <h2>
            Seven drivers.
            <br />
            No wasted space.
          </h2>
          <p>Six tweeters circle a long-throw woofer, each with its own amplifier. Drag to turn it.</p>
        </Copy>
        <InputController>
          <Action type="camera.orbit" speed={0.5}>
            <PointerMap axis="x" />
          </Action>
        </InputController>
      </Scene>

      <Scene key="room" title="The room" transition={{ enter: [0.7, 1], exit: [0.25, 0.5] }}>
        <Background color="#080a12" gradient={glowAt(50, '#131f42')} />
        <Shot azimuth={0.5} polar={1.27} distance={17.5} height={1.45} back={1.55} />
        <Speaker id="halo" glow={3} />
        <Group id="sound" position={[0, 0.03, 0]} rotation={[Math.PI / 2, 0, 0]} stagger={0.5}>
          {RIPPLES.map((radius, index) => (
            <Torus
              key={radius}
              id={index}
              radius={radius}
              tube={0.014}
              color="black"
              emissive="#4da3ff"
              emissiveIntensity={2.6 * 0.6 ** index}
              enter={{ radius: radius * 0.65 }}
              exit={{ radius: radius * 1.2 }}
            />
          ))}
        </Group>
        <Copy place="top" kicker="Room sense">
          <h2>Every seat is the best seat.</h2>
          <p>Halo hears the walls and tunes itself to them.</p>
        </Copy>
      </Scene>

      <Scene key="finishes" title="Finishes" transition={{ enter: [0.7, 1], exit: [0.25, 0.55] }}>
        <Background color="#ece9e4" />
        <Environment preset="soft" intensity={0.95} />
        <Floor reflectivity={0.12} />
        <Effects enabled={false} />
        <Camera
          mode="orbit"
          fov={20}
          azimuth={0}
          polar={1.38}
          distance={13.1}
          target={[0, 1.35, 0]}
          portrait={{ azimuth: 0.95, polar: 1.15, distance: 30, target: [0, 2.2, 0] }}
        />
        <Speaker id="chalk" finish={finishes.chalk} position={[-2.2, 0, 0]} offstage={[-3.2, 0, 0]} />
        <Speaker id="halo" />
        <Speaker id="ember" finish={finishes.ember} position={[2.2, 0, 0]} offstage={[3.2, 0, 0]} />
        <Copy place="top" kicker="Finishes">
          <h2>Chalk, Midnight and Ember.</h2>
          <p>Woven from recycled yarn, on a ring of aluminium.</p>
        </Copy>
      </Scene>

      <Scene key="yours" title="Make it yours" transition={{ enter: [0.75, 1] }}>
        <ProgressManager scrollUnits={300} />
        <Background color="#120907" gradient={glowAt(32, '#47200f')} />
        <Environment preset="studio" />
        <Floor reflectivity={0.3} />
        <Effects bloom={0.7} />
        <Shot azimuth={-0.4} polar={1.3} distance={9.4} height={0.85} aside={-1.2} />
        <Speaker id="halo" finish={finishes.ember} glow={3} />
        <Copy place="right" kicker="Halo">
          <h2>Bring the room to life.</h2>
          <p>An imaginary speaker, made of cylinders, spheres and rings.</p>
          <Again />
        </Copy>
      </Scene>
    </ScrollStory>
  );
}
