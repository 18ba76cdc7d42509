import { constants, copyFileSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { InputError } from '../command.ts';
import { shortPath } from '../report.ts';

/**
 * Moves finished drafts, given by their destinations, into place. All are copied beside their destinations before
 * the first is renamed, so a full disk changes nothing. It is synchronous, so no signal is answered half way.
 */
export function publish(drafts: ReadonlyMap<string, string>): void {
  const moves = [...drafts].map(([file, draft]) => ({
    file,
    draft,
    copy: join(dirname(file), `.${randomUUID()}`),
  }));
  const blocked = moves.find(({ file }) => statSync(file, { throwIfNoEntry: false })?.isDirectory());
  if (blocked)
    throw new InputError(`${shortPath(blocked.file)} is a folder. Move it, or give --out another place.`);
  try {
    for (const { file, draft, copy } of moves) {
      mkdirSync(dirname(file), { recursive: true });
      copyFileSync(draft, copy, constants.COPYFILE_EXCL);
    }
    // Renaming replaces a link, where writing would follow it out of the folder.
    for (const { file, copy } of moves) renameSync(copy, file);
  } finally {
    for (const { copy } of moves) rmSync(copy, { force: true });
  }
}
