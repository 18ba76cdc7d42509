import * as core from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement, Fragment, type ReactNode } from 'react';
import { transformWithOxc } from 'vite';
import { expect, it } from 'vitest';
import { encodings, folderWith } from './copy/folder.fixture.ts';
import { readElements, renameElement, WorkingCopy, type Edit, type SourceElement } from './index.ts';

const START = `// Début 😀
import { Box, Scene } from '@scenewright/core'; // the elements
export default (
  <>
    <Scene key="a" title='Un'>
      {/* kept */}
      <Box id="p"   position={[1, /* up */ 2, 3]} /><Box id='q' portrait={{opacity:0.5,}}/>
    </Scene>
    <Scene key="b"><Box
\t\t\tid="p" // the same box
\t\t\tcolor="red"
    ></Box></Scene>
    <Scene key="c" />
  </>
);
`;

/** What the editor believes that a scene or an element holds. It knows nothing of source. */
interface Model {
  name: string;
  id: string;
  props: Record<string, unknown>;
  portrait: Record<string, unknown>;
  children: Model[];
}

const model = (name: string, id: string, props = {}, children: Model[] = [], portrait = {}): Model => ({
  name,
  id,
  props,
  portrait,
  children,
});
const startModel = () => [
  model('Scene', 'a', { title: 'Un' }, [
    model('Box', 'p', { position: [1, 2, 3] }),
    model('Box', 'q', {}, [], { opacity: 0.5 }),
  ]),
  model('Scene', 'b', {}, [model('Box', 'p', { color: 'red' })]),
  model('Scene', 'c'),
];

const elements = core as unknown as Record<string, () => null>;
const jsxOf = ({ name, id, props, portrait, children }: Model): ReactNode =>
  createElement(elements[name]!, { key: id, id, ...props, portrait } as object, ...children.map(jsxOf));

/** Runs a story's source with only the names that it imports. */
async function run(text: string): Promise<ReactNode> {
  const { code } = await transformWithOxc(text, 'story.tsx', { jsx: { runtime: 'classic' } });
  const body = code
    .replace(/import (\{[^}]*\}) from .*/g, 'const $1 = core;')
    .replace('export default', 'return');
  return new Function('core', 'React', body)(core, { createElement, Fragment });
}

async function compiled(story: ReactNode) {
  const viewports = [
    { width: 16, height: 9 },
    { width: 9, height: 16 },
  ];
  const timelines = [
    await compileScenes(story, { viewport: viewports[0] }),
    await compileScenes(story, { viewport: viewports[1] }),
  ];
  expect(timelines.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  return timelines.map(({ segments }) =>
    segments.map(({ id, title, states }) => [
      id,
      title,
      [...states.values()].map((one) => [one.id, one.definition.name, one.props]),
    ]),
  );
}

const coordinate = fc.double({ min: -1e22, max: 1e22, noNaN: true }).map((value) => value || 0);
const orRemoved = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 3 });
const awkwardText = fc.string({ unit: fc.constantFrom(...`a "'\\&;<>{}\n\r\t\u2028é😀`), maxLength: 6 });
const step = fc.record({
  action: fc.constantFrom(
    'set',
    'portrait',
    'add',
    'duplicate',
    'move',
    'remove',
    'rename',
    'undo',
    'redo',
    'save',
  ),
  target: fc.nat(),
  other: fc.nat(),
  name: fc.constantFrom('Box', 'Sphere', 'Group', 'Torus'),
  text: awkwardText,
  props: fc.record(
    {
      position: orRemoved(fc.tuple(coordinate, coordinate, coordinate)),
      scale: orRemoved(fc.integer({ min: 1, max: 9 })),
      opacity: orRemoved(fc.constantFrom(0, 0.25, 1)),
    },
    { requiredKeys: [] },
  ),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

interface Pair {
  readonly item: Model;
  readonly siblings: Model[];
  readonly written: readonly SourceElement[];
  readonly path: string;
}

const pairs = (siblings: Model[], written: readonly SourceElement[], above = ''): Pair[] =>
  siblings.flatMap((item, index) => {
    const path = item.name === 'Scene' ? '' : `${above}/${item.id}`;
    return [{ item, siblings, written, path }, ...pairs(item.children, written[index]!.children, path)];
  });

/** Makes a step in the model, and gives the edits that should do the same in the source. */
function perform(
  scenes: Model[],
  story: SourceElement[],
  { action, target, other, name, text, props }: Step,
  id: string,
): Edit[] {
  const all = pairs(scenes, story);
  const { item, siblings, written, path } = all[target % all.length]!;
  const index = siblings.indexOf(item);
  const { at } = written[index]!;
  const isScene = item.name === 'Scene';
  switch (action) {
    case 'add':
      if (isScene || item.name === 'Group') item.children.push(model(name, id));
      else siblings.splice(index + 1, 0, model(name, id));
      return [
        {
          type: 'insert',
          at,
          place: isScene || item.name === 'Group' ? 'inside' : 'after',
          element: { name, from: '@scenewright/core', props: { id } },
        },
      ];
    case 'duplicate':
      siblings.splice(index + 1, 0, { ...structuredClone(item), id });
      return [{ type: 'duplicate', at, props: { [isScene ? 'key' : 'id']: id } }];
    case 'move': {
      const to = other % siblings.length;
      siblings.splice(to, 0, ...siblings.splice(index, 1));
      return [{ type: 'move', at, place: to > index ? 'after' : 'before', sibling: written[to]!.at }];
    }
    case 'remove':
      if (isScene && scenes.length === 1) return [];
      siblings.splice(index, 1);
      return [{ type: 'remove', at }];
    case 'rename': {
      const newId = id + text.replaceAll('>', '');
      for (const one of all) if (isScene ? one.item === item : one.path === path) one.item.id = newId;
      return renameElement(story, written[index]!, newId);
    }
    default: {
      const changes = isScene ? { title: text } : props;
      const portrait = action === 'portrait' && !isScene;
      const into = portrait ? item.portrait : item.props;
      for (const [prop, value] of Object.entries(changes)) {
        if (value === null) delete into[prop];
        else into[prop] = value;
      }
      return [{ type: 'set', at, props: changes, portrait }];
    }
  }
}

it('leaves source that compiles to what was edited, and undoing everything restores the bytes', async () => {
  const layouts = fc.record({
    eol: fc.constantFrom('\n', '\r\n', '\r'),
    encode: fc.constantFrom(...Object.values(encodings)),
  });
  const property = fc.asyncProperty(
    layouts,
    fc.array(step, { maxLength: 25, size: 'max' }),
    async ({ eol, encode }, steps) => {
      const bytes = encode(START.replaceAll('\n', eol));
      const folder = folderWith({ 'story.tsx': bytes });
      const copy = new WorkingCopy(folder);
      const textNow = () => copy.read('story.tsx')['story.tsx']!;
      let history = [startModel()];
      let now = 0;
      for (const [count, one] of steps.entries()) {
        if (one.action === 'save' || one.action === 'undo' || one.action === 'redo') {
          copy[one.action]();
          now = Math.min(Math.max(now + { undo: -1, redo: 1, save: 0 }[one.action], 0), history.length - 1);
          continue;
        }
        const [scenes, before] = [structuredClone(history[now]!), textNow()];
        copy.apply(one.action, perform(scenes, readElements(copy.read('story.tsx')), one, `n${count}.`));
        if (textNow() === before) expect(scenes).toEqual(history[now]);
        else history = [...history.slice(0, ++now), scenes];
      }

      copy.save();
      const saved = new WorkingCopy(folder).read('story.tsx')['story.tsx']!;
      expect(await compiled(await run(saved))).toEqual(await compiled(history[now]!.map(jsxOf)));
      expect(new Set(saved.match(/\r\n?|\n/g))).toEqual(new Set([eol]));

      while (copy.undoLabel) copy.undo();
      copy.save();
      expect(readFileSync(join(folder, 'story.tsx')).equals(bytes)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 100 });
});
