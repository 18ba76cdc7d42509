import { download } from '@scenewright/core';
import { indexOf, PACKS, plain, type Entry, type Namespace } from './pack-index.ts';

/** An icon as a `data:` URL, or what to do about a name that no pack has. */
export type Found = { readonly src: string } | { readonly fix: string };

async function readRange({ url, start, end }: Entry): Promise<BlobPart> {
  if (url.protocol === 'file:' && typeof document === 'undefined') {
    return process.getBuiltinModule('node:fs').readFileSync(url).subarray(start, end);
  }
  return download(url.href, { range: [start, end] });
}

/** Finds icons of one namespace. Only their own bytes are fetched. */
export async function readIcons(namespace: Namespace, names: readonly string[]): Promise<Found[]> {
  const { default: packs, shortNames } = await PACKS[namespace]();
  const entries = indexOf(packs);
  const short = new Map(Object.entries(shortNames).map(([name, full]) => [plain(name), plain(full)]));
  return Promise.all(
    names.map(async (name) => {
      const entry = entries.get(short.get(plain(name)) ?? plain(name));
      if (!entry) return { fix: await (await import('./suggest-icon.ts')).suggestIcon(namespace, name) };
      const inflated = new Blob([await readRange(entry)])
        .stream()
        .pipeThrough(new DecompressionStream('deflate'));
      const bytes = new Uint8Array(await new Response(inflated).arrayBuffer());
      return {
        src: `data:image/svg+xml;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`,
      };
    }),
  );
}
