import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../command.ts';
import { readPackageJson } from '../package-json.ts';
import { findPackage } from '../story/libraries.ts';

/** The folders of a package and of all of ours that it needs, by name. */
export function withOwnDependencies(folder: string, found = new Map<string, string>()): Map<string, string> {
  const { name, dependencies = {} } = readPackageJson(folder);
  found.set(name, folder);
  for (const needed of Object.keys(dependencies)) {
    if (needed.startsWith('@scenewright/') && !found.has(needed))
      withOwnDependencies(findPackage(needed, folder)!, found);
  }
  return found;
}

/** What only means something inside the workspace. */
const WORKSPACE_KEYS = new Set(['scenewright-source', 'devDependencies', 'scripts']);

/** Copies what a package publishes, with its package.json as a registry would serve it. */
function copyPublishedFiles(folder: string, into: string): void {
  const packageJson = readPackageJson(folder);
  const filter = (path: string) => basename(path) !== '.tsbuildinfo';
  for (const entry of packageJson.files)
    cpSync(join(folder, entry), join(into, entry), { recursive: true, filter });
  const licence = [join(folder, 'LICENSE'), join(folder, '../../LICENSE')].find(existsSync);
  if (licence) cpSync(licence, join(into, 'LICENSE'));
  // All our packages have one version.
  const published = (key: string, value: unknown) =>
    WORKSPACE_KEYS.has(key) ? undefined : value === 'workspace:*' ? packageJson.version : value;
  writeFileSync(join(into, 'package.json'), `${JSON.stringify(packageJson, published, 2)}\n`);
}

/** Writes a tarball of each built or installed package into `destination`. Returns the files' names by package. */
export function packPackages(folders: readonly string[], destination: string): Map<string, string> {
  const staging = mkdtempSync(join(tmpdir(), 'scenewright-pack-'));
  try {
    folders.forEach((folder, index) => copyPublishedFiles(folder, join(staging, String(index))));
    // npm is a batch file on Windows, which needs a shell; so no argument holds a path that could need quoting.
    const args = ['pack', '--ignore-scripts', '--loglevel=error', ...folders.map((_, index) => `./${index}`)];
    const { status, error, stderr } = spawnSync('npm', args, {
      cwd: staging,
      encoding: 'utf8',
      shell: process.platform === 'win32',
    });
    if (status !== 0) throw new InputError(`npm could not pack Scenewright: ${error?.message ?? stderr}`);
    mkdirSync(destination, { recursive: true });
    return new Map(
      folders.map(readPackageJson).map(({ name, version }) => {
        const file = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
        cpSync(join(staging, file), join(destination, file));
        return [name, file];
      }),
    );
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
