import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative, resolve } from 'node:path';
import { normalizePath } from 'vite';
import { defineCommand, InputError, UsageError } from '../command.ts';
import { hashOf } from '../optimize/cache.ts';
import { copyTableModule, MODULE_MARK } from '../optimize/copy-table.ts';
import { downloadReport } from '../optimize/download-report.ts';
import { optimizeBundle } from '../optimize/optimize-bundle.ts';
import { readSite } from '../optimize/site-reader.ts';
import { existingFile } from '../option-values.ts';
import { count, report, shortPath } from '../report.ts';
import { prepareStory } from '../site/prepare-story.ts';
import { writeSite } from '../site/write-site.ts';
import { withProject } from '../story/project.ts';

function findPublicFolder(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'public')) ? join(folder, 'public') : findPublicFolder(folder);
}

export default defineCommand({
  summary: "Compress a story's models, environments, images and videos, for a bundler other than Vite.",
  argument: 'STORY',
  options: {
    public: {
      value: 'DIR',
      about: "The folder that is served at the site's root. Default: the nearest public/ at or above STORY.",
    },
    base: { value: 'URL', default: '/', about: 'Where that folder is served.' },
  },
  async run(path, options) {
    const story = existingFile(path);
    const publicDir = options.public === undefined ? findPublicFolder(story) : resolve(options.public);
    if (!publicDir || !existsSync(publicDir)) {
      const where = publicDir
        ? `There is no folder ${shortPath(publicDir)}`
        : `There is no public/ at or above ${shortPath(story)}`;
      throw new UsageError(`${where}. Give the folder that holds the story's files with --public.`);
    }
    const module = join(dirname(story), `${parse(story).name}.optimized.js`);
    const base = options.base.replace(/\/?$/, '/');
    // The story may import it already, as in a fresh checkout that leaves generated files out.
    if (!existsSync(module)) writeFileSync(module, copyTableModule([], base));
    else if (!readFileSync(module, 'utf8').includes(MODULE_MARK))
      throw new InputError(`${shortPath(module)} was not written by this command. Rename it.`);
    const prepared = await withProject(story, prepareStory, publicDir);
    // Named for the story, so that each of a site's stories replaces only its own copies.
    const place = hashOf([normalizePath(relative(publicDir, story))]).slice(0, 8);
    const folder = `optimized/${place}`;
    const optimized = await optimizeBundle([prepared], readSite(publicDir), { folder });
    const code = report([...prepared.diagnostics, ...optimized.diagnostics]);
    const copies = optimized.copies.map(
      ({ path: copy, contents }) => [basename(copy), { contents }] as const,
    );
    writeSite(join(publicDir, folder), new Map(copies));
    writeFileSync(module, copyTableModule(optimized.table, base));
    const downloads = downloadReport(optimized);
    if (downloads) console.log(`${downloads}\n`);
    console.log(`Wrote ${count(copies.length, 'file')} to ${shortPath(join(publicDir, folder))}.`);
    console.log(`To use them, add this to ${basename(story)}: import './${basename(module)}';`);
    return code;
  },
});
