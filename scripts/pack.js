import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runInstalled } from './run.js';

const folders = readdirSync(join(root, 'packages'))
  .filter((name) => name !== 'testing')
  .map((name) => join(root, 'packages', name));

// The compiler never deletes the output of a source file that has gone.
for (const folder of folders) rmSync(join(folder, 'dist'), { recursive: true, force: true });
runInstalled('tsc', '--build');

const { packPackages } = await import('../packages/cli/dist/create/pack-packages.js');
for (const file of packPackages(folders, join(root, 'dist')).values()) console.log(join('dist', file));
