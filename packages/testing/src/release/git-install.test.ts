import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { outsideFolder, root, runIn, writeFiles } from './outside.ts';

const folder = outsideFolder();

// It installs the last commit, not the working tree.
it.skipIf(!existsSync(join(root, '.git')))(
  'installs from git into an empty folder, and builds the README’s story',
  { timeout: 900_000 },
  async () => {
    const [, story] = /```tsx\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
    writeFiles(folder, { 'story.tsx': story });
    await runIn(
      folder,
      'npm',
      'install',
      '--prefix',
      '.',
      `git+${pathToFileURL(root).href.replace(/\/$/, '')}`,
    );
    expect(await runIn(folder, 'npx', '--no', 'scenewright', 'build', 'story.tsx', '--no-posters')).toMatch(
      /^Wrote \d+ files/,
    );
    expect(existsSync(join(folder, 'dist/index.html'))).toBe(true);
  },
);
