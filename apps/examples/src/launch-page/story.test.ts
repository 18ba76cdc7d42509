import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const source = readFileSync(join(import.meta.dirname, 'story.tsx'), 'utf8');

it('is one file of at most 200 lines, beside its style sheet', () => {
  expect(source.trimEnd().split('\n').length).toBeLessThanOrEqual(200);
  expect(readdirSync(import.meta.dirname)).toEqual(['about.json', 'site.css', 'story.test.ts', 'story.tsx']);
});

it('needs no ref, no effect and nothing of three', () => {
  const imports = [...source.matchAll(/(?:from|import)\s*\(?'([^']+)'/g)].map(([, name]) => name);
  expect(imports).toEqual(['@scenewright/core', '@scenewright/model', 'react', './site.css']);
  expect(new Set(source.match(/\buse[A-Z]\w*/g))).toEqual(new Set(['useState']));
  expect(source).not.toMatch(/\b(ref|createRef|document|window)\b/);
});
