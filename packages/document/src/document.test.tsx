import { Chart, ChartAxis, ChartSeries } from '@scenewright/charts';
import { Box, Scene, TextBox } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { Diagram, DiagramEdge, DiagramNode, diagramPlugin, Screen } from '@scenewright/diagram';
import { BulletList, Slide, SlidePlayer, TitleBodyLayout } from '@scenewright/slides';
import { useMemo, useState } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { catalogOf, loadLibraries } from './catalog.ts';
import { checkDocument } from './check-document.ts';
import { documentJsonSchema, storyDocumentSchema } from './schema.ts';
import { StoryDocument } from './story-document.tsx';
import { toElements } from './to-elements.ts';
import { writeDocument } from './write-document.ts';

const libraries = await loadLibraries();
const catalog = catalogOf(libraries);
const check = (...story: unknown[]) => checkDocument({ scenewright: 1, story }, catalog);

function Sales({ factor }: { factor: number }) {
  const rows = useMemo(
    () => [1, 2].map((day) => ({ day: new Date(2030, 0, day), sold: day * factor, $date: 1 })),
    [factor],
  );
  return (
    <Chart id="c" type="line" data={rows}>
      <ChartAxis axis="x" field="day" />
      <ChartSeries field="sold" />
    </Chart>
  );
}

it('gives the same frames after a round trip', async () => {
  const story = (
    <SlidePlayer inferPlugins plugins={[diagramPlugin({ diagrams: ['d'] })]}>
      {[1, 3].map((factor) => (
        <Slide key={`by-${factor}`} notes={<em>Slowly</em>}>
          <Box id="box" position={[factor, 0, 0]} enter={{ opacity: 0 }} />
          <TitleBodyLayout title="Sales">
            <BulletList items={['One', <b>Two</b>]} />
            <Sales factor={factor} />
          </TitleBodyLayout>
        </Slide>
      ))}
      <Slide key="flow">
        <Diagram id="d">
          <DiagramNode id="a" href="https://example.com" />
          <DiagramNode id="b" />
          <DiagramEdge from="a" to="b" />
        </Diagram>
      </Slide>
    </SlidePlayer>
  );
  const { document, diagnostics } = writeDocument(story, catalog);
  const value: unknown = JSON.parse(JSON.stringify(document));
  expect(diagnostics).toEqual([]);
  expect(storyDocumentSchema.parse(value).uses).toEqual(
    ['charts', 'diagram', 'slides'].map((name) => `@scenewright/${name}`),
  );
  const [before, after] = [await compileScenes(story), await compileScenes(<StoryDocument value={value} />)];
  expect(after.scenes.map(({ id }) => id)).toEqual(['by-1', 'by-3', 'flow']);
  expect([...before.diagnostics, ...after.diagnostics]).toEqual([]);
  for (const progress of [0, 0.2, 0.45, 0.5, 0.7, 0.95, 1]) {
    const frameOf = (timeline: typeof before) => [...timeline.createSampler().sample(progress, 0).values];
    expect(frameOf(after).some((number) => number !== 0)).toBe(true);
    expect(frameOf(after)).toEqual(frameOf(before));
    for (const id of ['box', 'c', 'd/a'])
      expect(JSON.stringify(after.sample(progress).get(id))).toBe(
        JSON.stringify(before.sample(progress).get(id)),
      );
  }
});

it('names what it cannot write', () => {
  const Clicks = () => useState(0)[0];
  const story = (
    <Scene key="a">
      <Box id="box" onClick={() => undefined} opacity={NaN} />
      <TextBox>
        <Clicks />
        <button />
      </TextBox>
    </Scene>
  );
  expect(writeDocument(story, catalog).diagnostics.map(({ message }) => message)).toEqual([
    'Box: onClick has a function, which a document cannot hold.',
    'Box: opacity has NaN, which a document cannot hold.',
    'Clicks calls useState, which a document cannot hold.',
    expect.stringContaining('The tag <button> is not allowed in a document.'),
  ]);
});

it.each([
  [undefined, ['warning']],
  ['allow-scripts', ['warning']],
  ['', []],
])('says whether a Screen with the sandbox %j loses its scripts', (sandbox, severities) => {
  const screen = <Screen id="s" src="/demo.html" sandbox={sandbox} />;
  const { document, diagnostics } = writeDocument(screen, catalog);
  expect(document.story).toEqual([{ type: 'Screen', props: { id: 's', src: '/demo.html' } }]);
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
  for (const { message } of diagnostics) expect(message).toMatch(/^Screen .* scripts and forms turned off/);
});

it('leaves out markup that could run, and keeps text as text', () => {
  const props = {
    onclick: 'go()',
    dangerouslySetInnerHTML: { __html: '<i>' },
    style: 'color: red',
    title: 'Kept',
  };
  const checked = check(
    { type: 'script', children: ['go()'] },
    { type: 'constructor' },
    { type: 'p', props, children: ['<b>', { type: 'br', children: ['x'] }, null] },
    { type: 'a', props: { href: ' java\tscript:go()' } },
    { type: 'a', props: { href: ['javascript', ':go()'] } },
    { type: 'a', props: { href: 'mailto:a@example.com' } },
  );
  expect(renderToStaticMarkup(toElements({ ...checked, problems: [] }, { exports: {} }))).toBe(
    '<p title="Kept">&lt;b&gt;<br/></p><a></a><a></a><a href="mailto:a@example.com"></a>',
  );
  expect(checked.problems).toHaveLength(9);
});

it.each([
  ['Screen', { src: 'data:text/html,x', sandbox: 'allow-scripts' }, { sandbox: '' }],
  ['Screen', { portrait: { sandbox: 'allow-scripts' } }, { sandbox: '', portrait: {} }],
  ['Screen', { portrait: { $object: { sandbox: 'allow-scripts' } } }, { sandbox: '', portrait: {} }],
  ['Box', { enter: { $plugin: 'Box' }, via: [{ $nodes: [{ type: 'script' }] }] }, { enter: {}, via: [{}] }],
  ['Slide', { notes: { type: 'b' }, style: 'color: red', footer: false }, { footer: false }],
  ['SlidePlayer', { plugins: ['diagramPlugin'], header: [{ $date: '2030-01-31' }] }, {}],
  ['Math', { typeset: { mathml: '<i>' } }, {}],
  ['Model', { src: 'file:///a.glb', enter: { src: 'ftp://a/b.glb' } }, { enter: {} }],
  ['DiagramNode', { icon: 'file:///a.svg', href: 'data:image/svg+xml,x' }, {}],
  [
    'ChartProvider',
    { data: { a: ' FILE:///a.csv', b: [{ url: 'x:y' }] } },
    { data: { b: [{ url: 'x:y' }] } },
  ],
  ['div', { style: { color: 'red', background: 'url("file:///a.png")' } }, { style: { color: 'red' } }],
  ['SlidePlayer', { plugins: [{ $plugin: 'definePlugin' }], assetBase: '/x' }, { plugins: [] }],
])('checks the props of %s: %j', (type, props, kept) => {
  const { story, problems } = check({ type, props });
  expect(story).toEqual([{ type, props: kept, children: [] }]);
  expect(problems).not.toEqual([]);
});

it('plays the rest of a document with a mistake, and says where that is', async () => {
  const children = [{ type: 'Boz' }, { type: 'Box', props: { id: 'box' } }];
  const value = { scenewright: 1, uses: [], story: [{ type: 'Scene', key: 'a', children }] };
  const timeline = await compileScenes(<StoryDocument value={value} />);
  expect(timeline.scenes.map(({ id }) => id)).toEqual(['a']);
  expect(timeline.diagnostics).toMatchObject([
    { message: expect.stringContaining('story[0].children[0].type'), fix: 'Did you mean "Box"?' },
  ]);
});

it('refuses another version, what is no document, and one that is too deep', () => {
  const circular = { scenewright: 1, story: [] as unknown[] };
  circular.story.push(circular);
  const refusals = [{ scenewright: 2, story: [] }, null, circular].map((value) =>
    checkDocument(value, catalog),
  );
  expect(refusals.map(({ story, problems }) => [story, problems[0]!.message])).toEqual([
    [undefined, 'The document has version 2, and this release reads version 1.'],
    [undefined, 'This is not a story document: it is null.'],
    [undefined, 'The document has lists or objects more than 200 deep.'],
  ]);
});

it('has one meaning for each name', () => {
  for (const [library, exports] of Object.entries(libraries)) {
    for (const [name, { value }] of catalogOf({ [library]: exports }).components)
      expect(catalog.components.get(name)!.value, `${name} of ${library}`).toBe(value);
  }
});

it('generates a JSON Schema from the elements, a plugin’s too', async () => {
  const { definitions } = (await documentJsonSchema({
    '@acme/crates': { Crate: Box, Widget: () => null },
  })) as {
    definitions: Record<string, { properties: Record<string, unknown> }>;
  };
  expect(definitions.Crate!.properties.opacity).toMatchObject({ type: 'number', minimum: 0, maximum: 1 });
  expect(definitions.Crate!.properties).not.toHaveProperty('onClick');
  expect(definitions.DiagramNode!.properties).toHaveProperty('label');
  expect(definitions).not.toHaveProperty('Widget');
});
