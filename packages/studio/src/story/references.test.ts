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
