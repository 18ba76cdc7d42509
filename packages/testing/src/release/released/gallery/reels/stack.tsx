import { Background, Box, Camera, Floor, Group, ProgressManager, Scene, TextBox } from '@scenewright/core';
import type { ReactNode } from 'react';

const COLORS = ['#2b3a67', '#3f6fd8', '#58b7e8', '#ffd166', '#ff6b4a'];

const STEPS = [
  { id: 'collect', title: 'Collect', text: 'React renders your scenes.', count: 1, gap: 0.32, twist: 0 },
  { id: 'compile', title: 'Compile', text: 'Matching ids become tracks.', count: 5, gap: 0.32, twist: 0 },
  { id: 'sample', title: 'Sample', text: 'Any moment, in any order.', count: 5, gap: 0.56, twist: 0.3 },
];

/** An explainer in an orthographic view. The slabs that are new in a scene drop in one after another. */
export function StackScenes(): ReactNode {
  return STEPS.map(({ id, title, text, count, gap, twist }) => (
    <Scene key={id} title={title} exitStart={0.45}>
      <ProgressManager hold={0.35} />
      <Background color="#f1efea" />
      <Floor />
      <Camera
        mode="orbit"
        projection="orthographic"
        azimuth={Math.PI / 4}
        polar={1.1}
        distance={7.6}
        target={[-1.3, 0.7, 1.3]}
      />
      <Group id="stack" stagger={0.6}>
        {COLORS.slice(0, count).map((color, level) => {
          const y = 0.14 + level * gap;
          return (
            <Box
              key={color}
              id={level}
              position={[0, y, 0]}
              rotation={[0, level * twist, 0]}
              size={[2, 0.28, 2]}
              bevel={0.25}
              color={color}
              enter={{ position: [0, y + 1, 0] }}
            />
          );
        })}
      </Group>
      <TextBox x={0.06} y={0.16} w={0.36} h={0.55}>
        <h3 style={{ fontSize: '2em' }}>{title}</h3>
        <p>{text}</p>
      </TextBox>
    </Scene>
  ));
}
