// `npm run release -- --dry-run` packs, and prints what `npm run release -- --publish` would run.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, root, run } from './run.js';

function stop(message, code = 1) {
  console.error(message);
  process.exit(code);
}

const [mode, ...extra] = process.argv.slice(2);
if (!['--dry-run', '--publish'].includes(mode) || extra.length > 0)
  stop('Usage: npm run release -- --dry-run | --publish', 2);

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const { version } = manifestOf('.');
const tag = `v${version}`;
const packages = readdirSync(join(root, 'packages'))
  .map((name) => manifestOf(join('packages', name)))
  .filter((manifest) => !manifest.private);

const problems = [
  ...packages
    .filter((one) => one.version !== version)
    .map((one) => `${one.name} has version ${one.version}, not ${version}.`),
  ...git('status', '--porcelain').map((line) => `${line.slice(3)} is not committed.`),
  ...git('tag', '--list', tag).map(
    () => `${tag} is released already. Raise the version in every package.json.`,
  ),
];
if (problems.length > 0) stop(problems.join('\n'));

/** Each package after those that it needs, so that none is ever on the registry without them. */
const ordered = new Set();
function add(manifest) {
  packages.filter(({ name }) => manifest.dependencies?.[name]).forEach(add);
  ordered.add(manifest);
}
packages.forEach(add);

function step(command, ...args) {
  console.log(`${mode === '--publish' ? 'Running' : 'Would run'}: ${[command, ...args].join(' ')}`);
  if (mode === '--publish') run(command, args);
}

step('bash', '.ci/run');
run('node', ['scripts/pack.js']);
for (const { name } of ordered)
  step('npm', 'publish', `./dist/${name.slice(1).replace('/', '-')}-${version}.tgz`, '--access', 'public');
step('git', 'tag', tag);
