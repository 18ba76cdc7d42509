import { probe } from '@scenewright/testing/page';
import { Background, Camera, Plane, Scene, SceneReel, TextBox } from '../index.ts';

export const Pictures = ({ urls, backdrop, ...props }) => (
  <SceneReel height={360} {...probe} {...props}>
    {urls.map((url, index) => (
      <Scene key={index}>
        <Camera position={[0, 0, 5]} />
        <Background color="black" imageUrl={backdrop} />
        <Plane id="picture" size={2} map={url} />
        <TextBox>Words {index}</TextBox>
      </Scene>
    ))}
  </SceneReel>
);
