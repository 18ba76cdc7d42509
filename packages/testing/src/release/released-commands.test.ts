import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root, runIn } from './outside.ts';
import commands from './released/commands.json' with { type: 'json' };

const scenewright = (...args) =>
  runIn(root, process.execPath, join(root, 'packages/cli/bin/scenewright.js'), ...args);

// The help is printed from the same declaration that the command line is parsed by.
it.each(Object.entries(commands))(
  'keeps the command %s, with its flags, choices and defaults',
  async (name, flags) => {
    const help = await scenewright(name, '--help');
    const [usage] = help.split('\n\n');
    for (const [flag, { takesValue, choices = [], default: fallback }] of Object.entries(flags)) {
      const row = new RegExp(`^ {2}--${flag}( \\S+)? {2}.*`, 'm').exec(help);
      expect(row, `--${flag}`).not.toBeNull();
      expect(row[1] !== undefined, `whether --${flag} takes a value`).toBe(takesValue);
      const offered = /One of: ([^.]*)/.exec(row[0])?.[1].split(', ');
      if (offered) expect(choices).not.toEqual([]);
      expect(offered ?? choices).toEqual(expect.arrayContaining(choices));
      if (fallback) expect(row[0]).toContain(`Default: ${fallback}.`);
    }
    const required = [...usage.matchAll(/ --([\w-]+)/g)].map(([, flag]) => flag);
    expect(required.filter((flag) => !flags[flag]?.required)).toEqual([]);
  },
);

it.each([
  ['--version', /^\d+\.\d+\.\d+/],
  ['-v', /^\d+\.\d+\.\d+/],
  ['inspect -h', /^Usage: scenewright inspect/],
  ['help inspect', /^Usage: scenewright inspect/],
])('keeps `scenewright %s`', async (line, printed) => {
  expect(await scenewright(...line.split(' '))).toMatch(printed);
});
