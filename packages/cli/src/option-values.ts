import { describeError, suggest, type Viewport } from '@scenewright/compiler';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { ServerOptions, ViteDevServer } from 'vite';
import { InputError, UsageError, type OptionSpec } from './command.ts';

/** The real path of a file named on the command line. */
export function existingFile(path: string): string {
  if (existsSync(path)) {
    if (statSync(path).isDirectory()) throw new UsageError(`"${path}" is a folder. Name a file in it.`);
    return realpathSync(path);
  }
  const folder = dirname(path);
  const neighbours = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const hint = suggest(basename(path), neighbours);
  throw new UsageError(`There is no file "${path}".${hint.startsWith('Did you') ? ` ${hint}` : ''}`);
}

export const sizeOption = {
  value: 'WxH',
  default: '1280x720',
  about: 'The viewport, in pixels.',
} as const satisfies OptionSpec;

export function parseSize(size: string): Viewport {
  const [, width, height] = /^([1-9]\d{0,4})[x×]([1-9]\d{0,4})$/i.exec(size) ?? [];
  if (!width) throw new UsageError(`--size expected a width and a height such as 1280x720, got "${size}".`);
  return { width: Number(width), height: Number(height) };
}

/** The absolute path of a folder to write in, which need not exist yet. */
export function outputFolder(path: string): string {
  const folder = resolve(path);
  if (!existsSync(folder)) return join(outputFolder(dirname(folder)), basename(folder));
  if (!statSync(folder).isDirectory()) throw new UsageError(`--out needs a folder, and "${path}" is a file.`);
  return realpathSync(folder);
}

export const portOption = {
  value: 'PORT',
  about: 'The port to listen on; 0 is any. Default: the first free one from 5173.',
} as const satisfies OptionSpec;

/** A port that is asked for is the only one that is tried. */
export function parsePort(port: string | undefined): ServerOptions {
  if (port === undefined) return {};
  if (!/^\d+$/.test(port) || Number(port) >= 2 ** 16)
    throw new UsageError(`--port expected a number from 0 to 65535, got "${port}".`);
  return { port: Number(port), strictPort: true };
}

/** Starts a server. If it cannot listen, the error names the `options` that choose its address. */
export async function listen(server: ViteDevServer, options: string): Promise<void> {
  await server.listen().catch((cause: unknown) => {
    throw new InputError(`${describeError(cause)}. Give another ${options}.`, { cause });
  });
}

/** Refuses an option's value unless it is the address of a site. */
export function checkAddress(option: string, url: string | undefined): void {
  if (url !== undefined && !(/^https?:\/\/[^\s/?#]+[^\s?#]*$/.test(url) && URL.canParse(url)))
    throw new UsageError(`${option} expected an address such as https://example.com/launch/, got "${url}".`);
}
