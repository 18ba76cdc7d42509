import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, listing, write } from '../command-line.fixture.ts';
import { writeSite } from './write-site.ts';

const RECORD = '.scenewright-files.json';
const site = (files: Record<string, string>) =>
  new Map(Object.entries(files).map(([name, contents]) => [name, { contents }]));

describe('writing a site', () => {
  it("removes the last build's files, and nobody else's", () => {
    const out = folderWith({ CNAME: 'mine', 'assets/mine.js': 'mine', 'logo.svg': 'same' });
    writeSite(
      out,
      site({ 'index.html': 'one', 'assets/a.js': '', 'old/deep/b.png': '', 'logo.svg': 'same' }),
    );
    writeSite(out, site({ 'index.html': 'two', 'assets/c.js': '' }));
    expect(listing(out)).toEqual([
      RECORD,
      'CNAME',
      'assets',
      join('assets', 'c.js'),
      join('assets', 'mine.js'),
      'index.html',
      'logo.svg',
    ]);
    expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('two');
  });

  it('leaves the last site whole when writing fails half way, and clears up after one that was killed', () => {
    const out = folderWith({});
    writeSite(out, site({ 'index.html': 'one', 'assets/a.js': 'a', 'logo.svg': 'old', docs: 'a file' }));
    const contents = () =>
      listing(out).map((name) => [name, name === 'assets' || readFileSync(join(out, name), 'utf8')]);
    const before = contents();
    const next = site({ 'index.html': 'two', 'logo.svg': 'new', 'docs/b.js': 'b' });
    expect(() => writeSite(out, new Map([...next, ['film.mp4', { copyOf: join(out, 'gone') }]]))).toThrow(
      'ENOENT',
    );
    expect(contents()).toEqual(before);

    write(out, { '.scenewright-drafts/site/half.js': '' });
    writeSite(out, next);
    expect(listing(out)).toEqual([RECORD, 'docs', join('docs', 'b.js'), 'index.html', 'logo.svg']);
  });

  it("refuses to overwrite somebody else's file, and then writes nothing", () => {
    const out = folderWith({ 'index.html': 'mine' });
    expect(() => writeSite(out, site({ 'a.js': '', 'index.html': 'ours' }))).toThrow(
      /index\.html is not from an earlier build/,
    );
    expect([listing(out), readFileSync(join(out, 'index.html'), 'utf8')]).toEqual([['index.html'], 'mine']);
  });

  it('stays inside the folder whatever its record says, and refuses a record that it cannot read', () => {
    const folder = folderWith({
      'keep.txt': '',
      [`out/${RECORD}`]: '{ "version": 1, "files": ["../keep.txt"] }',
    });
    writeSite(join(folder, 'out'), site({ 'index.html': '' }));
    expect(existsSync(join(folder, 'keep.txt'))).toBe(true);
    for (const damaged of [
      '{ "version": 2, "files": [] }',
      '{ "version": 1, "files": [7] }',
      '{ "version": 1 }',
      '{ "vers',
      'null',
    ]) {
      write(folder, { [`out/${RECORD}`]: damaged });
      expect(() => writeSite(join(folder, 'out'), site({})), damaged).toThrow('that this version can read');
    }
    expect(listing(join(folder, 'out'))).toEqual([RECORD, 'index.html']);
  });
});
