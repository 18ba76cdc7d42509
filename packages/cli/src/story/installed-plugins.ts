import { describeError } from '@scenewright/compiler';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { z } from 'zod';
import { InputError } from '../command.ts';
import { findPackage } from './libraries.ts';
import type { Project } from './project.ts';

/** A package whose manifest has `"scenewright": { "plugin": "starPlugin" }`. */
interface InstalledPlugin {
  readonly name: string;
  readonly folder: string;
  /** The export that returns the plugin. */
  readonly exportName: string;
}

const manifestSchema = z.object({
  dependencies: z.looseObject({}).nullish(),
  devDependencies: z.looseObject({}).nullish(),
  scenewright: z.object({ plugin: z.string('must be the name of an export').optional() }).optional(),
});

function readManifest(folder: string): z.infer<typeof manifestSchema> {
  const file = join(folder, 'package.json');
  try {
    // Node, too, reads a manifest that starts with a byte order mark.
    return manifestSchema.parse(JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')));
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : describeError(cause);
    throw new InputError(`${file} could not be read: ${reason}`, { cause });
  }
}

/** What the nearest package.json at or above a folder depends on. */
function dependenciesAt(folder: string): string[] {
  if (!existsSync(join(folder, 'package.json')))
    return dirname(folder) === folder ? [] : dependenciesAt(dirname(folder));
  const { dependencies, devDependencies } = readManifest(folder);
  return Object.keys({ ...dependencies, ...devDependencies });
}

/** The plugins that a story could import: those that come with the command, and its own project's. */
export function findInstalledPlugins({
  story,
  libraries,
}: Pick<Project, 'story' | 'libraries'>): InstalledPlugin[] {
  const home = dirname(story);
  const folders = new Map([
    ...dependenciesAt(home).map((name) => [name, findPackage(name, home)] as const),
    ...libraries.map(({ name, folder }) => [name, folder] as const),
  ]);
  return [...folders].flatMap(([name, folder]) => {
    const exportName = folder && readManifest(folder).scenewright?.plugin;
    return folder && exportName ? [{ name, folder, exportName }] : [];
  });
}

const MODULE = 'installed-plugins.js';

/** Has the story's page tell the studio above it of each installed plugin, so that "+" offers those not yet used. */
export function offerInstalledPlugins(project: Project): Plugin {
  const offers = findInstalledPlugins(project).map(({ name, folder, exportName }) => {
    const link = join(project.root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(folder, link, 'junction');
    const [from, key] = [name, exportName].map((text) => JSON.stringify(text));
    return `{ name: ${from}, load: async () => (await import(${from}))[${key}]() }`;
  });
  project.write(
    MODULE,
    `frameElement?.dispatchEvent(new CustomEvent('installed-plugins', { detail: [${offers.join(', ')}] }));`,
  );
  return {
    name: 'scenewright:installed-plugins',
    // Vite would otherwise find their dependencies late, and reload the page.
    config: () => ({ optimizeDeps: { entries: ['index.html', MODULE] } }),
    transformIndexHtml: () => [
      { tag: 'script', attrs: { type: 'module', src: `/${MODULE}` }, injectTo: 'body' },
    ],
  };
}
