import { damaged } from '@scenewright/testing';
import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, write } from './command-line.fixture.ts';
import { InputError, UsageError } from './command.ts';
import exportCommand from './commands/export.ts';
import { readExportOptions } from './export/export-options.ts';
import { fileNamesFor } from './file-names.ts';
import { parseArguments } from './parse-arguments.ts';
import { readText } from './read-text.ts';
import { SourceError } from './report.ts';
import { pageHtml } from './site/page-html.ts';
import { relocate } from './site/static-page.ts';
import { writeSite } from './site/write-site.ts';

const SEEDED = { seed: 8, numRuns: 1500 };

/** What `read` returns, or `undefined` if it refuses with that kind of error. Any other fails the test. */
function unlessRefused<Result>(Refusal: new (...args: never[]) => Error, read: () => Result) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

it('reads any command line as options that can be exported with, or as a usage error', () => {
  const lines = damaged([
    'a.tsx --format mp4 --out a.mp4 --size 640x360 --scale 1.5 --fps 24 --duration 2.5 --frames 10:20',
    'a.tsx --format=png --out=out --size=39x84 --scale=0.05 --steps --timeout=5',
  ]).filter((line) => !line.includes('\0'));
  const reads = (line: string) => {
    const read = unlessRefused(UsageError, () =>
      readExportOptions(parseArguments(exportCommand, line.split(' ')).options),
    );
    if (!read) return;
    const { size = { width: 1280, height: 720 }, scale, fps, duration = 1, range, timeout } = read;
    for (const side of [size.width, size.height])
      expect(side * scale).toSatisfy((pixels) => pixels >= 1 && pixels <= 8192);
    for (const amount of [fps, duration, timeout, range.to - range.from]) expect(amount).toBeGreaterThan(0);
  };
  fc.assert(fc.property(lines, reads), { ...SEEDED, numRuns: 5000 });
});

it('gives any ids different file names, none of which leaves the folder', () => {
  const names = (ids: string[]) => {
    const files = fileNamesFor(ids);
    expect(new Set(files.map((name) => name.toLowerCase())).size).toBe(ids.length);
    for (const name of files) expect(name).toMatch(/^(?!con$|\.)[^/\\\0"<]+$/i);
  };
  fc.assert(fc.property(fc.array(damaged(['intro', '../Intro', 'con', 'intro-2'])), names), SEEDED);
});

it('reads any bytes as text with no replacement character, or names the line that it cannot', () => {
  const folder = folderWith({});
  const reads = (text: string, encoding: BufferEncoding, cut: number) => {
    write(folder, {
      file: Buffer.from(text.toWellFormed().replaceAll('\ufffd', ''), encoding).subarray(cut),
    });
    expect(unlessRefused(SourceError, () => readText(join(folder, 'file'))) ?? '').not.toMatch(/[\r\ufffd]/);
  };
  const encodings = fc.constantFrom('utf8', 'utf16le', 'latin1');
  fc.assert(fc.property(damaged(['\ufeffcafé\r\n世界\r']), encodings, fc.nat(1), reads), {
    ...SEEDED,
    numRuns: 300,
  });
});

it('touches no file of the user’s, whatever has happened to the record of the last build', () => {
  const records = damaged(['{"version":1,"files":["assets/old.js","../outside.txt"]}']);
  const folder = folderWith({ 'outside.txt': 'mine', 'out/mine.txt': 'mine' });
  const builds = (record: string) => {
    write(folder, { 'out/.scenewright-files.json': record, 'out/assets/old.js': '' });
    unlessRefused(InputError, () =>
      writeSite(join(folder, 'out'), new Map([['index.html', { contents: '' }]])),
    );
    for (const name of ['outside.txt', 'out/mine.txt'])
      expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
  };
  fc.assert(fc.property(records, builds), { ...SEEDED, numRuns: 400 });
});

it('keeps any title, description or moved URL as text in a page', () => {
  const keeps = (text: string) => {
    const pageWith = (text: string) => pageHtml({ title: text, description: text, lang: text }, '');
    const skeleton = (html: string) => html.replace(/[^<>"]/g, '');
    expect(skeleton(pageWith(text))).toBe(skeleton(pageWith('plain')));
    expect(decodeHTML(/<title>(.*)<\/title>/s.exec(pageWith(text))![1]!)).toBe(text);
    expect(skeleton(relocate('<img src="/a" style="background:url(/b)">', () => text))).toBe('<"""">');
  };
  fc.assert(
    fc.property(damaged(['</title><img src="x" onerror=a>', 'a &amp; b']).filter(Boolean), keeps),
    SEEDED,
  );
});
