import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type InlineConfig } from 'vite';
import { InputError } from '../command.ts';
import { DOCUMENT, documentPlugin } from '../document/document-plugin.ts';
import { MARKDOWN, markdownPlugin } from '../markdown/markdown-plugin.ts';
import { typesetPlugin } from '../markdown/typeset-plugin.ts';
import { readFolderConfig } from './folder-config.ts';
import { chooseLibraries, type Library } from './libraries.ts';
import { SCRIPT, sourceReader } from './source-reader.ts';

/**
 * A Vite project for one story, in a temporary folder whose `node_modules` links to the chosen libraries.
 * The user's folder so needs nothing installed and gets no cache. Of its own configuration, only path aliases
 * and what processes its styles are read.
 */
export interface Project {
  readonly story: string;
  readonly root: string;
  readonly publicDir: string;
  readonly libraries: readonly Library[];
  /** What every use of Vite on this story starts from. */
  config(): InlineConfig;
  /** Writes a file in the root, and returns its path. */
  write(name: string, text: string): string;
}

/** A path as the source text of an import specifier. */
export const specifier = (path: string): string => JSON.stringify(normalizePath(path));

/** The path of one of this package's modules, less the extension, which Vite finds. */
export const ownModule = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** Sets up a story's project for as long as `work` takes. A story that an app imports is not its page. */
export async function withProject<Result>(
  story: string,
  work: (project: Project) => Promise<Result>,
  publicDir = join(dirname(story), 'public'),
  isPage = true,
): Promise<Result> {
  if (!SCRIPT.test(story) && !MARKDOWN.test(basename(story)) && !DOCUMENT.test(story)) {
    throw new InputError(
      `"${basename(story)}" is not a story: its name must end in .tsx, .jsx, .ts, .js, .md, .mdx or .json, in lower case.`,
    );
  }
  if (/[#?]/.test(story)) {
    throw new InputError(
      `The path "${story}" has a # or a ?, which the bundler reads as part of a URL. Rename it.`,
    );
  }
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'scenewright-')));
  const remove = () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  process.once('exit', remove);

  function write(name: string, text: string): string {
    writeFileSync(join(root, name), text);
    return join(root, name);
  }

  try {
    const libraries = chooseLibraries(dirname(story));
    for (const { name, folder } of libraries) {
      const link = join(root, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      // Two libraries may have the same peer.
      if (!existsSync(link)) symlinkSync(folder, link, 'junction');
    }
    write('package.json', JSON.stringify({ private: true, type: 'module' }));
    const tsconfig = write('tsconfig.json', JSON.stringify({ compilerOptions: { target: 'ESNext' } }));
    const own = await readFolderConfig(dirname(story));
    const config = (): InlineConfig => ({
      configFile: false,
      root,
      publicDir,
      tsconfig,
      envDir: dirname(story),
      clearScreen: false,
      css: { postcss: own.postcss },
      // Vite resolves these from the root, whoever imports them.
      resolve: { dedupe: libraries.map(({ name }) => name) },
      worker: { format: 'es' },
      plugins: [
        sourceReader(libraries),
        markdownPlugin({ page: isPage ? story : undefined }),
        documentPlugin(story),
        typesetPlugin(),
        ...own.plugins(),
      ],
    });
    return await work({ story, root, publicDir, libraries, config, write });
  } finally {
    process.off('exit', remove);
    remove();
  }
}
