import { INVALID } from '@scenewright/core';
import { expect, it } from 'vitest';
import { dedent, highlightKind } from './code-lines.ts';
import { tokenizerFor, type Tokenize } from './tokenize.ts';

it.each<[unknown, unknown]>([
  [3, [[[3, 3]]]],
  [
    [1, 4],
    [
      [
        [1, 1],
        [4, 4],
      ],
    ],
  ],
  [
    '2 - 4, 7',
    [
      [
        [2, 4],
        [7, 7],
      ],
    ],
  ],
  ['|1|all', [[], [[1, 1]], []]],
  [
    ['1-2', [3, 5]],
    [
      [[1, 2]],
      [
        [3, 3],
        [5, 5],
      ],
    ],
  ],
  ['0', INVALID],
  ['1,,2', INVALID],
  [{}, INVALID],
])('reads the highlight %j', (value, steps) => {
  expect(highlightKind.parse(value)).toEqual(steps);
});

it('removes shared indentation and the blank lines around, whatever the line ends', () => {
  expect(dedent('\r\n    if (a)\r\n\r\n      b();\r\n  ')).toEqual(['if (a)', '', '  b();']);
});

it('splits a token that spans lines, and loses no text', async () => {
  const lines = ((await tokenizerFor('ts')) as Tokenize)('/* a\nb */ let x = "<i>"');
  expect(lines.map((tokens) => tokens.map(({ text }) => text).join(''))).toEqual([
    '/* a',
    'b */ let x = "<i>"',
  ]);
  expect(lines.map(([first]) => first?.className)).toEqual(['hljs-comment', 'hljs-comment']);
});

it('finds a rare language, and lists the names for one that does not exist', async () => {
  expect(((await tokenizerFor('dockerfile')) as Tokenize)('FROM node')[0]![0]).toEqual({
    text: 'FROM',
    className: 'hljs-keyword',
  });
  expect(await tokenizerFor('pyhton')).toContain('python');
});
