import type { Page } from 'playwright-core';

interface Snapshot {
  readonly snapshot: { readonly meta: { readonly node_fields: string[]; readonly node_types: [string[]] } };
  readonly nodes: number[];
  readonly strings: string[];
}

/** Bytes, by the name of their class or kind. */
export type Heap = Map<string, number>;

/** What V8 adds for itself as code warms up, which is no leak of the page's. Nor are the browser's own caches. */
const ENGINE_OWN = new Set(['code', 'hidden', 'object shape', 'synthetic']);

/** What a page's scripts keep alive. */
export async function heapOf(page: Page): Promise<Heap> {
  const session = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  const { snapshot, nodes, strings } = JSON.parse(chunks.join('')) as Snapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const heap: Heap = new Map();
  for (let at = 0; at < nodes.length; at += fields.length) {
    const read = (field: string) => nodes[at + fields.indexOf(field)]!;
    const type = types[0][read('type')]!;
    const name = type === 'object' || type === 'native' ? strings[read('name')]!.slice(0, 40) : type;
    const isOwn = type === 'native' ? name.endsWith('JSArrayBufferData') : !ENGINE_OWN.has(type);
    if (isOwn) heap.set(name, (heap.get(name) ?? 0) + read('self_size'));
  }
  return heap;
}

/** How many bytes a heap has gained, and in what chiefly. */
export function growthOf(before: Heap, after: Heap): [bytes: number, largest: string] {
  const names = [...new Set([...before.keys(), ...after.keys()])];
  const gains = names.map((name) => [name, (after.get(name) ?? 0) - (before.get(name) ?? 0)] as const);
  gains.sort(([, a], [, b]) => b - a);
  return [gains.reduce((sum, [, bytes]) => sum + bytes, 0), gains.slice(0, 6).join(' ')];
}
