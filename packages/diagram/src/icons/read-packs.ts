import { download, suggest } from '@scenewright/core';
import { shortNames } from './short-names.ts';

/** Deflated SVG files, end to end. `contents` is `name:length` for each, in order. */
interface Pack {
  readonly url: URL;
  readonly contents: string;
}

interface Entry {
  readonly name: string;
  readonly url: URL;
  readonly start: number;
  readonly end: number;
}

/** An icon as a `data:` URL, or what to do about a name that no pack has. */
export type Found = { readonly src: string } | { readonly fix: string };

const PACKS = {
  aws: () => import('./packs/aws.ts'),
  gcp: () => import('./packs/gcp.ts'),
  tech: () => import('./packs/tech.ts'),
  ui: () => import('./packs/ui.ts'),
};

export type Namespace = keyof typeof PACKS;

/** `dynamo-db`, `dynamodb` and `DynamoDB` are one name. */
const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function indexOf(packs: readonly Pack[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const { url, contents } of packs) {
    let start = 0;
    for (const item of contents.split(' ')) {
      const [name, length] = item.split(':') as [string, string];
      entries.set(plain(name), { name, url, start, end: (start += Number(length)) });
    }
  }
  return entries;
}

async function readRange({ url, start, end }: Entry): Promise<BlobPart> {
  if (url.protocol === 'file:' && typeof document === 'undefined') {
    return process.getBuiltinModule('node:fs').readFileSync(url).subarray(start, end);
  }
  return download(url.href, { range: [start, end] });
}

/** Finds icons of one namespace. Only their own bytes are fetched. */
export async function readIcons(namespace: Namespace, names: readonly string[]): Promise<Found[]> {
  const entries = indexOf((await PACKS[namespace]()).default);
  const short = new Map(
    Object.entries(shortNames[namespace]!).map(([name, full]) => [plain(name), plain(full)]),
  );
  return Promise.all(
    names.map(async (name) => {
      const entry = entries.get(short.get(plain(name)) ?? plain(name));
      if (!entry) {
        const known = [
          ...Object.keys(shortNames[namespace]!),
          ...[...entries.values()].map((other) => other.name),
        ];
        return { fix: suggest(name, known).replace(/"([^"]+)"/g, `"${namespace}:$1"`) };
      }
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
