import { Background, Box, Camera, ProgressManager, Scene } from '@scenewright/core';
import type { ReactNode } from 'react';

const SIDE = 17;
const CELLS = Array.from({ length: SIDE * SIDE }, (_, index) => ({
  x: (index % SIDE) - (SIDE - 1) / 2,
  z: Math.floor(index / SIDE) - (SIDE - 1) / 2,
}));

/** Heights from 0 to 1. */
const SHAPES = {
  ripple: (x: number, z: number) =>
    (0.5 + 0.5 * Math.cos(Math.hypot(x, z) * 0.95)) * Math.exp(-Math.hypot(x, z) / 9),
  swell: (x: number, z: number) => 0.4 + 0.38 * Math.sin(x * 0.45 + z * 0.3),
  peaks: (x: number, z: number) => Math.abs(Math.sin(x * 0.39) * Math.sin(z * 0.39)) ** 1.5,
};

function Field({
  shape,
  azimuth,
}: {
  readonly shape: keyof typeof SHAPES;
  readonly azimuth: number;
}): ReactNode {
  return (
    <>
      <Camera mode="orbit" azimuth={azimuth} polar={1.08} distance={33} fov={28} target={[0, -0.4, 0]} />
      {CELLS.map(({ x, z }, index) => {
        const level = SHAPES[shape](x, z);
        const height = 0.3 + level * 4;
        const color = `oklch(${0.46 + level * 0.36} 0.17 ${275 - level * 95})`;
        return (
          <Box
            key={index}
            id={index}
            position={[x, height / 2, z]}
            size={[0.82, height, 0.82]}
            bevel={0.12}
            color={color}
          />
        );
      })}
    </>
  );
}

/** 289 boxes in one draw call. The last scene repeats the first and is brief, so that the loop has no seam. */
export function WaveScenes(): ReactNode {
  return (
    <>
      <Scene key="ripple">
        <Background color="#0c0e1c" />
        <Field shape="ripple" azimuth={Math.PI / 4} />
      </Scene>
      <Scene key="swell">
        <Field shape="swell" azimuth={1.15} />
      </Scene>
      <Scene key="peaks">
        <Field shape="peaks" azimuth={0.5} />
      </Scene>
      <Scene key="again">
        <ProgressManager scrollUnits={50} />
        <Field shape="ripple" azimuth={Math.PI / 4} />
      </Scene>
    </>
  );
}
