import {
  Background,
  Camera,
  corePlugin,
  ProgressManager,
  Scene,
  ScrollStory,
  TextBox,
  type SceneEngineProps,
} from '@scenewright/core';
import { diagramPlugin, ImagePanel, Screen } from '@scenewright/diagram';
import type { ReactNode } from 'react';

const board = {
  id: 'board',
  src: '/media/board.html',
  title: 'A launch checklist',
  resolution: 720,
  width: 4.8,
};
/** On a phone the page is laid out narrower, so that its text stays readable. */
const narrow = { resolution: 520, height: 3.8 };
const dunes = {
  id: 'dunes',
  src: '/media/dunes.svg',
  alt: 'Dunes under a low sun',
  width: 2.6,
  bezel: 'thin',
} as const;
const peaks = {
  id: 'peaks',
  src: '/media/peaks.svg',
  alt: 'Mountains under the moon',
  width: 2.6,
  bezel: 'thin',
} as const;
const transition = { exit: [0.3, 0.55], enter: [0.65, 0.95] } as const;

function Words({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <TextBox x={0.08} y={0.06} w={0.84} h={0.2}>
      <div style={{ textAlign: 'center' }}>
        <h2>{title}</h2>
        <p style={{ color: '#a3adc4' }}>{children}</p>
      </div>
    </TextBox>
  );
}

export default function Media(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory hash plugins={[corePlugin(), diagramPlugin()]} {...props}>
      <Scene key="wall" title="Pictures and pages" transition={transition}>
        <ProgressManager hold={0.25} />
        <Background color="#0b0d14" gradient="radial-gradient(80% 70% at 50% 62%, #182142, transparent)" />
        <Camera
          mode="world"
          position={[0, 0.5, 11.5]}
          target={[0, 0.5, 0]}
          fov={32}
          portrait={{ position: [0, 0.9, 21], target: [0, 0.9, 0] }}
        />
        <Words title="Pictures and pages, side by side">
          The checklist is a real page. Tick something off.
        </Words>
        <ImagePanel
          {...dunes}
          position={[-3.7, 0, 0.7]}
          rotation={[0, 0.6, 0]}
          portrait={{ position: [-1.3, -2.7, 0], rotation: [0, 0.2, 0], width: 2.3 }}
        />
        <Screen {...board} glow={{ intensity: 0.35 }} portrait={{ ...narrow, position: [0, 1.3, 0] }} />
        <ImagePanel
          {...peaks}
          position={[3.7, 0, 0.7]}
          rotation={[0, -0.6, 0]}
          portrait={{ position: [1.3, -2.7, 0], rotation: [0, -0.2, 0], width: 2.3 }}
        />
      </Scene>
      <Scene key="turn" title="Still usable" transition={transition}>
        <Words title="It turns, and it remembers">
          Your ticks are still there, and the page still works at an angle.
        </Words>
        <Screen
          {...board}
          position={[0, -0.15, 1.4]}
          rotation={[-0.1, -0.45, 0]}
          width={5.4}
          glow
          portrait={{ ...narrow, width: 4.8, position: [-0.15, 1, 0.3] }}
        />
        <ImagePanel
          {...dunes}
          position={[-5.4, -0.3, -3]}
          rotation={[0, 0.45, 0]}
          opacity={0.3}
          portrait={{ position: [-1.7, -3.7, -3], rotation: [0, 0.2, 0], width: 2.3 }}
        />
        <ImagePanel
          {...peaks}
          position={[5.4, -0.3, -3]}
          rotation={[0, -0.45, 0]}
          opacity={0.3}
          portrait={{ position: [1.7, -3.7, -3], rotation: [0, -0.2, 0], width: 2.3 }}
        />
      </Scene>
      <Scene key="print" title="Any frame" transition={transition}>
        <Words title="Any picture, any frame">A panel takes its shape from its image.</Words>
        <ImagePanel
          {...dunes}
          position={[-1.75, -0.2, 0]}
          rotation={[0, 0.18, 0]}
          width={2.9}
          bezel="light"
          glow={{ intensity: 0.3, color: '#ff9a62' }}
          portrait={{ position: [-0.9, 1.8, 0], width: 3 }}
        />
        <ImagePanel
          {...peaks}
          position={[1.75, -0.2, 0]}
          rotation={[0, -0.18, 0]}
          width={2.9}
          bezel="dark"
          glow={{ intensity: 0.3 }}
          portrait={{ position: [0.9, -2.3, 0], width: 3 }}
        />
      </Scene>
    </ScrollStory>
  );
}
