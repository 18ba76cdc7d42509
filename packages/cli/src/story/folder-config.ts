import { describeError } from '@scenewright/compiler';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import loadPostcssConfig from 'postcss-load-config';
import { normalizePath, type CSSOptions, type Plugin, type PluginOption } from 'vite';
import { findPackage } from './libraries.ts';

type PostcssOptions = Exclude<CSSOptions['postcss'], string | undefined>;

/** What a story takes from the configuration of the folder that it is in. */
export interface FolderConfig {
  readonly postcss: PostcssOptions;
  /** New ones for each use of Vite. */
  plugins(): PluginOption[];
}

/** The nearest folder with a package.json, past which configuration is another project's; or else `folder` itself. */
function projectFolderOf(folder: string, from = folder): string {
  if (existsSync(join(from, 'package.json'))) return from;
  return dirname(from) === from ? folder : projectFolderOf(folder, dirname(from));
}

const firstLineOf = (error: unknown): string => describeError(error).split('\n')[0]!;

const isPackage = (source: string, folder: string): boolean =>
  source.includes(':') ||
  isBuiltin(source) ||
  findPackage(/^(@[^/]*\/)?[^/]*/.exec(source)![0], folder) !== undefined;

type Matcher = (specifier: string) => string[];

/** Vite's templates keep their `paths` in tsconfig.app.json. */
const TSCONFIG_NAMES = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];

/** Resolves `paths` and `baseUrl` in the user's own files. A file that cannot be read matters only to an alias. */
function pathAliases(folder: string, warn: (text: string) => void): () => Plugin {
  const matchers: Matcher[] = [];
  let failure: string | undefined;
  for (const name of TSCONFIG_NAMES) {
    try {
      const config = getTsconfig(folder, name);
      const matcher = config && createPathsMatcher(config);
      if (matcher) matchers.push(matcher);
    } catch (error) {
      failure ??= `The path aliases of ${name} are left out, since it could not be read: ${firstLineOf(error)}`;
    }
  }
  const within = `${normalizePath(projectFolderOf(folder))}/`;
  return () => ({
    name: 'scenewright:path-aliases',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^[^./\0]/ },
      async handler(source, importer, options) {
        if (!importer?.startsWith(within) || importer.includes('/node_modules/', within.length - 1))
          return null;
        // One copy of each library serves the whole page, whatever `paths` says of their types.
        if (/^(@scenewright\/|(react|react-dom|three)(\/|$))/.test(source)) return null;
        for (const path of matchers.flatMap((match) => match(source))) {
          const resolved = await this.resolve(path, importer, options);
          if (resolved && existsSync(resolved.id.replace(/\?.*/, ''))) return resolved;
        }
        if (failure && !isPackage(source, folder)) warn(failure);
        return null;
      },
    },
  });
}

/** Tailwind looks for class names under Vite's root or the working folder, and the story is under neither. */
const tailwindSource = (folder: string): Plugin => ({
  name: 'scenewright:tailwind-source',
  enforce: 'pre',
  transform: {
    filter: {
      id: /\.css(\?|$)/,
      code: /@import\s+["']tailwindcss(\/utilities(\.css)?)?["'](?![^;]*source\()/,
    },
    handler: (code) => ({ code: `${code}\n@source ${JSON.stringify(normalizePath(folder))};`, map: null }),
  },
});

/** Tailwind's plugin for Vite, if the user has installed it. */
async function tailwindPlugin(folder: string): Promise<(() => PluginOption) | undefined> {
  if (!findPackage('@tailwindcss/vite', folder)) return undefined;
  const path = createRequire(join(folder, 'story.js')).resolve('@tailwindcss/vite');
  return ((await import(pathToFileURL(path).href)) as { default: () => PluginOption }).default;
}

/** Says, once a style sheet of the user's needs it, that PostCSS could not be set up. */
const warnOfStyles = (failure: string, warn: (text: string) => void): Plugin => ({
  name: 'scenewright:postcss-failure',
  enforce: 'pre',
  transform: {
    filter: { id: { include: /\.css(\?|$)/, exclude: /\/node_modules\// } },
    handler() {
      // A job in Node shows no styles.
      if (this.environment.config.consumer === 'client') warn(failure);
    },
  },
});

/**
 * Reads the path aliases, PostCSS plugins and Tailwind that are set up beside a story. Configuration that cannot be
 * loaded may be for some other part of the folder, so the story goes on without it, and is told when that matters.
 */
export async function readFolderConfig(folder: string): Promise<FolderConfig> {
  const warned = new Set<string>();
  function warn(text: string): void {
    if (!warned.has(text)) console.error(`warning  ${text}`);
    warned.add(text);
  }

  let postcss: PostcssOptions = {};
  let tailwind: (() => PluginOption) | undefined;
  let failure: string | undefined;
  try {
    const { plugins, options } = await loadPostcssConfig({}, folder, { stopDir: projectFolderOf(folder) });
    postcss = { ...options, plugins };
  } catch (error) {
    if (!describeError(error).includes('No PostCSS Config found'))
      failure = `PostCSS is left out, since its configuration could not be loaded: ${firstLineOf(error)}`;
  }
  try {
    tailwind = await tailwindPlugin(folder);
  } catch (error) {
    failure = `Tailwind is left out, since @tailwindcss/vite could not be loaded: ${firstLineOf(error)}`;
  }

  const aliases = pathAliases(folder, warn);
  return {
    postcss,
    plugins: () => [
      aliases(),
      tailwindSource(projectFolderOf(folder)),
      tailwind?.(),
      failure !== undefined && warnOfStyles(failure, warn),
    ],
  };
}
