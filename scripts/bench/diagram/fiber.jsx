// It is given the layouts that Scenewright worked out. As Fiber's manual advises, React renders nothing during the
// move, `useFrame` writes to the objects, and whatever repeats is drawn in one call. A label is a mesh of its own.
import { Line, RoundedBoxGeometry, Text } from '@react-three/drei';
import { invalidate, useFrame } from '@react-three/fiber';
import { useMemo, useRef } from 'react';
import { DynamicDrawUsage, Matrix4 } from 'three';
import { mountCanvas } from '../harness/fiber-stage.jsx';

const LINE_COLOR = '#7585ab';
const matrix = new Matrix4();
let mix = 0;
const lerp = (from, to) => from + (to - from) * mix;

function Nodes({ nodes, color, onSync }) {
  const boxes = useRef();
  const labels = useRef();
  const [{ width, height }] = nodes;
  useFrame(() => {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const x = lerp(node.from[0], node.to[0]);
      const y = -lerp(node.from[1], node.to[1]);
      boxes.current.setMatrixAt(
        index,
        matrix.makeScale(node.width / width, node.height / height, 1).setPosition(x, y, -0.2),
      );
      labels.current.children[index].position.set(x, y, 0);
    }
    boxes.current.instanceMatrix.needsUpdate = true;
  });
  return (
    <>
      <instancedMesh
        ref={boxes}
        args={[null, null, nodes.length]}
        instanceMatrix-usage={DynamicDrawUsage}
        frustumCulled={false}
      >
        <RoundedBoxGeometry args={[width, height, 0.35]} radius={0.15} smoothness={2} />
        <meshBasicMaterial color={color} toneMapped={false} />
      </instancedMesh>
      <group ref={labels}>
        {nodes.map(({ label }) => (
          <Text key={label} font="/inter.woff" fontSize={0.58} frustumCulled={false} onSync={onSync}>
            {label}
          </Text>
        ))}
      </group>
    </>
  );
}

/** Each straight piece of each line, as the x, y and z of both its ends. */
const piecesOf = (lines) =>
  lines.flatMap((line) =>
    Array.from({ length: line.length / 2 - 1 }, (_, at) => line.slice(2 * at, 2 * at + 4)).flatMap(
      ([x1, y1, x2, y2]) => [x1, -y1, 0, x2, -y2, 0],
    ),
  );

function Edges({ edges }) {
  const line = useRef();
  const heads = useRef();
  const [from, to] = useMemo(
    () => ['from', 'to'].map((end) => piecesOf(edges.map((edge) => edge[end]))),
    [edges],
  );
  useFrame(() => {
    const { data } = line.current.geometry.attributes.instanceStart;
    for (let at = 0; at < from.length; at++) data.array[at] = lerp(from[at], to[at]);
    data.needsUpdate = true;
    matrix.makeRotationZ(Math.PI);
    for (let index = 0, end = 0; index < edges.length; index++) {
      end += 3 * edges[index].from.length - 6;
      heads.current.setMatrixAt(
        index,
        matrix.setPosition(data.array[end - 3], data.array[end - 2] + 0.18, 0),
      );
    }
    heads.current.instanceMatrix.needsUpdate = true;
  });
  return (
    <>
      <Line
        ref={line}
        segments
        points={from}
        color={LINE_COLOR}
        lineWidth={0.07}
        worldUnits
        frustumCulled={false}
      />
      <instancedMesh
        ref={heads}
        args={[null, null, edges.length]}
        instanceMatrix-usage={DynamicDrawUsage}
        frustumCulled={false}
      >
        <coneGeometry args={[0.16, 0.37, 3]} />
        <meshBasicMaterial color={LINE_COLOR} toneMapped={false} />
      </instancedMesh>
    </>
  );
}

function Framing({ from, to }) {
  useFrame(({ camera, size }) => {
    camera.position.set(lerp(from[0], to[0]), -lerp(from[1], to[1]), 10);
    camera.zoom = Math.min(size.width / lerp(from[2], to[2]), size.height / lerp(from[3], to[3]));
    camera.updateProjectionMatrix();
  });
  return null;
}

export function start({ nodes, edges, bounds, color }) {
  let waiting = nodes.length;
  const content = (
    <>
      <Framing {...bounds} />
      <Nodes nodes={nodes} color={color} onSync={() => waiting--} />
      <Edges edges={edges} />
    </>
  );
  return mountCanvas({ orthographic: true }, content, () => waiting <= 0);
}

export function show(share) {
  mix = (1 - Math.cos(Math.PI * share)) / 2;
  invalidate();
}
