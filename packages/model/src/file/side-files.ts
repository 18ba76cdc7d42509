import { describeError, download, type Problem } from '@scenewright/core';
import { checkSize, type Gltf } from './read-gltf.ts';

const isEmbedded = (uri: string): boolean => uri.startsWith('data:');

/** `uri` as seen from the model at `url`, which may itself be relative to the page. */
function beside(url: string, uri: string): string {
  if (/^([a-z][a-z\d+.-]*:|\/)/i.test(uri)) return URL.canParse(uri, url) ? new URL(uri, url).href : uri;
  return url.replace(/[?#].*/s, '').replace(/[^/]*$/, '') + uri.replaceAll('\\', '/');
}

/** The bytes of a buffer or image that a model names. */
export async function readUri(url: string, uri: string): Promise<ArrayBuffer> {
  // Not through fetch, which a page's connect-src may forbid for data: URLs.
  const base64 = /^data:[^,]*;base64,/.exec(uri);
  if (!base64) return download(beside(url, uri));
  const text = atob(uri.slice(base64[0].length));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}

/** Every buffer's bytes. A meshopt fallback buffer has none. */
export async function readBuffers(url: string, { json, binary }: Gltf): Promise<(ArrayBuffer | undefined)[]> {
  const buffers = json.buffers ?? [];
  checkSize(buffers.reduce((sum, { byteLength }) => sum + byteLength, 0));
  return Promise.all(
    buffers.map(async ({ uri, byteLength }, index) => {
      if (uri === undefined && index > 0) return undefined;
      const name =
        uri === undefined || isEmbedded(uri) ? 'its embedded data' : `its data file "${beside(url, uri)}"`;
      const refuse = (error: unknown): never => {
        throw new Error(`${name} could not be read: ${describeError(error)}`, { cause: error });
      };
      const bytes = uri === undefined ? binary : await readUri(url, uri).catch(refuse);
      if (bytes && bytes.byteLength >= byteLength) return bytes;
      throw new Error(`${name} is cut short: ${bytes?.byteLength ?? 0} of its ${byteLength} bytes are there`);
    }),
  );
}

/** A model shows without a texture that fails, so that is a problem of its own rather than a failure to load. */
export function textureProblem(url: string, { json }: Gltf, index: number, error: unknown): Problem {
  const { uri, name = `number ${index}` } = json.images?.[index] ?? {};
  const which = uri === undefined || isEmbedded(uri) ? name : `"${beside(url, uri)}"`;
  return {
    code: 'texture-failed',
    message: `the texture ${which} of "${url}" could not be loaded: ${describeError(error)}.`,
    fix: 'Put the texture where the model expects it, or export a .glb, which holds its textures.',
  };
}
