/** Leaves room for a number and an extension in the 255 bytes that file systems allow. */
const MAX_BYTES = 200;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function safeName(id: string): string {
  const name = id.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]+/gu, '-').replace(/^[-. ]+|[. ]+$/g, '');
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES));
  return name.slice(0, read).replace(RESERVED_ON_WINDOWS, '$1-') || 'scene';
}

/** Some file systems take names that differ only in case, or in how an accent is encoded, for one. */
const keyOf = (name: string): string => name.normalize().toLowerCase();

/** A different file name for each id, valid on every system. An id that is already one is kept. */
export function fileNamesFor(ids: readonly string[]): string[] {
  const wanted = new Set(ids.filter((id) => safeName(id) === id).map(keyOf));
  const taken = new Set<string>();
  return ids.map((id) => {
    const base = safeName(id);
    let name = base;
    for (let copy = 2; taken.has(keyOf(name)) || (name !== id && wanted.has(keyOf(name))); copy++) {
      name = `${base}-${copy}`;
    }
    taken.add(keyOf(name));
    return name;
  });
}
