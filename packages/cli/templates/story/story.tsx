import { Box, Camera, Floor, Scene, Sphere, TextBox } from '@scenewright/core';

const words = { x: 0.07, y: 0.12, w: 0.36, h: 0.4, portrait: { y: 0.07, w: 0.86 } };

export default function Story() {
  return (
    <>
      <Scene key="closed" title="A first story">
        <Camera
          position={[2, 2.6, 7]}
          target={[-1, 0.8, 0]}
          portrait={{ position: [3, 4, 10], target: [0, 1.5, 0] }}
        />
        <Floor reflectivity={0.3} />
        <Box id="case" position={[0, 0.5, 0]} size={[2, 1, 2]} color="slateblue" />
        <Box id="lid" position={[0, 1.08, 0]} size={[2.1, 0.16, 2.1]} color="tomato" />
        <Sphere id="pearl" position={[0, 0.5, 0]} radius={0.4} metalness={1} roughness={0.2} />
        <TextBox {...words}>
          <h1>Scroll to open</h1>
          <p>Each scene says what is there, never how it moves.</p>
        </TextBox>
      </Scene>

      <Scene key="open">
        <Box id="case" position={[0, 0.5, 0]} size={[2, 1, 2]} color="slateblue" />
        <Box
          id="lid"
          position={[0, 2.6, -0.3]}
          rotation={[-0.5, 0, 0]}
          size={[2.1, 0.16, 2.1]}
          color="gold"
        />
        <Sphere id="pearl" position={[0, 1.6, 0]} radius={0.4} metalness={1} roughness={0.2} />
        <TextBox {...words}>
          <h1>Same id, new state</h1>
          <p>Change a number in story.tsx and save.</p>
        </TextBox>
      </Scene>
    </>
  );
}
