import { probe } from '@scenewright/testing/page';
import { lazy, useEffect, useState } from 'react';
import {
  corePlugin,
  ProgressManager,
  Scene,
  SceneReel,
  TextBox,
  TimeInput,
  useCurrentScene,
  useGoToScene,
  useSceneEngine,
  useSceneProgress,
} from '../index.ts';

const Reel = (props) => <SceneReel height={360} {...probe} {...props} />;

const scene = (id) => (
  <Scene key={id} title={`Scene ${id}`}>
    <ProgressManager transitionDuration={100} />
    <TextBox>{id}</TextBox>
  </Scene>
);
const scenes = ['a', 'b', 'c', 'd'].map(scene);

function Readout() {
  const { id, index, title } = useCurrentScene();
  const goTo = useGoToScene();
  Object.assign(window, { hooked: useSceneEngine() });
  return (
    <button id="readout" style={{ position: 'absolute', bottom: 80, zIndex: 1 }} onClick={() => goTo('d')}>
      {[id, index, title, useSceneProgress().toFixed(2)].join('|')}
    </button>
  );
}

const onSceneChange = (...change) => (window.changes ??= []).push(change);

export const Plain = ({ time, ...props }) => (
  <>
    <Reel onSceneChange={onSceneChange} {...props}>
      {scenes}
      <Readout />
      {time && <TimeInput {...time} />}
    </Reel>
    <div style={{ height: 2000 }} />
  </>
);

function Starter() {
  const goTo = useGoToScene();
  useEffect(() => goTo('c'), [goTo]);
}

export const Eager = () => (
  <Reel>
    {scenes}
    <Starter />
  </Reel>
);

function x({ variables, viewport, assetsReady }) {
  (window.evaluations ??= []).push([variables.x, viewport.width, assetsReady]);
  return variables.x;
}

export const Computed = ({ at = 0 }) => (
  <Reel plugins={[corePlugin()]} variables={{ x: at }}>
    <Scene key="only">
      <TextBox id="box" x={x}>
        <p>Text</p>
      </TextBox>
    </Scene>
  </Reel>
);

function Reversible() {
  const [order, setOrder] = useState(scenes);
  Object.assign(window, { reverse: () => setOrder(order.toReversed()) });
  return order;
}

export const Reordered = () => (
  <Reel>
    <Reversible />
  </Reel>
);

const Late = lazy(
  () =>
    new Promise((resolve) =>
      Object.assign(window, { arrive: () => resolve({ default: () => scene('late') }) }),
    ),
);

export const Lazy = () => (
  <Reel>
    <Late />
  </Reel>
);

export const Mistaken = ({ fixed = false }) => (
  <Reel>
    <Scene key="only">
      <TextBox id="wrong" x={fixed ? 0 : NaN} />
      <TextBox id="misspelt" {...(fixed ? {} : { opacty: 1 })}>
        Shown
      </TextBox>
    </Scene>
    <TimeInput autoPlay={false} duration={fixed ? 1 : -1} />
  </Reel>
);

export const Empty = () => <Reel />;
