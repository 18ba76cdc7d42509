// Runs the tests nearest to a change for about two minutes: `npm run test:quick -- [--since COMMIT] [--list]`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { affectedTests } from './affected-tests.js';
import { findChrome } from './find-chrome.js';
import { git, root, runInstalled } from './run.js';

/** No test file is started after this, and those that are running finish. */
const LAST_START_MS = 90_000;
const FILES_AT_ONCE = 2;

/** Each takes minutes by itself, so it runs only when it is what changed. */
const SLOW = /\/release\/(git-)?install\.test|\/faults\/|\/gallery\.test/;

const { since, list } = parseArgs({
  options: { since: { type: 'string', default: 'HEAD' }, list: { type: 'boolean' } },
}).values;

const untracked = git('ls-files', '--others', '--exclude-standard');
const changed = [...git('diff', '--name-only', '--no-renames', since, '--'), ...untracked];
const sources = [...git('ls-files'), ...untracked].filter(
  (file) => /\.[jt]sx?$|package\.json$/.test(file) && existsSync(join(root, file)),
);
const affected = affectedTests(
  changed,
  new Map(sources.map((file) => [file, readFileSync(join(root, file), 'utf8')])),
);
const slow = affected.filter(({ file }) => SLOW.test(file) && !changed.includes(file));
const waiting = affected.filter((test) => !slow.includes(test));
console.log(
  `${changed.length} files differ from ${since}, and ${affected.length} test files depend on them.`,
);

if (list) {
  for (const { file } of waiting) console.log(file);
  process.exit(0);
}

// For the command, which the tests of its exporters run.
process.env.CHROME_PATH = (await findChrome()) ?? '';
let isBuilt = false;
while (waiting.length > 0 && performance.now() < LAST_START_MS) {
  const batch = waiting.splice(0, FILES_AT_ONCE);
  if (!isBuilt && batch.some(({ needsBuild }) => needsBuild)) {
    runInstalled('tsc', '--build');
    isBuilt = true;
  }
  runInstalled('vitest', 'run', ...batch.map(({ file }) => file));
}

const left = [...waiting, ...slow].map(({ file }) => `\n  ${file}`).join('');
if (left) console.log(`These are affected too, and are left to \`npm test\`:${left}`);
console.log(
  'Only `npm test` checks the effect of a change to docs, data files, configuration or dependencies.',
);
