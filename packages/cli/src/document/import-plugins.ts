import { describeError } from '@scenewright/compiler';
import type { Libraries } from '@scenewright/document/tooling';
import { dirname } from 'node:path';
import { runnerImport } from 'vite';
import { InputError } from '../command.ts';
import { findInstalledPlugins } from '../story/installed-plugins.ts';

/** The plugins that the project round a file has installed, besides ours. */
export const otherPluginsOf = (file: string): string[] =>
  findInstalledPlugins({ story: file, libraries: [] })
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('@scenewright/'));

/** What those plugins export, or only the `wanted` among them. A document cannot have any other package imported. */
export async function importPlugins(file: string, wanted?: readonly string[]): Promise<Libraries> {
  const names = otherPluginsOf(file).filter((name) => wanted?.includes(name) ?? true);
  const config = { configFile: false, root: dirname(file), logLevel: 'silent' } as const;
  async function load(name: string): Promise<[string, object]> {
    try {
      return [name, (await runnerImport<object>(name, config)).module];
    } catch (cause) {
      throw new InputError(`The plugin "${name}" could not be loaded: ${describeError(cause)}`, { cause });
    }
  }
  return Object.fromEntries(await Promise.all(names.map(load)));
}
