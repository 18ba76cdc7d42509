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
