import {
  Background,
  Camera,
  Environment,
  Floor,
  Scene,
  Sphere,
  TextBox,
  useGoToScene,
} from '@scenewright/core';
import type { ReactNode } from 'react';

const MATERIALS = [
  { name: 'Lacquer', color: '#d8323c', metalness: 0, roughness: 0.12 },
  { name: 'Gold', color: '#ffc766', metalness: 1, roughness: 0.28 },
  { name: 'Chrome', color: '#e6ebf2', metalness: 1, roughness: 0.06 },
  { name: 'Clay', color: '#5fb8a5', metalness: 0, roughness: 0.95 },
];

/** One scene for each choice. A click goes to that scene. */
export function MaterialScenes(): ReactNode {
  const goTo = useGoToScene();
  return MATERIALS.map((chosen) => (
    <Scene key={chosen.name} transition="crossfade">
      <Background color="#0e1116" />
      <Environment preset="studio" intensity={1.2} />
      <Floor reflectivity={0.35} />
      <Camera position={[0, 1.7, 7]} target={[0, 0.95, 0]} fov={32} />
      {MATERIALS.map(({ name, ...surface }, index) => {
        const radius = name === chosen.name ? 0.8 : 0.45;
        return (
          <Sphere
            key={name}
            id={name}
            position={[(index - 1.5) * 1.45, radius, 0]}
            radius={radius}
            {...surface}
            onClick={() => goTo(name)}
          />
        );
      })}
      <TextBox id="name" x={0.1} y={0.1} w={0.8} h={0.16}>
        <h3 style={{ textAlign: 'center', fontSize: '1.5em' }}>{chosen.name}</h3>
      </TextBox>
    </Scene>
  ));
}
