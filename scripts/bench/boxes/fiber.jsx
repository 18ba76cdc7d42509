// drei's instances, in one draw call. React renders nothing during the move: one `useFrame` writes to the objects.
import { Instance, Instances } from '@react-three/drei';
import { invalidate, useFrame } from '@react-three/fiber';
import { createRef } from 'react';
import { mountCanvas } from '../harness/fiber-stage.jsx';
import { CAMERA, posesOf, SCENES, sizeOf, SURFACE } from './poses.js';

const mesh = createRef();
const boxes = [];
let time = 0;

function Boxes({ poses, size }) {
  // Before drei's own callback, which reads the objects' world matrices.
  useFrame(() => {
    const [from, to] = poses.slice(Math.floor(time));
    const mix = (1 - Math.cos(Math.PI * (time % 1))) / 2;
    for (let index = 0; index < boxes.length; index++) {
      const a = from[index];
      const b = to[index];
      boxes[index].position.set(a.x + (b.x - a.x) * mix, a.y + (b.y - a.y) * mix, a.z + (b.z - a.z) * mix);
      boxes[index].rotation.set(
        a.rx + (b.rx - a.rx) * mix,
        a.ry + (b.ry - a.ry) * mix,
        a.rz + (b.rz - a.rz) * mix,
      );
    }
  }, -1);
  return (
    <Instances ref={mesh} limit={poses[0].length} frustumCulled={false}>
      <boxGeometry args={[size, size, size]} />
      <meshStandardMaterial {...SURFACE} />
      {poses[0].map((_, index) => (
        <Instance key={index} ref={(box) => void (boxes[index] = box)} />
      ))}
    </Instances>
  );
}

export function start({ count }) {
  const content = (
    <>
      <ambientLight />
      <directionalLight position={[3, 5, 4]} intensity={2} />
      <Boxes poses={posesOf(count)} size={sizeOf(count)} />
    </>
  );
  // drei has already updated the boxes' matrices, and nothing else moves, so the renderer need not do it again.
  const onCreated = ({ scene }) => {
    scene.updateMatrixWorld();
    scene.matrixWorldAutoUpdate = false;
  };
  return mountCanvas({ camera: CAMERA, onCreated }, content, () => mesh.current?.count === count);
}

export function show(share) {
  time = share * (SCENES - 1);
  invalidate();
}
