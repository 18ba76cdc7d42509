// As a page does it: the elements are made, React DOM renders them, and the engine collects and compiles them.
import { corePlugin, defineElement, definePlugin, Scene, SceneEngine, useTimeline } from '@scenewright/core';
import { useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { itemSpec, samplerOf } from './item.js';
import { pageOf } from './page.js';

const Item = defineElement(itemSpec);
const plugins = [corePlugin(), definePlugin({ name: 'bench', elements: [Item] })];

function Compiled({ then }) {
  const timeline = useTimeline();
  useLayoutEffect(() => void (timeline && then(timeline)), [timeline, then]);
  return null;
}

async function compile({ ids, scenes }) {
  const root = createRoot(document.querySelector('#root'));
  const timeline = await new Promise((resolve) =>
    root.render(
      <SceneEngine plugins={plugins}>
        {scenes.map((rows, index) => (
          <Scene key={`scene-${index}`}>
            {rows.map(({ x, y, z, rx, ry, rz, opacity }, at) => (
              <Item
                key={ids[at]}
                id={ids[at]}
                position={[x, y, z]}
                rotation={[rx, ry, rz]}
                opacity={opacity}
              />
            ))}
          </Scene>
        ))}
        <Compiled then={resolve} />
      </SceneEngine>,
    ),
  );
  return { ...samplerOf(timeline), dispose: () => root.unmount() };
}

export const { start, prepare, build, seekAlong, valuesAt } = pageOf((rows) => rows, compile);
