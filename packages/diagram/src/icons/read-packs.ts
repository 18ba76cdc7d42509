import { download, suggest } from '@scenewright/core';
import type { IconSet } from './resolve-icons.ts';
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
  azure: () => import('./packs/azure.ts'),
  gcp: () => import('./packs/gcp.ts'),
  k8s: () => import('./packs/k8s.ts'),
  tech: () => import('./packs/tech.ts'),
  ui: () => import('./packs/ui.ts'),
  net: () => import('./packs/net.ts'),
  security: () => import('./packs/security.ts'),
  data: () => import('./packs/data.ts'),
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

async function namesIn(namespace: Namespace): Promise<string[]> {
  const entries = indexOf((await PACKS[namespace]()).default);
  return [...Object.keys(shortNames[namespace] ?? {}), ...Array.from(entries.values(), ({ name }) => name)];
}

/** What to do about a name that its namespace lacks. Every icon that it suggests exists. `own` are the author's. */
export async function suggestIcon(
  namespace: string | undefined,
  name: string,
  own: Readonly<Record<string, IconSet>> = {},
): Promise<string> {
  const sets = new Map<string | undefined, readonly string[]>();
  for (const builtIn of Object.keys(PACKS) as Namespace[]) sets.set(builtIn, await namesIn(builtIn));
  for (const [space, set] of Object.entries(own))
    sets.set(space, [...Object.keys(set), ...(sets.get(space) ?? [])]);
  const all = [...sets].flatMap(([space, names]) =>
    names.map((short) => ({ short, full: `${space!}:${short}` })),
  );
  const written = `${namespace ?? ''}:${name}`;
  const elsewhere = all.filter(({ short }) => plain(short) === plain(name)).map(({ full }) => full);

  const siblings = sets.get(namespace) ?? [];
  const nearest = suggest(name, siblings).replace(
    /"([^"]+)"/g,
    (_, short: string) => `"${namespace!}:${short}"`,
  );
  if (siblings.length > 0 && elsewhere.length === 0) return nearest;
  return suggest(written, elsewhere.length > 0 ? elsewhere : all.map(({ full }) => full));
}

/** Finds icons of one namespace. Only their own bytes are fetched. */
export async function readIcons(namespace: Namespace, names: readonly string[]): Promise<Found[]> {
  const entries = indexOf((await PACKS[namespace]()).default);
  const short = new Map(
    Object.entries(shortNames[namespace] ?? {}).map(([name, full]) => [plain(name), plain(full)]),
  );
  return Promise.all(
    names.map(async (name) => {
      const entry = entries.get(short.get(plain(name)) ?? plain(name));
      if (!entry) return { fix: await suggestIcon(namespace, name) };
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
