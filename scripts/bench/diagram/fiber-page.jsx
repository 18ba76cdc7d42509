// What both forms of the peer share. They are given the layouts that Scenewright worked out. As Fiber's manual
// advises, React renders nothing during the move, and `useFrame` writes to the objects.
import { Text } from '@react-three/drei';
import { invalidate, useFrame } from '@react-three/fiber';
import { mountCanvas } from '../harness/fiber-stage.jsx';

export const LINE = { color: '#7585ab', lineWidth: 1, frustumCulled: false };
export const BOX = { depth: 0.35, radius: 0.15, smoothness: 2 };
export const HEAD = [0.16, 0.37, 3];

const move = { mix: 0 };
let labelsToCome;

export const lerp = (from, to) => from + (to - from) * move.mix;

const onSync = () => labelsToCome--;

export const Label = ({ children }) => (
  <Text font="/inter.woff" fontSize={0.58} frustumCulled={false} onSync={onSync}>
    {children}
  </Text>
);

function Framing({ from, to }) {
  useFrame(({ camera, size }) => {
    camera.position.set(lerp(from[0], to[0]), -lerp(from[1], to[1]), 10);
    camera.zoom = Math.min(size.width / lerp(from[2], to[2]), size.height / lerp(from[3], to[3]));
    camera.updateProjectionMatrix();
  });
  return null;
}

export function mountDiagram({ nodes, bounds }, content) {
  labelsToCome = nodes.length;
  const framed = (
    <>
      <Framing {...bounds} />
      {content}
    </>
  );
  return mountCanvas({ orthographic: true }, framed, () => labelsToCome <= 0);
}

export function show(share) {
  move.mix = (1 - Math.cos(Math.PI * share)) / 2;
  invalidate();
}
