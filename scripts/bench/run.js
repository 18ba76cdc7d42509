// A benchmark is a file NAME.bench.js in this folder. It exports `title(size)`, perhaps `sizes`, and by default an
// async function of a `WorkloadRun` and a size, which fills in the run's sheet.
import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { formatBudgets, formatWorkload } from './harness/report.js';

const SUFFIX = '.bench.js';
const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

function refuse(problem) {
  console.error(`${problem}

Usage: pnpm bench [NAME[:SIZE]...] [--json] [--quick] [--pictures DIR]
  NAME        ${names.join(', ')}
  --json      print data, not Markdown
  --quick     a quarter of the rounds, and of the warm-up: too few to quote
  --pictures  keep the screenshots that are compared`);
  process.exit(2);
}

function readArguments() {
  const options = { json: { type: 'boolean' }, quick: { type: 'boolean' }, pictures: { type: 'string' } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

async function workloadsOf(request) {
  const [, name, size] = /^([\w-]+)(?::([1-9]\d*))?$/.exec(request) ?? [];
  if (!names.includes(name)) refuse(`There is no workload called "${request}".`);
  const benchmark = await import(`./${name}${SUFFIX}`);
  if (size && !benchmark.sizes) refuse(`"${name}" has only one size.`);
  const sizes = size ? [Number(size)] : (benchmark.sizes ?? [undefined]);
  return sizes.map((size) => ({ workload: size ? `${name}:${size}` : name, benchmark, size }));
}

const { values: settings, positionals } = readArguments();
process.env.NODE_ENV = 'production';
register('./source-hooks.js', import.meta.url);
const { WorkloadRun } = await import('./harness/workload-run.js');
const workloads = (await Promise.all((positionals.length > 0 ? positionals : names).map(workloadsOf))).flat();

const print = (markdown) => settings.json || console.log(`${markdown}\n`);
const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)} at the start`;
print(`Medians, with their quartiles in brackets. ${machine}.`);

const results = [];
for (const { workload, benchmark, size } of workloads) {
  const run = new WorkloadRun({ workload, ...settings });
  const began = performance.now();
  let error;
  try {
    await benchmark.default(run, size);
  } catch (cause) {
    console.error(cause);
    error = cause.message.split('\n')[0];
  } finally {
    await run.close();
  }
  const seconds = Math.round((performance.now() - began) / 1000);
  console.error(`${workload} took ${seconds} s\n`);
  results.push({ workload, title: benchmark.title(size), seconds, ...run.sheet.summarize(), error });
  print(formatWorkload(results.at(-1)));
}

print(formatBudgets(results));
if (settings.json)
  console.log(JSON.stringify({ version: 2, machine, quick: settings.quick, results }, null, 2));
const isMissed = ({ checks }) => checks.some(({ met }) => met === false);
process.exitCode = results.some(({ error, measures }) => error || measures.some(isMissed)) ? 1 : 0;
