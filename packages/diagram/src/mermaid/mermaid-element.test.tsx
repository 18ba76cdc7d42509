import { corePlugin, Scene, View } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { ReactNode } from 'react';
import { expect, it, vi } from 'vitest';
import {
  Diagram,
  DiagramEdge,
  DiagramNode,
  DiagramNote,
  diagramPlugin,
  DiagramTrace,
  HierarchicalLayout,
  Mermaid,
} from '../index.ts';
import { readMermaid } from './read-mermaid.ts';

vi.mock('./read-mermaid.ts', { spy: true });

const compile = (scenes: ReactNode[], cache = new Map()) =>
  compileScenes(
    scenes.map((children, index) => <Scene key={`s${index}`}>{children}</Scene>),
    { plugins: [corePlugin(), diagramPlugin()], cache },
  );

const valuesAt = (timeline, progress: number) => {
  const frame = timeline.sample(progress);
  return frame.ids().map((id) => [id, frame.get(id)]);
};

const growing = ['a --> b', 'a --> b & c'].map((edges) => (
  <Mermaid id="d" w={0.5} theme="enterprise">
    {'flowchart LR\n'}
    {edges}
  </Mermaid>
));

it('plays as the same diagrams do when they are written as elements', async () => {
  const written = [['b'], ['b', 'c']].map((targets) => (
    <Diagram id="d" w={0.5} theme="enterprise">
      <HierarchicalLayout direction="left-right" />
      {['a', ...targets].map((id) => (
        <DiagramNode key={id} id={id} label={id} />
      ))}
      {targets.map((to) => (
        <DiagramEdge key={to} from="a" to={to} />
      ))}
    </Diagram>
  ));
  const [fromText, fromElements] = [await compile(growing), await compile(written)];
  expect(fromText.diagnostics).toEqual([]);
  expect(fromText.sample(1).ids()).toContain('d/a->c');
  for (const progress of [0, 0.25, 1])
    expect(valuesAt(fromText, progress)).toEqual(valuesAt(fromElements, progress));
});

it('holds traces and notes as a Diagram does, and warns of them in a sequence diagram', async () => {
  const added = (
    <>
      <DiagramTrace id="t" path={['a', 'b']} labels={['GET']} />
      <DiagramNote id="n" target="b">
        Cached
      </DiagramNote>
    </>
  );
  const [flowchart, sequence] = ['flowchart LR; a --> b', 'sequenceDiagram\n a->>b: hi'].map((text) => (
    <Mermaid id="d">
      {text}
      {added}
    </Mermaid>
  ));
  const fromText = await compile([flowchart]);
  const fromElements = await compile([
    <Diagram id="d">
      <HierarchicalLayout direction="left-right" />
      <DiagramNode id="a" label="a" />
      <DiagramNode id="b" label="b" />
      <DiagramEdge from="a" to="b" />
      {added}
    </Diagram>,
  ]);
  expect(fromText.diagnostics).toEqual([]);
  expect(fromText.sample(0).ids()).toEqual(expect.arrayContaining(['d/t', 'd/n']));
  expect(valuesAt(fromText, 0.3)).toEqual(valuesAt(fromElements, 0.3));
  expect((await compile([sequence])).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('DiagramTrace has no effect in a SequenceDiagram'),
    expect.stringContaining('DiagramNote has no effect in a SequenceDiagram'),
  ]);
});

it('takes its place in a View, and its description from its text', async () => {
  const timeline = await compile([
    <View id="v" x={0.5} w={0.5}>
      <Mermaid id="d" text="graph TD; accDescr: Just one" />
    </View>,
  ]);
  expect(timeline.sample(0).get('v/d')).toMatchObject({ x: 0.5, w: 0.5, description: 'Just one' });
});

it('needs no parser for a text that a build stored, unless what was stored is damaged', async () => {
  const cache = new Map();
  const fresh = valuesAt(await compile(growing, cache), 0.25);
  const stored = JSON.parse(JSON.stringify([...cache]));
  vi.mocked(readMermaid).mockClear();
  expect(valuesAt(await compile(growing, new Map(stored)), 0.25)).toEqual(fresh);
  expect(readMermaid).not.toHaveBeenCalled();
  const damaged = new Map(stored.map(([key]) => [key, { diagram: {} }]));
  expect(valuesAt(await compile(growing, damaged), 0.25)).toEqual(fresh);
  expect(readMermaid).toHaveBeenCalledTimes(2);
});

it('names the line of a mistake, and draws the rest', async () => {
  const timeline = await compile([
    <Mermaid id="d">{'flowchart LR\n a --> b\n c[open'}</Mermaid>,
    <Mermaid id="d">pie</Mermaid>,
    <Mermaid id="d" />,
  ]);
  expect(timeline.diagnostics.map(({ sceneId, code, message }) => `${sceneId} ${code} ${message}`)).toEqual([
    expect.stringMatching(/^s0 mermaid-syntax .*Mermaid "d": line 3 of its text: Expected a label/),
    expect.stringMatching(/^s1 not-a-flowchart .*Mermaid pie/),
    expect.stringMatching(/^s2 missing-prop .*no text/),
  ]);
  expect(timeline.sample(0).ids()).toContain('d/a->b');
});

it('takes the light theme in all its scenes for a dark line, but not for a fill or against its own', async () => {
  const [plain, filled, inked] = ['', 'style a fill:#fee,color:#000', 'linkStyle 0 stroke:#000'].map(
    (style) => `graph LR; a --> b; ${style}`,
  );
  const surfaceWith = async (second: string, theme?: string) => {
    const scenes = [plain, second].map((text) => <Mermaid id="d" text={text} theme={theme} />);
    return (await compile(scenes)).sample(0).get('d/b').color;
  };
  const dark = await surfaceWith(plain);
  expect([await surfaceWith(filled), await surfaceWith(inked, 'darkGlass')]).toEqual([dark, dark]);
  expect(await surfaceWith(inked)).toBe(await surfaceWith(plain, 'lightMinimal'));
});

it('goes from one kind of diagram to another under one id', async () => {
  const texts = ['graph LR; a --> b', 'sequenceDiagram\n a->>b: hi', 'stateDiagram\n a --> b'];
  const timeline = await compile(texts.map((text) => <Mermaid id="d" text={text} />));
  expect(timeline.diagnostics).toEqual([]);
  expect(timeline.segments.map(({ states }) => states.get('d/a').definition.name)).toEqual([
    'DiagramNode',
    'Participant',
    'DiagramNode',
  ]);
});
