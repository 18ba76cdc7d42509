// The fastest form: all the boxes are one draw call, as are the lines and their heads. A label is a mesh of its own.
import { Line, RoundedBoxGeometry } from '@react-three/drei';
import { useFrame } from '@react-three/fiber';
import { useMemo, useRef } from 'react';
import { DynamicDrawUsage, Matrix4 } from 'three';
import { BOX, HEAD, Label, lerp, LINE, mountDiagram } from './fiber-page.jsx';

export { show } from './fiber-page.jsx';

const matrix = new Matrix4();

function Nodes({ nodes, color }) {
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
        <RoundedBoxGeometry
          args={[width, height, BOX.depth]}
          radius={BOX.radius}
          smoothness={BOX.smoothness}
        />
        <meshBasicMaterial color={color} toneMapped={false} />
      </instancedMesh>
      <group ref={labels}>
        {nodes.map(({ label }) => (
          <Label key={label}>{label}</Label>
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
        matrix.setPosition(data.array[end - 3], data.array[end - 2] + HEAD[1] / 2, 0),
      );
    }
    heads.current.instanceMatrix.needsUpdate = true;
  });
  return (
    <>
      <Line ref={line} segments points={from} {...LINE} />
      <instancedMesh
        ref={heads}
        args={[null, null, edges.length]}
        instanceMatrix-usage={DynamicDrawUsage}
        frustumCulled={false}
      >
        <coneGeometry args={HEAD} />
        <meshBasicMaterial color={LINE.color} toneMapped={false} />
      </instancedMesh>
    </>
  );
}

export const start = (diagram) =>
  mountDiagram(
    diagram,
    <>
      <Nodes {...diagram} />
      <Edges {...diagram} />
    </>,
  );
