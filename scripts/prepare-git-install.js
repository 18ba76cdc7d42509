// `npm install git+URL` clones this repository, runs this script there, and keeps only the `files` of package.json.
// The command and all that it needs are therefore installed into standalone/. Any other install does nothing here.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, runInstalled } from './run.js';

if (process.env._PACOTE_NO_PREPARE_) {
  // npm sets it for this case alone. The install below runs this script again.
  delete process.env._PACOTE_NO_PREPARE_;
  // The user's own npm may be installing globally, or for production.
  for (const name of Object.keys(process.env))
    if (/^(npm_config_(global|prefix|location|omit|production)|NODE_ENV)$/i.test(name))
      delete process.env[name];
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  await import('./install.js');
  runInstalled('tsc', '--build', '--noCheck');

  const { packPackages, withOwnDependencies } = await import('../packages/cli/dist/create/pack-packages.js');
  const tarballs = packPackages(
    [...withOwnDependencies(join(root, 'packages/cli')).values()],
    join(root, 'dist'),
  );
  const dependencies = Object.fromEntries(
    [...tarballs].map(([name, file]) => [name, `file:../dist/${file}`]),
  );
  mkdirSync(join(root, 'standalone'));
  writeFileSync(join(root, 'standalone/package.json'), JSON.stringify({ private: true, dependencies }));
  run('npm', ['install', '--prefix', 'standalone', '--no-package-lock']);
}
