import {
  Background,
  Camera,
  Floor,
  corePlugin,
  defineElement,
  defineKind,
  definePlugin,
  Scene,
  ScrollStory,
} from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import type { ComponentProps } from 'react';
import { figure, FigureOverlay, figureProps, type Drawing, type FigurePointerEvent } from './index.ts';

declare global {
  interface Window {
    pointed?: Pick<FigurePointerEvent, 'type' | 'point'> & { id: string | undefined };
  }
}

const record = ({ type, point, item }: FigurePointerEvent) =>
  (window.pointed = { type, point, id: item?.id });

/** A figure that shows the drawing that it is given. */
export const Sketch = defineElement({
  name: 'Sketch',
  props: {
    ...figureProps,
    drawing: defineKind<Drawing, Drawing, { about: string }>(
      { kind: 'drawing', expected: 'a drawing', parse: (value) => value as Drawing },
      { about: 'What it shows.' },
    ),
  },
  overlay: ({ id }) => <FigureOverlay id={id} onPointer={record} />,
  ...figure(({ element }) => (element.from ?? element.to)!.props.drawing as Drawing),
});

export const plugins = [corePlugin(), definePlugin({ name: 'sketch', elements: [Sketch] })];

/** One scene for each set of props. */
export function Sketches({
  scenes,
  background = '#000',
  renderer,
}: {
  scenes: (ComponentProps<typeof Sketch> & {
    camera?: ComponentProps<typeof Camera>;
    floor?: ComponentProps<typeof Floor>;
  })[];
  background?: string;
  renderer?: 'webgl' | 'canvas';
}) {
  return (
    <ScrollStory {...probe} plugins={plugins} renderer={renderer}>
      {scenes.map(({ camera, floor, ...props }, index) => (
        <Scene key={index}>
          <Background color={background} />
          {camera && <Camera {...camera} />}
          {floor && <Floor {...floor} />}
          <Sketch id="sketch" {...props} />
        </Scene>
      ))}
    </ScrollStory>
  );
}
