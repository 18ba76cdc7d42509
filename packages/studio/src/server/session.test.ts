import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../copy/folder.fixture.ts';
import { WorkingCopy } from '../index.ts';
import { Session } from './session.ts';

it('refuses a position of an older text, and has the preview load the new one', () => {
  const folder = folderWith({ 'a.tsx': '<A />' });
  const file = join(folder, 'a.tsx');
  const session = new Session(new WorkingCopy(folder), 'a.tsx');
  const reloaded: string[] = [];
  session.onChange = (changed) => reloaded.push(changed);
  session.served.refresh(file);
  const at = { file, line: 1, column: 1, version: session.served.versionOf(file) };
  writeFileSync(file, '<B />');
  const { error, status } = session.answer({
    type: 'apply',
    label: 'Delete',
    edits: [{ type: 'remove', at }],
  });
  expect([error, status.unsaved, reloaded]).toEqual([
    expect.stringContaining('has changed since'),
    [],
    [file],
  ]);
});

const remove = (at) => ({ type: 'remove', at });
const applying = (...edits) => ({ type: 'apply', label: 'Edit', edits });

it.each([
  ['expected object, received null', () => null],
  ['type: ', () => ({})],
  ['type: ', () => ({ type: 'format' })],
  ['label: expected string', (at) => ({ type: 'apply', edits: [remove(at)] })],
  ['edits[1].at.line: expected number', (at) => applying(remove(at), remove({ ...at, line: '1' }))],
  [
    'edits[0].props.x: expected text, a finite number',
    (at) => applying({ type: 'set', at, props: { x: [null] } }),
  ],
  ['edits[0].place: ', (at) => applying({ type: 'insert', at, place: 'under', element: { name: 'B' } })],
  [
    'edits[0].element.children[0]: ',
    (at) => applying({ type: 'insert', at, place: 'inside', element: { name: 'B', children: [1] } }),
  ],
  ['keep: ', ({ file }) => ({ type: 'resolve', file, keep: 'both' })],
  ['places: expected array', (at) => ({ type: 'describe', places: at })],
  ['at: expected object', () => ({ type: 'open' })],
])('refuses a malformed request with "%s", and keeps the edits so far (%#)', (cause, requestAt) => {
  const folder = folderWith({ 'a.tsx': '<A />' });
  const file = join(folder, 'a.tsx');
  const copy = new WorkingCopy(folder);
  const session = new Session(copy, 'a.tsx');
  session.served.refresh(file);
  const at = () => ({ file, line: 1, column: 1, version: session.served.versionOf(file) });
  session.answer({ type: 'apply', label: 'Move', edits: [{ type: 'set', at: at(), props: { x: 1 } }] });

  const { error, status } = session.answer(requestAt(at()));
  expect(error).toContain(`The studio cannot read this request (${cause}`);
  expect([copy.read(file)[file], status.undo, status.unsaved]).toEqual(['<A x={1} />', 'Move', [file]]);
});
