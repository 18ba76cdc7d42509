import { BodyPart, Label, Model } from '@scenewright/model';
import type { ReactNode } from 'react';

const camera = {
  id: 'product',
  src: '/models/camera.glb',
  alt: 'A silver rangefinder camera in tan leather',
};

/** What the shop sells. It has no region, so it fills whichever slot it is put in. */
export function Product({ turn }: { readonly turn: number }): ReactNode {
  return <Model {...camera} rotation={[0.24, turn, 0]} />;
}

export function ProductInParts(): ReactNode {
  return (
    <Model
      {...camera}
      rotation={[0.2, 1.02, 0]}
      explode={1}
      scale={0.86}
      portrait={{ rotation: [0.75, 0.6, 0] }}
    >
      <BodyPart id="Sensor">
        <Label
          text="6,000 sensors"
          at={[-0.3, 0.3, 1]}
          offset={[90, -100]}
          portrait={{ offset: [70, -70] }}
        />
      </BodyPart>
      <BodyPart id="FrontElement">
        <Label text="2,000 lenses" at={[0, -1, 0]} offset={[0, 70]} />
      </BodyPart>
    </Model>
  );
}
