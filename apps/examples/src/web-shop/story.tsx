import {
  Background,
  corePlugin,
  ProgressManager,
  Scene,
  ScrollStory,
  TextBox,
  type SceneEngineProps,
} from '@scenewright/core';
import {
  Diagram,
  diagramPlugin,
  DiagramTrace,
  HierarchicalLayout,
  SequenceDiagram,
} from '@scenewright/diagram';
import type { ReactNode } from 'react';
import { Checkout } from './checkout.tsx';
import { request, Shop, steps } from './shop.tsx';

const chapters = [
  {
    id: 'start',
    step: steps.start,
    title: 'Every shop starts as three boxes',
    text: 'A browser, a server and a database.',
  },
  {
    id: 'traffic',
    step: steps.traffic,
    title: 'Then the visitors come',
    text: 'A CDN serves the images, and a cache spares the database.',
  },
  {
    id: 'services',
    step: steps.services,
    title: 'One server becomes three services',
    text: 'Each has its own team and its own data.',
  },
  {
    id: 'events',
    step: steps.events,
    foldedOnPhone: ['services', 'data'],
    title: 'Slow work moves behind a bus',
    text: 'An order is taken at once, and fulfilled a moment later.',
  },
  {
    id: 'whole',
    step: steps.whole,
    foldedOnPhone: ['services', 'data', 'fulfilment'],
    title: 'Twenty-four parts, five years on',
    text: 'Each part has kept its place as the others came.',
  },
  {
    id: 'order',
    step: steps.whole,
    focus: ['app', 'db', 'bus', 'pay'],
    title: 'Follow one order',
    text: 'It is saved, announced and paid for.',
  },
  {
    id: 'request',
    step: steps.whole,
    folded: ['fulfilment', 'insight'],
    foldedOnPhone: ['services', 'data', 'fulfilment', 'insight'],
    traced: true,
    title: 'Trace one request',
    text: 'From a click on “Buy” to the answer, hop by hop.',
  },
  {
    id: 'sequence',
    step: steps.whole,
    inOrder: true,
    title: 'The same request, in order',
    text: 'The four parts that it met line up, and time runs down the page.',
  },
  {
    id: 'overview',
    step: steps.whole,
    tilt: -0.5,
    folded: ['edge', 'services', 'data', 'fulfilment', 'insight'],
    title: 'From afar, it is still simple',
    text: 'Fold each group, and its edges come along.',
  },
];

const region = { x: 0.03, y: 0.2, w: 0.94, h: 0.77, portrait: { y: 0.19, h: 0.79 } };

export default function WebShop(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory hash plugins={[corePlugin(), diagramPlugin()]} {...props}>
      {chapters.map(({ id, step, focus, tilt, folded, foldedOnPhone, traced, inOrder, title, text }) => (
        <Scene
          key={id}
          title={title}
          transition={{ exit: traced ? [0.62, 0.75] : [0.3, 0.55], enter: [inOrder ? 0.77 : 0.62, 0.95] }}
        >
          <ProgressManager
            hold={traced ? 0.6 : 0.25}
            scrollUnits={traced ? 2500 : inOrder ? 1500 : 1000}
            transitionDuration={1600}
          />
          <Background color="#0b0d14" gradient="radial-gradient(90% 80% at 50% 65%, #141b31, transparent)" />
          <TextBox x={0.04} y={0.05} w={0.92} h={0.16} portrait={{ x: 0.06, w: 0.88, y: 0.035 }}>
            <h2 style={{ marginBottom: '0.15em' }}>{title}</h2>
            <p style={{ color: '#a3adc4' }}>{text}</p>
          </TextBox>
          {inOrder ? (
            <SequenceDiagram id="shop" {...region} numbered description={text}>
              <Checkout />
            </SequenceDiagram>
          ) : (
            <Diagram id="shop" {...region} {...{ focus, tilt }} description={text}>
              <HierarchicalLayout
                direction="left-right"
                spacing={[0.6, 1.5]}
                portrait={{ direction: 'top-down', spacing: [0.4, 1.4] }}
              />
              <Shop {...{ step, folded, foldedOnPhone }} flowing={!traced} />
              {traced && <DiagramTrace id="buy" path={request.path} labels={request.labels} returns />}
            </Diagram>
          )}
        </Scene>
      ))}
    </ScrollStory>
  );
}
