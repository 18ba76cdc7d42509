import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { BIN, folderWith, scenewright } from './command-line.fixture.ts';
import { run } from './main.ts';

afterEach(() => vi.restoreAllMocks());

async function runHere(...args: string[]) {
  const log = vi
    .spyOn(console, 'log')
    .mockClear()
    .mockImplementation(() => {});
  const error = vi
    .spyOn(console, 'error')
    .mockClear()
    .mockImplementation(() => {});
  const code = await run(args);
  return { code, stdout: log.mock.calls.join('\n'), stderr: error.mock.calls.join('\n') };
}

describe('the command line', () => {
  const folder = folderWith({ 'story.tsx': '' });
  const story = join(folder, 'story.tsx');

  it('has help for itself and for every command in the folder', async () => {
    const files = readdirSync(join(import.meta.dirname, 'commands')).filter((file) => /^\w+\.ts$/.test(file));
    const names = files.map((file) => file.replace('.ts', ''));
    expect(names).toEqual(expect.arrayContaining(['build', 'check', 'dev', 'inspect']));
    const overview = await runHere('--help');
    expect(overview.code).toBe(0);
    for (const name of names) {
      expect(overview.stdout).toContain(`\n  ${name} `);
      expect(await runHere(name, '--help')).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(`Usage: scenewright ${name} `),
      });
    }
    expect((await runHere('help', 'build')).stdout).toMatch(/--out DIR +The folder.*Default: dist\./);
  });

  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8'));
    expect(await scenewright(folder, '--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each([
    [[], 'Usage: scenewright COMMAND'],
    [['biuld'], 'Did you mean "build"?'],
    [['check'], 'STORY is missing'],
    [['check', story, '--jsno'], 'Did you mean "--json"?'],
    [['check', story, '--json=no'], '--json takes no value'],
    [['check', 'my', 'story.tsx'], 'Quote a path that has spaces'],
    [['check', join(folder, 'stroy.tsx')], 'Did you mean "story.tsx"?'],
    [['check', folder], 'is a folder'],
    [['build', story, '--out', '--title', 'x'], '--out needs a value'],
    [['build', story, '--out', story], 'is a file'],
    [['build', story, '--out', join(folder, 'public/site')], '--out is in public/'],
    [['inspect', story, '--at', '50'], 'a number from 0 to 1, got "50"'],
    [['inspect', story, '--size', '720p'], 'such as 1280x720'],
    [['dev', story, '--port', 'http'], '--port expected a number'],
  ])('exits with 2 for a wrong command line (%#)', async (args, message) => {
    expect(await runHere(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('says how to build it when it has not been built', () => {
    const unbuilt = folderWith({ 'bin/scenewright.mjs': readFileSync(BIN) });
    const { status, stderr } = spawnSync(process.execPath, [join(unbuilt, 'bin/scenewright.mjs')]);
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('npm run build')]);
  });
});
