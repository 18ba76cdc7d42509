// The usual form: a component for each node and each edge, which can come, go and be styled on its own, as ours can.
import { Line, RoundedBox } from '@react-three/drei';
import { useFrame } from '@react-three/fiber';
import { useRef } from 'react';
import { BOX, HEAD, Label, lerp, LINE, mountDiagram } from './fiber-page.jsx';

export { show } from './fiber-page.jsx';

function Node({ from, to, width, height, label, color }) {
  const group = useRef();
  useFrame(() => group.current.position.set(lerp(from[0], to[0]), -lerp(from[1], to[1]), 0));
  return (
    <group ref={group}>
      <RoundedBox
        args={[width, height, BOX.depth]}
        radius={BOX.radius}
        smoothness={BOX.smoothness}
        position-z={-0.2}
      >
        <meshBasicMaterial color={color} toneMapped={false} />
      </RoundedBox>
      <Label>{label}</Label>
    </group>
  );
}

function Edge({ from, to }) {
  const line = useRef();
  const head = useRef();
  useFrame(() => {
    const { data } = line.current.geometry.attributes.instanceStart;
    for (let at = 0; at < data.array.length / 3; at++) {
      const point = 2 * ((at + 1) >> 1);
      data.array[at * 3] = lerp(from[point], to[point]);
      data.array[at * 3 + 1] = -lerp(from[point + 1], to[point + 1]);
    }
    data.needsUpdate = true;
    head.current.position.fromArray(data.array, data.array.length - 3).y += HEAD[1] / 2;
  });
  const points = Array.from({ length: from.length / 2 }, (_, at) => [from[2 * at], -from[2 * at + 1], 0]);
  return (
    <>
      <Line ref={line} points={points} {...LINE} />
      <mesh ref={head} rotation-z={Math.PI}>
        <coneGeometry args={HEAD} />
        <meshBasicMaterial color={LINE.color} toneMapped={false} />
      </mesh>
    </>
  );
}

export const start = (diagram) =>
  mountDiagram(
    diagram,
    <>
      {diagram.nodes.map((node, index) => (
        <Node key={index} {...node} color={diagram.color} />
      ))}
      {diagram.edges.map((edge, index) => (
        <Edge key={index} {...edge} />
      ))}
    </>,
  );
