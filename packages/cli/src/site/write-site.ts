import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { z } from 'zod';
import { InputError } from '../command.ts';
import { shortPath } from '../report.ts';

type SiteFile = { readonly contents: string | Uint8Array } | { readonly copyOf: string };

/** A site's files by their paths in it. */
export type SiteFiles = Map<string, SiteFile>;

/** Lists what a build wrote, which is all that the next may replace or remove. */
const FILE_LIST = '.scenewright-files.json';
/** Holds a build's files until all are written. */
const DRAFTS = '.scenewright-drafts';
const fileListSchema = z.object({ version: z.literal(1), files: z.array(z.string()) });

export function isInside(folder: string, path: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath.split(sep)[0] !== '..' && !isAbsolute(relativePath);
}

function readFileList(out: string): Set<string> {
  const file = join(out, FILE_LIST);
  if (!existsSync(file)) return new Set();
  try {
    const { files } = fileListSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
    return new Set(files.filter((name) => isInside(out, join(out, name))));
  } catch (cause) {
    const fix = 'Empty that folder, or give --out another.';
    throw new InputError(
      `${shortPath(file)} is not a list of built files that this version can read. ${fix}`,
      { cause },
    );
  }
}

export const bytesOf = (file: SiteFile): Buffer =>
  'copyOf' in file ? readFileSync(file.copyOf) : Buffer.from(file.contents);

const hasOtherContents = (path: string, file: SiteFile): boolean =>
  existsSync(path) && !(statSync(path).isFile() && readFileSync(path).equals(bytesOf(file)));

function remove(out: string, name: string): void {
  if (!existsSync(join(out, name)) || !statSync(join(out, name)).isFile()) return;
  rmSync(join(out, name));
  for (
    let folder = dirname(name);
    folder !== '.' && readdirSync(join(out, folder)).length === 0;
    folder = dirname(folder)
  ) {
    rmdirSync(join(out, folder));
  }
}

/** The files that name the others. They are put in place last. */
const isEntry = (name: string): boolean => /^(index\.html|embed\.js)$/.test(name);

/** Whether one of two paths needs a folder where the other is a file. */
const collide = (a: string, b: string): boolean => a.startsWith(`${b}/`) || b.startsWith(`${a}/`);

function writeFileList(out: string, names: Iterable<string>): void {
  const fileList: z.infer<typeof fileListSchema> = { version: 1, files: [...new Set(names)] };
  const draft = join(out, DRAFTS, FILE_LIST);
  writeFileSync(draft, `${JSON.stringify(fileList, null, 2)}\n`);
  renameSync(draft, join(out, FILE_LIST));
}

/**
 * Writes a site and removes what is left of the last build. No other file in the folder is changed. Wherever it
 * is cut short, the page that is there has all its files: none is replaced until all are written, and none is
 * removed until the new page is in place.
 */
export function writeSite(out: string, files: SiteFiles): void {
  const lastBuilt = readFileList(out);
  const existing = [...files].filter(([name]) => !lastBuilt.has(name) && existsSync(join(out, name)));
  const [clash] = existing.find(([name, file]) => hasOtherContents(join(out, name), file)) ?? [];
  if (clash !== undefined) {
    throw new InputError(
      `The site has its own ${clash}, and ${shortPath(join(out, clash))} is not from an earlier build. Move it, or give --out another folder.`,
    );
  }
  // A file that was already there, with the same bytes, stays its owner's.
  const kept = new Set(existing.map(([name]) => name));
  const written = [...files].filter(([name]) => !kept.has(name));

  const names = written.map(([name]) => name);
  const stale = [...lastBuilt].filter((name) => !files.has(name));
  const draftOf = (name: string) => join(out, DRAFTS, 'site', name);
  const removeDrafts = () => rmSync(join(out, DRAFTS), { recursive: true, force: true });

  removeDrafts();
  mkdirSync(join(out, DRAFTS), { recursive: true });
  try {
    for (const [name, file] of written) {
      mkdirSync(dirname(draftOf(name)), { recursive: true });
      if ('copyOf' in file) copyFileSync(file.copyOf, draftOf(name));
      else writeFileSync(draftOf(name), file.contents);
    }
    // Both builds' files, so that one that is cut short leaves none unlisted.
    writeFileList(out, [...lastBuilt, ...names]);
    for (const old of stale) if (names.some((name) => collide(old, name))) remove(out, old);
    for (const name of [...names.filter((name) => !isEntry(name)), ...names.filter(isEntry)]) {
      mkdirSync(dirname(join(out, name)), { recursive: true });
      renameSync(draftOf(name), join(out, name));
    }
    for (const old of stale) remove(out, old);
    writeFileList(out, names);
  } finally {
    removeDrafts();
  }
}
