import { suggest } from '@scenewright/core';
import { indexOf, PACKS, plain, type Namespace } from './pack-index.ts';
import type { IconSet } from './resolve-icons.ts';

async function namesIn(namespace: Namespace): Promise<string[]> {
  const { default: packs, shortNames } = await PACKS[namespace]();
  return [...Object.keys(shortNames), ...Array.from(indexOf(packs).values(), ({ name }) => name)];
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
