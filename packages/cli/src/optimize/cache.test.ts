import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { folderWith } from '../command-line.fixture.ts';
import { openCache, type CacheKey } from './cache.ts';

function setUp(folder = folderWith({})) {
  const make = vi.fn(() => Promise.resolve(Buffer.from('made')));
  const get = async (...key: CacheKey) => Buffer.from(await openCache(folder).get(key, make)).toString();
  const entries = () => readdirSync(folder).map((name) => join(folder, name));
  return { make, get, entries };
}

it('makes a result once for the same content, and again for other content', async () => {
  const { make, get } = setUp();
  expect([await get('ab', 'c'), await get(Buffer.from('ab'), 'c')]).toEqual(['made', 'made']);
  expect(make).toHaveBeenCalledTimes(1);
  await get('a', 'bc');
  expect(make).toHaveBeenCalledTimes(2);
});

it.each<[string, (entry: Buffer) => Uint8Array]>([
  ['emptied', () => new Uint8Array()],
  ['cut short', (entry) => entry.subarray(0, -1)],
  ['altered', (entry) => entry.fill('x', entry.length - 1)],
])('rebuilds an entry that was %s', async (_, damage) => {
  const { make, get, entries } = setUp();
  await get('a');
  writeFileSync(entries()[0]!, damage(readFileSync(entries()[0]!)));
  expect([await get('a'), await get('a')]).toEqual(['made', 'made']);
  expect(make).toHaveBeenCalledTimes(2);
});

it('still answers where it cannot write', async () => {
  const { get } = setUp(join(folderWith({ taken: 'a file' }), 'taken'));
  expect(await get('a')).toBe('made');
});

it('removes its own entries after a month unused, and no other file', async () => {
  const { get, entries } = setUp(folderWith({ 'notes.txt': 'mine' }));
  await get('a');
  const [old, notes] = entries();
  for (const file of entries()) utimesSync(file, 0, 0);
  await get('b');
  expect(entries()).toContain(notes);
  expect(entries()).not.toContain(old);
});
