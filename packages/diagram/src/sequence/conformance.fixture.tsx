import type { ConformanceSuite, PropCase } from '@scenewright/conformance';
import { Box, Camera, type SceneSnapshotContext } from '@scenewright/core';
import type { ReactNode } from 'react';
import {
  Activate,
  Branch,
  Deactivate,
  Fragment,
  Message,
  Note,
  Participant,
  ParticipantGroup,
  SequenceDiagram,
} from '../index.ts';

const pair = (
  <>
    <Participant id="a" />
    <Participant id="b" />
  </>
);
const ask = <Message from="a" to="b" />;
const between = (before: ReactNode, after?: ReactNode) => (element: ReactNode) => (
  <SequenceDiagram id="d" overflow="fit">
    {pair}
    {before}
    {element}
    {after}
  </SequenceDiagram>
);
const exchange = (count: number) => (
  <>
    {pair}
    {Array.from({ length: count }, (_, at) => (
      <Message key={at} from="a" to="b" />
    ))}
  </>
);
const busy = (
  <>
    <Activate participant="a" />
    <Activate participant="b" />
  </>
);
const behindBox = (diagram: ReactNode) => (
  <>
    <Camera position={[0, 0, 8]} />
    <Box id="box" size={2} />
    {diagram}
  </>
);
const tinted = { color: { with: { color: 'navy' } } };

/** `messages` gives the props of a diagram with so many. Scenes 0 and 1 come before the suite's own. */
const playCases = (messages: (count: number) => object): Record<string, PropCase> => ({
  reveal: { with: { ...messages(2) } },
  upTo: { with: { ...messages(2) }, value: 1 },
  during: {
    with: { ...messages(2), reveal: ({ sceneIndex }: SceneSnapshotContext) => sceneIndex > 2 },
    value: [0.4, 0.5],
    at: 0.3,
    cuts: 'Each scene plays by its own.',
  },
  overflow: { with: { ...messages(7) } },
});

export const mermaidPlayCases = playCases((count) => ({
  text: `sequenceDiagram${'; a->>b:'.repeat(count)}`,
}));

export const sequenceCases: ConformanceSuite['cases'] = [
  {
    element: SequenceDiagram,
    base: { children: exchange(2) },
    props: {
      z: {
        cuts: 'Face on, it changes only which of two things is in front.',
        with: { z: -2 },
        value: 2,
        wrap: behindBox,
      },
      theme: { value: 'neonCyber' },
      ...playCases((count) => ({ children: exchange(count) })),
      description: { dom: true },
    },
  },
  {
    element: Participant,
    base: { label: 'API' },
    wrap: between(null),
    props: {
      ...tinted,
      icon: { value: 'ui:bolt' },
      borderColor: { with: { borderColor: 'navy' } },
      labelColor: { with: { labelColor: 'gold' } },
      sublabelColor: { with: { sublabel: 'v2', sublabelColor: 'gold' } },
      href: { value: '/api', dom: true },
    },
  },
  {
    element: ParticipantGroup,
    base: { children: <Participant id="c" /> },
    wrap: between(null),
    props: tinted,
  },
  {
    element: Message,
    base: { from: 'a', to: 'b' },
    wrap: between(busy, ask),
    props: { ...tinted, from: { value: 'b' }, to: { value: 'a' }, destroys: { value: 'to' } },
  },
  {
    element: Activate,
    base: { participant: 'a' },
    wrap: between(null, ask),
    props: { participant: { value: 'b' } },
  },
  {
    element: Deactivate,
    base: { participant: 'a' },
    wrap: between(busy, ask),
    props: { participant: { value: 'b' } },
  },
  {
    element: Note,
    base: { target: 'a', text: 'Slow' },
    wrap: between(ask),
    props: { ...tinted, target: { value: 'b' } },
  },
  { element: Fragment, base: { kind: 'loop', children: ask }, wrap: between(null), props: tinted },
  {
    element: Branch,
    base: { children: ask },
    wrap: (branch) => between(null)(<Fragment kind="par">{branch}</Fragment>),
  },
];
