// pnpm bench [NAME...] [--json]
//
// A benchmark is a file NAME.bench.js in this folder. Its default export is an async function that returns a list
// of `Comparison`s (see report.js). It runs in a process of its own, in production mode, and may import the
// workspace's TypeScript source. measure.js and in-browser.js hold what benchmarks share.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatResult, summarize } from './report.js';

const SUFFIX = '.bench.js';

async function runAlone(name) {
  const child = fork(join(import.meta.dirname, 'worker.js'), [join(import.meta.dirname, name + SUFFIX)], {
    execArgv: ['--expose-gc'],
    env: { ...process.env, NODE_ENV: 'production' },
    // Whatever a benchmark prints goes to stderr, so that stdout stays JSON.
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  let comparisons;
  child.on('message', (message) => (comparisons = message));
  await once(child, 'close');
  return comparisons?.map((comparison) => ({ benchmark: name, ...summarize(comparison) }));
}

const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const { values, positionals } = parseArgs({ allowPositionals: true, strict: false });
if (
  positionals.some((name) => !known.includes(name)) ||
  Object.keys(values).some((name) => name !== 'json')
) {
  console.error(`Usage: pnpm bench [NAME...] [--json]\nBenchmarks: ${known.join(', ')}`);
  process.exit(2);
}

const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;
const results = [];
const failed = [];
if (!values.json) console.log(machine);
for (const name of positionals.length > 0 ? positionals : known) {
  const own = await runAlone(name);
  if (!own) failed.push(name);
  results.push(...(own ?? []));
  if (!values.json) own?.forEach((result) => console.log(`\n${formatResult(result)}`));
}
if (values.json) console.log(JSON.stringify({ version: 1, machine, results, failed }, null, 2));
if (failed.length > 0) console.error(`\nDid not finish: ${failed.join(', ')}`);
const missed = results.some(({ ratios }) => ratios.some(({ met }) => met === false));
process.exitCode = failed.length > 0 || missed ? 1 : 0;
