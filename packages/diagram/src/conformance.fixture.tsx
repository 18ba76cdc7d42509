import { Box, Camera } from '@scenewright/core';
import type { ConformanceSuite, PropCase } from '@scenewright/conformance';
import type { ReactNode } from 'react';
import {
  Diagram,
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  DiagramNote,
  diagramPlugin,
  DiagramTrace,
  FlowLayout,
  GridLayout,
  HierarchicalLayout,
  ImagePanel,
  ManualLayout,
  Mermaid,
  Screen,
} from './index.ts';
import { mermaidPlayCases, sequenceCases } from './sequence/conformance.fixture.tsx';

const pair = (
  <>
    <DiagramNode id="a" />
    <DiagramNode id="b" />
  </>
);
const fan = (
  <>
    {pair}
    <DiagramNode id="c" />
    <DiagramEdge from="a" to="b" />
    <DiagramEdge from="a" to="c" />
  </>
);
/** Long enough to wrap, and short enough to be read if it does not. */
const chain = Array.from({ length: 12 }, (_, id) => [
  <DiagramNode key="node" id={id} />,
  id > 0 && <DiagramEdge key="edge" from={id - 1} to={id} />,
]);

const inDiagram =
  (others: ReactNode, tilt = 0) =>
  (element: ReactNode) => (
    <Diagram id="d" tilt={tilt}>
      {others}
      {element}
    </Diagram>
  );
const inFlow = inDiagram(
  <>
    <FlowLayout />
    <DiagramNode id="other" />
  </>,
);
const pinned = { with: { position: [0.3, 0.4, 0] }, value: [0.6, 0.6, 0], wrap: inDiagram(<ManualLayout />) };
/** Alone in its diagram, a node is in the middle of the page. */
const handler: PropCase = {
  wrap: inDiagram(null),
  async act({ page: { mouse } }) {
    await mouse.click(160, 90);
    await mouse.move(2, 2);
  },
};
const withCamera = (element: ReactNode) => (
  <>
    <Camera position={[0, 0, 8]} />
    {element}
  </>
);
const panel = { glow: { value: true }, height: { with: { height: 2 } } };

const diagramProps = {
  z: {
    cuts: 'Face on, it changes only which of two things is in front.',
    with: { z: -2 },
    value: 2,
    wrap: (diagram) =>
      withCamera(
        <>
          <Box id="box" size={2} />
          {diagram}
        </>,
      ),
  },
  theme: { value: 'neonCyber' },
  focus: { value: 'b' },
  highlight: { value: 'b' },
  interactive: { dom: true },
  description: { dom: true },
} satisfies Record<string, PropCase>;

export default {
  plugin: diagramPlugin(),
  cases: [
    {
      element: Diagram,
      base: {
        children: (
          <>
            <GridLayout columns={2} />
            {fan}
          </>
        ),
      },
      props: diagramProps,
    },
    {
      element: Mermaid,
      base: { text: 'flowchart LR; a --> b & c' },
      props: {
        ...diagramProps,
        ...mermaidPlayCases,
        text: { value: 'flowchart TD; a --> b & c' },
        firstLine: { with: { text: 'flowchart LR; a --> b; click a open' }, rewords: 'not-imported' },
      },
    },
    {
      element: DiagramNode,
      base: { label: 'API' },
      wrap: inFlow,
      props: {
        icon: { value: 'ui:bolt' },
        rows: { value: [['id', 'uuid']] },
        badgeColor: { with: { badge: 'new', badgeColor: 'gold' } },
        size: { with: { size: [4, 2] }, value: [7, 3] },
        position: pinned,
        thickness: { wrap: inDiagram(<FlowLayout />, -0.8) },
        color: { with: { color: 'navy' } },
        borderColor: { with: { borderColor: 'navy' } },
        labelColor: { with: { labelColor: 'gold' } },
        sublabelColor: { with: { sublabel: 'v2', sublabelColor: 'gold' } },
        glow: { value: true },
        href: { value: '/api', dom: true },
        onClick: handler,
        onMouseEnter: handler,
        onMouseLeave: handler,
      },
    },
    {
      element: DiagramTrace,
      base: { path: ['a', 'b'] },
      wrap: inDiagram(fan),
      props: {
        path: { value: ['a', 'c'] },
        labels: { value: ['Ask'] },
        color: { with: { color: 'gold', hop: 1 } },
        during: { at: 0.3, value: [0.4, 0.5], cuts: 'It says when the trace travels within one scene.' },
        hop: { with: { hop: 0 }, value: 1 },
      },
    },
    {
      element: DiagramNote,
      base: { target: 'b', text: 'Slow' },
      wrap: inDiagram(fan),
      props: {
        target: { value: 'c' },
        side: { with: { side: 'left' }, value: 'bottom' },
        color: { with: { color: 'gold' } },
      },
    },
    {
      element: DiagramEdge,
      base: { from: 'a', to: 'd' },
      wrap: inDiagram(
        <>
          <GridLayout columns={2} spacing={3} />
          {pair}
          <DiagramNode id="c" />
          <DiagramNode id="d" />
        </>,
      ),
      props: {
        from: { value: 'b' },
        to: { value: 'b' },
        color: { with: { color: 'gold' } },
        flowColor: { with: { flow: 'forward', flowColor: 'gold' } },
        fromPort: { value: 'top' },
        toPort: { value: 'bottom' },
      },
    },
    {
      element: DiagramGroup,
      base: { label: 'VPC', children: pair },
      wrap: inFlow,
      props: {
        icon: { value: 'ui:bolt' },
        color: { with: { color: 'gold' } },
        borderColor: { with: { borderColor: 'gold' } },
        labelColor: { with: { labelColor: 'gold' } },
        fillOpacity: { with: { color: 'gold', fillOpacity: 0.2 } },
        size: { with: { size: [8, 8] }, value: [14, 10] },
        position: {
          ...pinned,
          with: {
            ...pinned.with,
            children: (
              <>
                <FlowLayout />
                {pair}
              </>
            ),
          },
        },
      },
    },
    {
      element: HierarchicalLayout,
      props: { direction: { value: 'left-right' }, wrap: { wrap: inDiagram(chain) } },
      unseen: 'It places other elements.',
      wrap: inDiagram(fan),
    },
    {
      element: GridLayout,
      props: { columns: { value: 1 } },
      unseen: 'It places other elements.',
      wrap: inDiagram(fan),
    },
    {
      element: FlowLayout,
      props: { direction: { value: 'left-right' } },
      unseen: 'It places other elements.',
      wrap: inDiagram(fan),
    },
    {
      element: ManualLayout,
      unseen: 'It places other elements.',
      wrap: inDiagram(null),
    },
    {
      element: ImagePanel,
      base: { src: '/red.svg' },
      wrap: withCamera,
      props: { ...panel, src: { value: '/blue.svg' }, alt: { dom: true } },
    },
    {
      element: Screen,
      base: { src: '/red.svg' },
      wrap: withCamera,
      props: {
        ...panel,
        src: { value: '/blue.svg', dom: true },
        title: { dom: true },
        alt: { dom: true },
        sandbox: { value: 'allow-scripts', dom: true },
        resolution: { value: 400, dom: true },
      },
    },
    ...sequenceCases,
  ],
} satisfies ConformanceSuite;
