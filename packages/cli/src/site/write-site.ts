import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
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

/** Writes a site and removes what is left of the last build. No other file in the folder is changed. */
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

  mkdirSync(out, { recursive: true });
  for (const name of lastBuilt) if (!files.has(name)) remove(out, name);
  // First, so that a build that is cut short leaves no file unlisted.
  const fileList: z.infer<typeof fileListSchema> = { version: 1, files: written.map(([name]) => name) };
  writeFileSync(join(out, FILE_LIST), `${JSON.stringify(fileList, null, 2)}\n`);
  for (const [name, file] of written) {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    if ('copyOf' in file) copyFileSync(file.copyOf, join(out, name));
    else writeFileSync(join(out, name), file.contents);
  }
}
