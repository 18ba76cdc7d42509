import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, listing, scenewright, write } from '../command-line.fixture.ts';

describe('import', () => {
  it('writes a story that plays, from a file saved on Windows', async () => {
    const folder = folderWith({
      'a.mmd': Buffer.from('\ufeffflowchart LR\r\n  a[Café] ---> b\r\n', 'utf16le'),
    });
    const imported = await scenewright(folder, 'import', 'a.mmd', '--out', 'new/story.tsx', '--reveal');
    expect(imported).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('a.mmd:2  warning  not-imported'),
    });
    const { code, stdout } = await scenewright(folder, 'inspect', 'new/story.tsx', '--at', '1');
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      sceneId: 'step-2',
      elements: { 'flowchart/a': { label: 'Café' }, 'flowchart/a->b': { presence: 1 } },
    });
  });

  it('replaces its own story, and one that has been edited only when forced', async () => {
    const folder = folderWith({});
    const story = join(folder, 'story.tsx');
    async function importNode(id: string, ...options: string[]) {
      write(folder, { 'a.mmd': `graph TD; ${id}` });
      const { code } = await scenewright(folder, 'import', 'a.mmd', '--out', story, ...options);
      return [code, /label="(\w+)"/.exec(readFileSync(story, 'utf8'))?.[1]];
    }
    expect(await importNode('one')).toEqual([0, 'one']);
    expect(await importNode('two')).toEqual([0, 'two']);
    appendFileSync(story, '// Mine.');
    expect(await importNode('three')).toEqual([1, 'two']);
    expect(await importNode('three', '--force')).toEqual([0, 'three']);
  });

  it('leaves a direction in which the text is too small, unless told to keep it', async () => {
    const wide = [...'abc'].map((id) => `${id}[${'W'.repeat(45)}]`).join(' --> ');
    const folder = folderWith({ 'a.mmd': `graph LR\n${wide}`, 'short.mmd': 'graph LR\na --> b --> c' });
    async function directionOf(...args: string[]) {
      const { code, stdout, stderr } = await scenewright(folder, 'import', ...args);
      return [code, /direction="(.+?)"/.exec(stdout)?.[1], stderr.includes('warning  direction-changed')];
    }
    expect(await directionOf('a.mmd')).toEqual([0, 'auto', true]);
    expect(await directionOf('a.mmd', '--keep-direction')).toEqual([0, 'left-right', false]);
    expect(await directionOf('short.mmd')).toEqual([0, 'left-right', false]);
  });

  it('writes nothing for another kind of diagram', async () => {
    const folder = folderWith({ 'a.mmd': 'pie\n"a": 1' });
    const { code, stderr } = await scenewright(folder, 'import', 'a.mmd', '--out', 'story.tsx');
    expect([code, stderr, listing(folder)]).toEqual([1, expect.stringContaining('Mermaid pie'), ['a.mmd']]);
  });
});
