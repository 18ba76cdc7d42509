import fc from 'fast-check';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { EditError, WorkingCopy } from '../index.ts';
import { encodings, folderWith } from './folder.fixture.ts';
import { writeAtomically } from './text-file.ts';

const setX = (copy: WorkingCopy, x: number, file = 'a.tsx') =>
  copy.apply(`x ${x}`, [{ type: 'set', at: { file, line: 1, column: 1 }, props: { x } }]);

function opened(files: Record<string, string | Buffer> = { 'a.tsx': '<A x={0} />' }) {
  const folder = folderWith(files);
  const store = join(folderWith({}), 'deep/copy.json');
  const path = (name = 'a.tsx') => join(folder, name);
  return {
    folder,
    store,
    path,
    copy: new WorkingCopy(folder, { store }),
    disk: (name?: string) => readFileSync(path(name), 'utf8'),
  };
}

it.each(Object.entries(encodings))(
  'saves %s as it was, with its mixed line ends and its mode',
  (_, encode) => {
    const text = (x: number) => `<A x={${x}} /> // é😀\r\n// two\n// three\r`;
    const { copy, path, folder } = opened({ 'a.tsx': encode(text(0)) });
    chmodSync(path(), 0o640);
    setX(copy, 1);
    expect([readFileSync(path()), copy.unsaved]).toEqual([encode(text(0)), [path()]]);
    copy.save();
    expect([readFileSync(path()), copy.unsaved, readdirSync(folder)]).toEqual([
      encode(text(1)),
      [],
      ['a.tsx'],
    ]);
    expect(statSync(path()).mode & 0o777).toBe(0o640);
  },
);

it('refuses a file whose encoding it would have to guess', () => {
  const { copy } = opened({ 'a.tsx': Buffer.from('<A /> // é', 'latin1') });
  expect(() => setX(copy, 1)).toThrow('Save it as UTF-8');
});

it('undoes and redoes, through a save and a revert', () => {
  const { copy, disk } = opened();
  setX(copy, 1);
  copy.save();
  setX(copy, 2);
  copy.revert();
  const seen = (['undo', 'undo', 'undo', 'undo', 'redo'] as const).map(
    (way) => (copy[way](), [copy.read('a.tsx')['a.tsx'], copy.unsaved.length]),
  );
  expect(seen).toEqual([
    ['<A x={2} />', 1],
    ['<A x={1} />', 0],
    ['<A x={0} />', 1],
    ['<A x={0} />', 1],
    ['<A x={1} />', 0],
  ]);
  expect(disk()).toBe('<A x={1} />');
});

it('keeps unsaved edits in a versioned store, and leaves alone one that it cannot read', () => {
  const { copy, folder, store } = opened();
  setX(copy, 1);
  expect(JSON.parse(readFileSync(store, 'utf8'))).toMatchObject({ version: 1 });
  const later = new WorkingCopy(folder, { store });
  expect(later.read('a.tsx')).toEqual({ 'a.tsx': '<A x={1} />' });
  later.save();
  expect(existsSync(store)).toBe(false);
  for (const text of ['{ "version": 2, "files": {} }', '{ "version": 1, "files": { "a": {} } }', '{']) {
    writeFileSync(store, text);
    expect(() => new WorkingCopy(folder, { store })).toThrow('this version cannot read');
    expect(readFileSync(store, 'utf8')).toBe(text);
  }
});

it('either takes up a damaged store whole, or refuses it and changes nothing', () => {
  const { copy, folder, store, path, disk } = opened({ 'a.tsx': '<A x={0} />', 'dir.tsx/b.tsx': '' });
  setX(copy, 1);
  const good = readFileSync(store);
  const stored = JSON.parse(String(good)) as { files: object };
  const elsewhere = fc.constantFrom(
    'a.tsx',
    '',
    '\0',
    path('dir.tsx'),
    path('a.md'),
    path('../a.tsx'),
    path('new.tsx'),
  );
  const damaged = fc.oneof(
    fc.json(),
    fc
      .tuple(fc.nat(good.length), fc.nat(4), fc.uint8Array({ maxLength: 3 }))
      .map(([at, cut, bytes]) => Buffer.concat([good.subarray(0, at), bytes, good.subarray(at + cut)])),
    fc
      .tuple(
        fc.constantFrom('version', 'files', path(), 'base', 'text', 'encoding', 'name', 'bom'),
        fc.jsonValue(),
      )
      .map(([key, value]) => JSON.stringify(stored, (name, old: unknown) => (name === key ? value : old))),
    elsewhere.map((file) =>
      JSON.stringify({ ...stored, files: { [file]: Object.values(stored.files)[0] as unknown } }),
    ),
  );
  const property = fc.property(damaged, (bytes) => {
    writeFileSync(store, bytes);
    writeFileSync(path(), '<A x={0} />');
    let later: WorkingCopy;
    try {
      later = new WorkingCopy(folder, { store });
    } catch (error) {
      expect(error).toBeInstanceOf(EditError);
      expect([readFileSync(store), disk()]).toEqual([Buffer.from(bytes), '<A x={0} />']);
      return;
    }
    const texts = later.read(...later.unsaved);
    for (const file of later.conflicts) later.resolve(file, 'mine');
    later.save();
    expect(new WorkingCopy(folder).read(...Object.keys(texts))).toEqual(texts);
  });
  fc.assert(property, { seed: 9, numRuns: 400 });
});

describe('a change on disk', () => {
  it.each([
    ['mine', '<A x={1} />', 'a.disk-2.tsx', '<A theirs />'],
    ['disk', '<A theirs />', 'a.studio-1.tsx', '<A x={1} />'],
  ] as const)('stops the save, and keeping %s loses neither version', (keep, kept, aside, other) => {
    const { copy, path, disk } = opened({
      'a.tsx': '<A x={0} />',
      'b.tsx': '<B />',
      'a.disk-1.tsx': 'older',
    });
    setX(copy, 1, 'b.tsx');
    setX(copy, 1);
    writeFileSync(path(), '<A theirs />');
    expect(() => copy.save()).toThrow('has changed on disk');
    expect([disk(), disk('b.tsx'), copy.conflicts]).toEqual(['<A theirs />', '<B />', [path()]]);
    expect(copy.resolve('a.tsx', keep)).toBe(path(aside));
    expect([disk(), disk(aside), disk('a.disk-1.tsx'), copy.conflicts]).toEqual([kept, other, 'older', []]);
  });

  it('keeps its bytes, even if they are no longer text', () => {
    const { copy, path, disk } = opened();
    const latin = Buffer.from('<A /> // é', 'latin1');
    setX(copy, 1);
    writeFileSync(path(), latin);
    expect([readFileSync(copy.resolve('a.tsx', 'mine')!), disk()]).toEqual([latin, '<A x={1} />']);
  });

  it('can bring back a file that was deleted', () => {
    const { copy, path, disk } = opened();
    setX(copy, 1);
    rmSync(path());
    copy.resolve('a.tsx', 'mine');
    expect(disk()).toBe('<A x={1} />');
  });

  it('is never undone', () => {
    const { copy, path } = opened();
    setX(copy, 1);
    copy.save();
    writeFileSync(path(), '<A theirs />');
    expect(() => copy.undo()).toThrow('changed outside the studio');
    expect(copy.read('a.tsx')).toEqual({ 'a.tsx': '<A theirs />' });
  });
});

it('edits only source files inside its folder, with links resolved', () => {
  const outer = folderWith({
    'out.tsx': '<A />',
    'in/a.tsx': '<A />',
    'in/a.md': '<A />',
    'in/node_modules/a.tsx': '<A />',
  });
  symlinkSync(join(outer, 'out.tsx'), join(outer, 'in/leaves.tsx'));
  symlinkSync(outer, join(outer, 'in/up'));
  symlinkSync('a.tsx', join(outer, 'in/stays.tsx'));
  const copy = new WorkingCopy(join(outer, 'in'));
  for (const file of ['../out.tsx', 'leaves.tsx', 'up/out.tsx', 'a.md', 'node_modules/a.tsx', 'new.tsx']) {
    expect(() => setX(copy, 1, file)).toThrow('is not a source file in');
  }
  setX(copy, 1, 'stays.tsx');
  copy.save();
  expect([
    readFileSync(join(outer, 'in/a.tsx'), 'utf8'),
    lstatSync(join(outer, 'in/stays.tsx')).isSymbolicLink(),
  ]).toEqual(['<A x={1} />', true]);

  setX(copy, 2);
  rmSync(join(outer, 'in/a.tsx'));
  symlinkSync(join(outer, 'out.tsx'), join(outer, 'in/a.tsx'));
  expect(() => copy.save()).toThrow();
  expect(() => copy.resolve('a.tsx', 'mine')).toThrow('is not a source file in');
  expect(readFileSync(join(outer, 'out.tsx'), 'utf8')).toBe('<A />');
});

it('writes no file if one cannot be written', () => {
  const { folder, path, disk } = opened();
  const files = new Map([path(), path('gone/b.tsx')].map((file) => [file, Buffer.from('new')]));
  expect(() => writeAtomically(files)).toThrow('ENOENT');
  expect([disk(), readdirSync(folder)]).toEqual(['<A x={0} />', ['a.tsx']]);
});
