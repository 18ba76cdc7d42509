import type { Code } from 'mdast';
import { importOwn, type Compilation } from './compilation.ts';
import { jsx, lineOf, type Content } from './jsx-nodes.ts';

const ITEM = /^(?:[-*+]|\d+[.)])\s+/;

/** A poll from a list of answers, and a question if there is other text. `Poll` checks them. */
export function pollFence(compilation: Compilation, fence: Code, options: object): Content {
  const lines = fence.value.split('\n').map((line) => line.trim());
  const question = lines.filter((line) => line !== '' && !ITEM.test(line)).join(' ');
  return jsx(importOwn(compilation, 'live', 'Poll'), lineOf(fence), {
    ...options,
    question: question || undefined,
    options: lines.filter((line) => ITEM.test(line)).map((line) => line.replace(ITEM, '')),
  });
}
