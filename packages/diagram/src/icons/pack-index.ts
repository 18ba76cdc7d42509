/** Deflated SVG files, end to end. `contents` is `name:length` for each, in order. */
interface Pack {
  readonly url: URL;
  readonly contents: string;
}

export interface Entry {
  readonly name: string;
  readonly url: URL;
  readonly start: number;
  readonly end: number;
}

export const PACKS = {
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
export const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

export function indexOf(packs: readonly Pack[]): Map<string, Entry> {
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
