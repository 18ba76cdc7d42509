import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { OWN_FOLDER, readPackageJson } from '../package-json.ts';

/** Everything that a result depends on: bytes, and text for settings. */
export type CacheKey = readonly (string | Uint8Array)[];

/** Slow results, kept on disk by the content that they were made from. */
export interface ContentCache {
  /** The bytes kept for `key`. If there are none, or they are damaged, `make` makes them and they are kept. */
  get(key: CacheKey, make: () => Promise<Uint8Array>): Promise<Uint8Array>;
}

/** An entry is this line, the SHA-256 of its contents, and its contents. */
const HEADER = Buffer.from('scenewright-cache 1\n');
const DIGEST_BYTES = 32;
const ENTRY_NAME = /^[\da-f]{64}\.entry/;
const MAX_UNUSED_DAYS = 30;

/** SHA-256 in hexadecimal. Each part's length counts, so that no two lists run together into the same bytes. */
export function hashOf(parts: CacheKey): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest('hex');
}

const entryOf = (contents: Uint8Array): Buffer =>
  Buffer.concat([HEADER, createHash('sha256').update(contents).digest(), contents]);

/** `SCENEWRIGHT_CACHE`, or the system's place for caches. A story's own folder gets none. */
export function cacheFolder({ env, platform } = process): string {
  if (env.SCENEWRIGHT_CACHE) return env.SCENEWRIGHT_CACHE;
  if (platform === 'win32' && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, 'scenewright', 'Cache');
  if (env.XDG_CACHE_HOME) return join(env.XDG_CACHE_HOME, 'scenewright');
  return join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache', 'scenewright');
}

/** A cache only saves time, so a disk that is full, read-only or shared with another build is no failure. */
function ignoreRefusal(error: unknown): undefined {
  if (error instanceof Error && 'syscall' in error) return undefined;
  throw error;
}

async function readEntry(file: string): Promise<Uint8Array | undefined> {
  const entry = await readFile(file);
  const contents = entry.subarray(HEADER.length + DIGEST_BYTES);
  if (!entry.equals(entryOf(contents))) return undefined;
  await utimes(file, new Date(), new Date()).catch(ignoreRefusal);
  return contents;
}

async function removeUnused(folder: string): Promise<void> {
  const oldest = Date.now() - MAX_UNUSED_DAYS * 86_400_000;
  for (const name of await readdir(folder)) {
    const file = join(folder, name);
    if (ENTRY_NAME.test(name) && (await stat(file)).mtimeMs < oldest) await rm(file);
  }
}

/** Opens a cache. Another version of Scenewright shares none of its entries. */
export function openCache(folder = cacheFolder()): ContentCache {
  const { version } = readPackageJson(OWN_FOLDER);
  let tidying: Promise<void> | undefined;

  async function writeEntry(file: string, contents: Uint8Array): Promise<void> {
    await mkdir(folder, { recursive: true });
    // Renamed once whole, so that another build never reads half of it.
    const draft = `${file}.${randomUUID()}`;
    await writeFile(draft, entryOf(contents));
    await rename(draft, file);
    await (tidying ??= removeUnused(folder));
  }

  return {
    async get(key, make) {
      const file = join(folder, `${hashOf([version, ...key])}.entry`);
      const kept = await readEntry(file).catch(ignoreRefusal);
      if (kept) return kept;
      const contents = await make();
      await writeEntry(file, contents).catch(ignoreRefusal);
      return contents;
    },
  };
}
