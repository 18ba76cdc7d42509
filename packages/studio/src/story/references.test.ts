import { defineElement, definePlugin, reference, text } from '@scenewright/compiler';
import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  findReferences,
  readElements,
  removeReferences,
  renameElement,
  type SourceElement,
} from '../index.ts';

const scene = (key: string, db: string) => `<Scene key="${key}">
  <Camera targetId="shop/${db}" />
  <Diagram id="shop" focus={['api', '${db}', 'api->${db}']} portrait={{ focus: '${db}' }}>
    <DiagramNode id="api" />
    <DiagramGroup id="data">
      <DiagramNode id="${db}" label="db" />
    </DiagramGroup>
    <DiagramEdge from="api" to="${db}" />
  </Diagram>
  <Diagram id="other"><DiagramNode id="db" /><DiagramEdge from="db" to="db" /></Diagram>
</Scene>`;
const sources = { 'a.tsx': scene('one', 'db'), 'b.tsx': scene('two', 'db') };
const story = readElements(sources);
const all = (elements: readonly SourceElement[]): SourceElement[] =>
  elements.flatMap((one) => [one, ...all(one.children)]);
const find = (id: string) => all(story).find(({ props }) => props.id === id)!;

describe('renaming', () => {
  it('follows from, to, targetId and focus through every file, and leaves namesakes alone', () => {
    expect(applyEdits(sources, renameElement(story, find('db'), 'store'))).toEqual({
      'a.tsx': scene('one', 'store'),
      'b.tsx': scene('two', 'store'),
    });
  });

  it('follows a full id when a parent is renamed', () => {
    expect(applyEdits(sources, renameElement(story, find('shop'), 'mall'))['b.tsx']).toBe(
      sources['b.tsx'].replaceAll('shop', 'mall'),
    );
  });

  it('renames a scene by its key', () => {
    expect(applyEdits(sources, renameElement(story, story[0]!, 'first'))['a.tsx']).toBe(scene('first', 'db'));
  });

  it('refuses an id that is taken or cannot be one', () => {
    expect(() => renameElement(story, find('db'), 'api')).toThrow('Another element is called "shop/api"');
    expect(() => renameElement(story, story[0]!, 'two')).toThrow('Another scene');
    expect(() => renameElement(story, find('db'), 'a/b')).toThrow('cannot hold');
  });
});

it('finds what refers to a deleted group’s members in its scene, and removes it', () => {
  const references = findReferences(story, find('data'));
  expect(references.map(({ element, prop }) => `${element.name}.${prop}`)).toEqual([
    'Camera.targetId',
    'Diagram.focus',
    'Diagram.focus',
    'DiagramEdge.to',
  ]);
  expect(
    applyEdits(sources, [{ type: 'remove', at: find('data').at }, ...removeReferences(references)]),
  ).toEqual({
    'a.tsx': `<Scene key="one">
  <Camera />
  <Diagram id="shop" focus={['api']}>
    <DiagramNode id="api" />
  </Diagram>
  <Diagram id="other"><DiagramNode id="db" /><DiagramEdge from="db" to="db" /></Diagram>
</Scene>`,
    'b.tsx': sources['b.tsx'],
  });
});

it('follows a renamed end into a numbered connection, and into a connection’s full id', () => {
  const written = (end: string) => `<Scene key="one">
  <Camera targetId="shop/api->${end}" />
  <Diagram id="shop" focus="api->${end}#2"><DiagramNode id="${end}" /></Diagram>
</Scene>`;
  const elements = readElements({ 'a.tsx': written('db') });
  const edits = renameElement(elements, all(elements).at(-1)!, 'store');
  expect(applyEdits({ 'a.tsx': written('db') }, edits)['a.tsx']).toBe(written('store'));
});

describe('given plugins', () => {
  const Rack = defineElement({ name: 'Rack', props: {} });
  const Shelf = defineElement({ name: 'Shelf', props: {}, editor: { flattensIds: true } });
  const Cable = defineElement({
    name: 'Cable',
    props: {
      socket: reference({ within: 'Rack', required: true, about: 'Where it is plugged in.' }),
      watches: reference({ about: 'A full id.' }),
      targetId: text({ about: 'Only text, whatever it is called.' }),
    },
  });
  const plugins = [definePlugin({ name: 'racks', elements: [Rack, Shelf, Cable] })];
  const source = (id: string) => `<Scene key="one">
  <Rack id="left">
    <Shelf id="top"><Box id="${id}" /></Shelf>
    <Cable socket="${id}" targetId="left/hub" />
  </Rack>
  <Rack id="right">
    <Cable socket="hub" watches="left/${id}" />
  </Rack>
</Scene>`;
  const files = { 'a.tsx': source('hub') };
  const elements = readElements(files, plugins);
  const hub = all(elements).find(({ props }) => props.id === 'hub')!;

  it('renames the props that are declared as references, each within its own scope', () => {
    expect(applyEdits(files, renameElement(elements, hub, 'switch'))['a.tsx']).toBe(source('switch'));
  });

  it('removes an element with a reference that it requires, and otherwise only the prop', () => {
    expect(applyEdits(files, removeReferences(findReferences(elements, hub)))['a.tsx']).toBe(
      source('hub')
        .replace(/ +<Cable socket="hub" targetId.*\n/, '')
        .replace(' watches="left/hub"', ''),
    );
  });
});
