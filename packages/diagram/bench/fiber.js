import { Line, RoundedBox, Text } from '@react-three/drei';
import { Canvas, invalidate, useFrame } from '@react-three/fiber';
import { createElement as h, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { sweep } from './playback.js';

export { spareTheGpu } from './playback.js';

let mix = 0;
const lerp = (from, to) => from + (to - from) * mix;

// As its manual advises: nothing renders during the move, and `useFrame` writes to the objects.
function Node({ from, to, label, color, onSync }) {
  const group = useRef();
  useFrame(() => group.current.position.set(lerp(from.x, to.x), -lerp(from.y, to.y), 0));
  const box = { args: [from.width, from.height, 0.35], radius: 0.15, smoothness: 2, 'position-z': -0.2 };
  return h(
    'group',
    { ref: group },
    h(RoundedBox, box, h('meshBasicMaterial', { color, toneMapped: false })),
    h(Text, { font: '/inter.woff', fontSize: 0.58, onSync }, label),
  );
}

function Edge({ from, to }) {
  const [line, head] = [useRef(), useRef()];
  useFrame(() => {
    const { data } = line.current.geometry.attributes.instanceStart;
    for (let at = 0; at < data.array.length / 3; at++) {
      const point = 2 * ((at + 1) >> 1);
      data.array[at * 3] = lerp(from[point], to[point]);
      data.array[at * 3 + 1] = -lerp(from[point + 1], to[point + 1]);
    }
    data.needsUpdate = true;
    head.current.position.fromArray(data.array, data.array.length - 3);
  });
  const points = Array.from({ length: from.length / 2 }, (_, at) => [from[2 * at], -from[2 * at + 1], 0]);
  return [
    h(Line, {
      key: 'line',
      ref: line,
      points,
      color: '#7585ab',
      lineWidth: 0.07,
      worldUnits: true,
      frustumCulled: false,
    }),
    h(
      'mesh',
      { key: 'head', ref: head, 'rotation-z': Math.PI },
      h('coneGeometry', { args: [0.16, 0.37, 3] }),
      h('meshBasicMaterial', { color: '#7585ab' }),
    ),
  ];
}

function Framing({ from, to }) {
  useFrame(({ camera, size }) => {
    camera.position.set(lerp(from[0], to[0]), -lerp(from[1], to[1]), 10);
    camera.zoom = Math.min(size.width / lerp(from[2], to[2]), size.height / lerp(from[3], to[3]));
    camera.updateProjectionMatrix();
  });
  return null;
}

/** Draws the layouts that Scenewright worked out. */
export function start({ nodes, edges, bounds }) {
  return new Promise((resolve) => {
    let waiting = nodes.length;
    const onSync = () => --waiting === 0 && resolve();
    const parts = [
      h(Framing, bounds),
      ...nodes.map((node) => h(Node, { ...node, onSync })),
      ...edges.map((edge) => h(Edge, edge)),
    ];
    const settings = {
      orthographic: true,
      frameloop: 'demand',
      style: { height: 180, background: '#0b0d14' },
    };
    createRoot(document.querySelector('#root')).render(h(Canvas, settings, ...parts));
  });
}

export const play = (frames) =>
  sweep((share) => {
    mix = (1 - Math.cos(Math.PI * share)) / 2;
    invalidate();
  }, frames);
