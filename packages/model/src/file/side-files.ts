import { describeError, download, parseUrl, type Problem } from '@scenewright/core';
import { ignoredExtensions } from './extensions.ts';
import type { Gltf } from './read-gltf.ts';
import { checkSize, MAX_BYTES } from './size-limit.ts';

const isBeside = (uri: unknown): uri is string => typeof uri === 'string' && !uri.startsWith('data:');

/** The buffers and images that a model names, which are embedded in it or lie beside it. */
export class SideFiles {
  /** Of the model, and of the files beside it that have been read. */
  bytes: number;
  /** What the model shows without: textures that fail, and extensions that are ignored. */
  readonly problems: Problem[];
  readonly #url: string;
  readonly #gltf: Gltf;
  readonly #signal: AbortSignal | undefined;
  #buffers: Promise<(ArrayBuffer | undefined)[]> | undefined;

  constructor(url: string, gltf: Gltf, signal?: AbortSignal) {
    this.#url = url;
    this.#gltf = gltf;
    this.#signal = signal;
    this.bytes = gltf.bytes;
    this.problems = ignoredExtensions(gltf.json, url);
  }

  async read(uri: string): Promise<ArrayBuffer> {
    const file = await download(this.#resolve(uri), { signal: this.#signal, mostBytes: MAX_BYTES });
    if (isBeside(uri)) checkSize((this.bytes += file.byteLength));
    return file;
  }

  /** Every buffer's bytes. A meshopt fallback buffer is for readers with no decoder, and has none. */
  readBuffers(): Promise<(ArrayBuffer | undefined)[]> {
    return (this.#buffers ??= this.#readBuffers());
  }

  async #readBuffers(): Promise<(ArrayBuffer | undefined)[]> {
    const { json, binary } = this.#gltf;
    const buffers = json.buffers ?? [];
    checkSize(buffers.reduce((sum, { byteLength }) => sum + byteLength, 0));
    return Promise.all(
      buffers.map(async ({ uri, byteLength, extensions }, index) => {
        const meshopt = extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
        if (meshopt?.fallback || (uri === undefined && index > 0)) return undefined;
        const name = isBeside(uri) ? `its data file "${this.#resolve(uri)}"` : 'its embedded data';
        const refuse = (error: unknown): never => {
          throw new Error(`${name} could not be read: ${describeError(error)}`, { cause: error });
        };
        const bytes = uri === undefined ? binary : await this.read(uri).catch(refuse);
        if (bytes && bytes.byteLength >= byteLength) return bytes;
        throw new Error(
          `${name} is cut short: ${bytes?.byteLength ?? 0} of its ${byteLength} bytes are there`,
        );
      }),
    );
  }

  reportTexture(index: number, error: unknown): void {
    const { uri, name = `number ${index}` } = this.#gltf.json.images?.[index] ?? {};
    const which = isBeside(uri) ? `"${this.#resolve(uri)}"` : name;
    this.problems.push({
      code: 'texture-failed',
      message: `the texture ${which} of "${this.#url}" could not be loaded: ${describeError(error)}.`,
      fix: 'Put the texture where the model expects it, or export a .glb, which holds its textures.',
    });
  }

  /** `uri` as seen from the model, whose URL may itself be relative to the page. */
  #resolve(uri: string): string {
    const url = this.#url;
    if (!isBeside(uri)) return uri;
    if (/^([a-z][a-z\d+.-]*:|\/)/i.test(uri)) return parseUrl(uri, url)?.href ?? uri;
    return url.replace(/[?#].*/s, '').replace(/[^/]*$/, '') + uri.replaceAll('\\', '/');
  }
}
