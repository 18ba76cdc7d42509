import { defineElement, definePlugin, number, useElementFrame, type OverlayProps } from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import { useCallback } from 'react';
import {
  Body,
  Code,
  lightDeckTheme,
  Slide,
  SlidePlayer,
  Step,
  TitleBodyLayout,
  TitleLayout,
  TwoColumnLayout,
} from './index.ts';

function GaugeReader({ id }: OverlayProps): null {
  useElementFrame(
    id,
    useCallback((gauge) => void Object.assign(window, { gauge }), []),
  );
  return null;
}

const Gauge = defineElement({
  name: 'Gauge',
  props: { level: number({ default: 0, about: 'Its reading.' }) },
  overlay: GaugeReader,
});
const plugins = [definePlugin({ name: 'gauge', elements: [Gauge] })];

const changes: string[] = [];
Object.assign(window, { changes });

const tile = (left: number, size: number) => (
  <div
    data-morph="tile"
    className="tile"
    style={{
      position: 'absolute',
      left,
      top: 0,
      width: size,
      height: size,
      borderRadius: size / 4,
      background: 'teal',
    }}
  />
);

export const Deck = ({ light = false }) => (
  <SlidePlayer
    {...probe}
    plugins={plugins}
    theme={light ? lightDeckTheme : undefined}
    header="Platform review"
    footer="Spring meeting"
    logo="/logo.svg"
    onSlideChange={({ id, index }) => changes.push(`${index} ${id}`)}
  >
    <Slide key="cover" header={false}>
      <TitleLayout title={<span data-morph="title">Adding up</span>} subtitle="In three versions">
        {tile(0, 100)}
      </TitleLayout>
    </Slide>
    <Slide key="loop">
      <TitleBodyLayout title={<span data-morph="title">Adding up</span>}>
        <Code id="sum" language="js">{`
          let total = 0;
          for (const item of items) total += item.price;
        `}</Code>
        <Code id="sum" language="js" highlight="all|2">{`
          function sum(items) {
            let total = 0;
            for (const item of items) total += item.price;
            return total;
          }
        `}</Code>
        <Step>
          <Code id="sum" language="js">{`
            function sum(items) {
              return items.reduce((total, item) => total + item.price, 0);
            }
          `}</Code>
        </Step>
        <Body>One place for all three.</Body>
        {tile(900, 200)}
      </TitleBodyLayout>
    </Slide>
    <Slide key="arrow" footer="Its own footer">
      <TwoColumnLayout
        title="Shorter"
        left={
          <Step>
            <Gauge id="gauge" level={10} enter={{ level: 2 }} />
          </Step>
        }
        right={
          <Code id="sum" language="js" lineNumbers>{`
            const sum = (items) =>
              items.reduce(
                (total, item) => total + item.price,
                0,
              );
          `}</Code>
        }
      />
    </Slide>
  </SlidePlayer>
);
