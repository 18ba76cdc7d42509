import { Scene, TextBox } from '@scenewright/core';
import { BodyPart, Label, Model } from '@scenewright/model';

// Put your own model in public/, and name it here.
const product = { id: 'product', src: '/product.glb', alt: 'A camera' };
const words = { x: 0.07, y: 0.1, w: 0.4, h: 0.3, portrait: { y: 0.07, w: 0.86 } };
const portrait = { x: 0.06, y: 0.36, w: 0.88, h: 0.56 };

export default function Story() {
  return (
    <>
      <Scene key="meet" title="A product tour">
        <Model
          {...product}
          x={0.45}
          y={0.15}
          w={0.5}
          h={0.7}
          rotation={[0.25, -0.55, 0]}
          portrait={portrait}
        />
        <TextBox {...words}>
          <h1>Meet the product</h1>
          <p>Scroll to take it apart.</p>
        </TextBox>
      </Scene>

      <Scene key="inside">
        <Model
          {...product}
          x={0.08}
          y={0.28}
          w={0.84}
          h={0.66}
          rotation={[0.2, 1, 0]}
          explode={1}
          portrait={portrait}
        >
          <BodyPart id="Sensor">
            <Label text="The sensor" />
          </BodyPart>
        </Model>
        <TextBox {...words}>
          <h1>Look inside</h1>
        </TextBox>
      </Scene>
    </>
  );
}
