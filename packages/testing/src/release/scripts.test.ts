import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { affectedTests } from '../../../../scripts/affected-tests.js';
import { isSupportedNode, NODE_RANGE } from '../../../../scripts/node-range.js';
import { outsideFolder, releasedPackages, root, runIn, writeFiles } from './outside.ts';

const outside = outsideFolder();

it('supports one range of Node everywhere', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.0', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter(isSupportedNode)).toEqual(['20.19.0', '22.12.0', '24.0.0']);
  for (const folder of [root, ...releasedPackages])
    expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).engines.node, folder).toBe(
      NODE_RANGE,
    );
});

describe('the tests affected by a change', () => {
  const texts = new Map(
    Object.entries({
      'packages/core/package.json': '{ "exports": { ".": { "scenewright-source": "./src/index.ts" } } }',
      'packages/core/src/index.ts': `export * from './box.ts';`,
      'packages/core/src/box.ts': '',
      'packages/core/src/draw.fixture.tsx': `import { Box } from './index.ts';`,
      'packages/core/src/draw.test.ts': `useFixtures(new URL('./draw.fixture.tsx', import.meta.url));`,
      'packages/core/src/ease.test.ts': `import './ease.ts';`,
      'packages/cli/src/commands/build.ts': `import '@scenewright/core';`,
      'packages/cli/src/run.fixture.ts': `join(import.meta.dirname, '../bin/scenewright.js');`,
      'packages/cli/src/site.test.ts': `import './run.fixture.ts';`,
    }),
  );

  it('are found through fixtures, package names and the built command, nearest first', () => {
    expect(affectedTests(['packages/core/src/box.ts'], texts)).toEqual([
      { file: 'packages/core/src/draw.test.ts', needsBuild: false },
      { file: 'packages/cli/src/site.test.ts', needsBuild: true },
    ]);
  });

  it('include those of a deleted file, and never a deleted test', () => {
    expect(affectedTests(['packages/core/src/ease.ts', 'packages/core/src/gone.test.ts'], texts)).toEqual([
      { file: 'packages/core/src/ease.test.ts', needsBuild: false },
    ]);
  });
});

describe('a dry run of the release', () => {
  /** A repository of two packages. Packing is left to `tarballs.test.ts`, as it rebuilds what other tests are running. */
  async function repository(name) {
    const folder = join(outside, name);
    const manifest = (fields) => JSON.stringify({ version: '1.2.3', type: 'module', ...fields });
    writeFiles(folder, {
      'package.json': manifest({}),
      'packages/a/package.json': manifest({ name: '@x/a', dependencies: { '@x/b': 'workspace:*' } }),
      'packages/b/package.json': manifest({ name: '@x/b' }),
      'packages/c/package.json': manifest({ name: '@x/c', private: true }),
      '.ci/run': 'touch checked',
      'scripts/pack.js': 'console.log("Packed")',
    });
    for (const file of ['scripts/release.js', 'scripts/run.js']) cpSync(join(root, file), join(folder, file));
    const git = (...args) =>
      runIn(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--message', 'Start');
    return { folder, git, dryRun: () => runIn(folder, process.execPath, 'scripts/release.js', '--dry-run') };
  }

  it('packs, and only says what it would publish, dependencies first', async () => {
    const { folder, git, dryRun } = await repository('ready');
    expect((await dryRun()).trim().split('\n')).toEqual([
      'Would run: bash .ci/run',
      'Packed',
      'Would run: npm publish ./dist/x-b-1.2.3.tgz --access public',
      'Would run: npm publish ./dist/x-a-1.2.3.tgz --access public',
      'Would run: git tag v1.2.3',
    ]);
    expect([await git('tag'), existsSync(join(folder, 'checked'))]).toEqual(['', false]);
  });

  it('refuses mixed versions, uncommitted work and a version that is tagged', async () => {
    const { folder, git, dryRun } = await repository('unready');
    await git('tag', 'v1.2.3');
    writeFiles(folder, { 'packages/b/package.json': '{ "name": "@x/b", "version": "1.0.0" }' });
    await expect(dryRun()).rejects.toThrow(
      '@x/b has version 1.0.0, not 1.2.3.\npackages/b/package.json is not committed.\nv1.2.3 is released already.',
    );
  });
});
