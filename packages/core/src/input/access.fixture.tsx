import { probe } from '@scenewright/testing/page';
import { useState } from 'react';
import { Background, Box, Camera, Group, Scene, SceneReel, Sphere, TextBox } from '../index.ts';

const tall = <div style={{ height: 900 }}>Long</div>;

function LateLink() {
  const [href, setHref] = useState();
  Object.assign(window, { setHref });
  return <a href={href}>Late</a>;
}

export const Hidden = () => (
  <>
    <SceneReel height={300} {...probe}>
      <Scene key="shown">
        <button>Shown</button>
      </Scene>
      <Scene key="hidden">
        <TextBox id="box" overflow="auto">
          {tall}
        </TextBox>
        <TextBox>
          <div id="panel" style={{ height: 50, overflow: 'auto' }}>
            {tall}
          </div>
          <LateLink />
        </TextBox>
      </Scene>
    </SceneReel>
    <button>After</button>
  </>
);

export function Clickable() {
  const [clicks, setClicks] = useState([]);
  const onClick = ({ id, point }) => setClicks([...clicks, `${id} ${point.map(Math.round)}`]);
  return (
    <SceneReel height={120} {...probe}>
      <Scene key="near">
        <Box id="lid" alt="Open the <b>lid</b>" position={[3, 0, 0]} onClick={onClick} />
        <Group id="pair" position={[0, 2, 0]} onClick={onClick}>
          <Box id="half" />
        </Group>
        <Box id="inert" />
        <output>{clicks.join('; ')}</output>
      </Scene>
      <Scene key="far">
        <Box id="later" onClick={onClick} />
      </Scene>
    </SceneReel>
  );
}

/** The camera passes a ball, which goes from a quarter of the way across to three quarters. */
export const Travelling = () => (
  <SceneReel height={100} width={200} {...probe}>
    {[5, -5].map((x) => (
      <Scene key={x}>
        <Background color="black" />
        <Camera position={[x, 0, 5]} target={[x, 0, 0]} fov={90} />
        <Sphere id="ball" color="red" />
      </Scene>
    ))}
  </SceneReel>
);
