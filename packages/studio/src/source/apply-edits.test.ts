import { describe, expect, it } from 'vitest';
import { applyEdits, EditError, readElements, type Edit } from '../index.ts';

type Unplaced<One = Edit> = One extends Edit ? Omit<One, 'at'> : never;

function at(text: string, start: string) {
  const lines = text.slice(0, text.indexOf(start)).split(/\r\n?|\n/);
  return { file: 'a.tsx', line: lines.length, column: lines.at(-1)!.length + 1 };
}
const edit = (text: string, start: string, ...edits: Unplaced[]) =>
  applyEdits(
    { 'a.tsx': text },
    edits.map((one) => ({ ...one, at: at(text, start) })),
  )['a.tsx'];

describe('setting props', () => {
  it.each([
    ['<A b={[1.0, /* up */ 2,3]}  c = "x" />', { b: [1, 5, 3] }, '<A b={[1.0, /* up */ 5,3]}  c = "x" />'],
    ["['😀', <A c='x' />]", { c: 'y' }, "['😀', <A c='y' />]"],
    ['<A c="x" />', { c: `"it's" &amp; \n` }, String.raw`<A c={'"it\'s" &amp; \n'} />`],
    ['<A b c={-1} />', { b: false, c: null, d: true }, '<A b={false} d />'],
    ['<A\r\n\tb={1} // why\r\n\tc={2}\r\n/>', { d: 3 }, '<A\r\n\tb={1} // why\r\n\tc={2}\r\n\td={3}\r\n/>'],
    ['<A // why\n b={1} />', { b: null }, '<A // why\n  />'],
    ['<A b={1} c={2} />', { e: 1, c: null }, '<A b={1} e={1} />'],
    ['<A {...rest} />', { b: { 'a-b': [] } }, "<A {...rest} b={{ 'a-b': [] }} />"],
  ])('changes only what it must in %j', (text, props, expected) => {
    expect(edit(text, '<A', { type: 'set', props })).toBe(expected);
  });

  it.each([
    ['<A x={1} />', { x: 2 }, '<A x={1} portrait={{ x: 2 }} />'],
    ['<A portrait={{ w: 1 / 3, x: 1 }} />', { x: 2, y: 3 }, '<A portrait={{ w: 1 / 3, x: 2, y: 3 }} />'],
    ['<A portrait={{ x: 1, y: 2 }} />', { y: null }, '<A portrait={{ x: 1 }} />'],
    ['<A portrait={{ x: 1, y: 2 }} />', { x: null }, '<A portrait={{ y: 2 }} />'],
    ['<A portrait={{\n  x: 1,\n}} />', { y: 2 }, '<A portrait={{\n  x: 1,\n  y: 2,\n}} />'],
    ['<A portrait={{ x: 1 }} />', { x: null }, '<A />'],
  ])('writes to portrait in %j', (text, props, expected) => {
    expect(edit(text, '<A', { type: 'set', props, portrait: true })).toBe(expected);
  });

  it.each([
    ['<A b={Math.PI / 2} />', { b: 1 }, 'b is computed, at a.tsx:1'],
    ['<A b={[x, 0]} />', { b: null }, 'b is computed'],
    ['<A b={1} {...rest} />', { b: 2 }, 'b may come from {...rest}'],
    ['<A />', { b: NaN }, 'NaN cannot be written'],
    ['<A />', { 'b={run()} c': 1 }, 'is not a name'],
    ['<A b=>', { b: 1 }, 'a.tsx:1 has a syntax error'],
    ['"<A />"', { b: 1 }, 'No JSX element starts at a.tsx:1:2'],
  ])('refuses in %j', (text, props, message) => {
    const attempt = () => edit(text, '<A', { type: 'set', props });
    expect(attempt).toThrow(EditError);
    expect(attempt).toThrow(message);
  });

  it('keeps text as text', () => {
    const text = '<T>\n  <h1>Fish &amp;\n chips</h1> {count} left\n</T>';
    expect(readElements({ 'a.tsx': text })[0]!.texts).toEqual(['Fish & chips', 'left']);
    expect(
      edit(text, '<T', { type: 'text', index: 0, text: '<b>{x}' }, { type: 'text', index: 1, text: 'more' }),
    ).toBe("<T>\n  <h1>{'<b>{x}'}</h1> {count} more\n</T>");
  });
});

describe('changing the structure', () => {
  const box = { name: 'Box', from: 'core' };

  it.each([
    [
      'import { Scene } from "core";\n<Scene />',
      'import { Box, Scene } from "core";\n<Scene>\n  <Box />\n</Scene>',
    ],
    [
      "import {\r\n\tA,\r\n} from 'core';\r\n<Scene>\r\n\t<A />\r\n</Scene>",
      "import {\r\n\tA,\r\n\tBox,\r\n} from 'core';\r\n<Scene>\r\n\t<A />\r\n\t<Box />\r\n</Scene>",
    ],
    [
      'import type { A } from "core" // types\nx = <Scene></Scene>',
      'import type { A } from "core" // types\nimport { Box } from "core"\nx = <Scene>\n  <Box />\n</Scene>',
    ],
    [
      "'use client';\nx = <Scene />",
      "'use client';\nimport { Box } from 'core';\nx = <Scene>\n  <Box />\n</Scene>",
    ],
  ])('adds an element and its import to %j', (text, expected) => {
    expect(edit(text, '<Scene', { type: 'insert', place: 'inside', element: box })).toBe(expected);
  });

  it('refuses to write a name that means something else in the file', () => {
    expect(() =>
      edit("import { Box } from 'ui';\n<Scene />", '<Scene', {
        type: 'insert',
        place: 'inside',
        element: box,
      }),
    ).toThrow('Box is not the one from "core"');
  });

  it.each([
    [
      '<>\n  <A id="a" /* mine */ />\n</>',
      '<>\n  <A id="a" /* mine */ />\n  <A id="b" /* mine */ />\n</>',
      '<>\n</>',
    ],
    ['[\n  <A id="a" />,\n  1,\n]', '[\n  <A id="a" />,\n  <A id="b" />,\n  1,\n]', '[\n  1,\n]'],
    ['on && <A id="a" />', 'on && <><A id="a" /><A id="b" /></>', 'on && null'],
    ['[(<A id="a" />), 1]', '[(<><A id="a" /><A id="b" /></>), 1]', '[(null), 1]'],
  ])('duplicates and removes in %j', (text, duplicated, removed) => {
    expect(edit(text, '<A', { type: 'duplicate', props: { id: 'b' } })).toBe(duplicated);
    expect(edit(text, '<A', { type: 'remove' })).toBe(removed);
  });

  it.each([
    ['<>\n  {xs.map(() => <A />)}\n</>', '<>\n  {xs.map(() => <A />)}\n  <p />\n</>'],
    ['[...xs.flatMap((x) => x.map(() => <A />))]', '[...xs.flatMap((x) => x.map(() => <A />)), <p />]'],
  ])('adds an element once, after the loop in %j', (text, expected) => {
    const insert = { type: 'insert', place: 'after-loop', element: { name: 'p' } } as const;
    expect(edit(text, '<A', insert)).toBe(expected);
    expect(() => edit('all = xs.map(() => <A />)', '<A', insert)).toThrow('no place after this loop');
  });

  it('moves an element among its siblings, and no further', () => {
    const text = '<>\n  <A />\n  {/* note */}\n  <B>\n    <C />\n  </B>\n</>';
    const move = (start: string) =>
      edit(text, '<A', { type: 'move', place: 'after', sibling: at(text, start) });
    expect(move('<B')).toBe('<>\n  {/* note */}\n  <B>\n    <C />\n  </B>\n  <A />\n</>');
    expect(() => move('<C')).toThrow('not written side by side');
  });
});

it('reads what is computed, spread or in a loop', () => {
  const [element] = readElements({
    'a.tsx': 'xs.map((x) => <A {...x} b={x.b} c="&lt;" portrait={{ d: -x }} />)',
  });
  expect(element).toMatchObject({
    props: { c: '<' },
    computed: { b: 'x.b', 'portrait.d': '-x' },
    spread: '{...x}',
    inLoop: true,
  });
});
