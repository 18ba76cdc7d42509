import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { sourceOf } from './source-positions.ts';

const createdAt = (frame) => ({ stack: `Error\n    at jsxDEV (react.js:1:1)\n    at ${frame}` });

it.each(['/my stories/story.tsx', '/app/(shop)/страница 100%.tsx', '/Program Files (x86)/story.tsx'])(
  'gives the path of %s, whether the stack names it by URL or by path',
  (name) => {
    const file = resolve(name);
    for (const place of [pathToFileURL(file).href, file])
      for (const frame of [`Story (${place}:4:7)`, `${place}:4:7`, `async ${place}:4:7`])
        expect(sourceOf({}, createdAt(frame)), frame).toEqual({ file, line: 4, column: 7 });
  },
);
