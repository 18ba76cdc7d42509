import { randomUUID } from 'node:crypto';
import { LIMITS, limitsOf, PRESENTER } from '../limits.ts';
import type { Change } from '../protocol.ts';
import { BYTES_PER_VALUE, type RoomStore, type Write } from './room-store.ts';

const sizeOf = (key: string, json: string | undefined): number =>
  json === undefined ? 0 : Buffer.byteLength(key + json) + BYTES_PER_VALUE;

/** A room that lasts as long as its process. */
export function createMemoryStore(): RoomStore {
  const epoch = randomUUID();
  const slots = new Map<string, { change: Change; holder: string | undefined }>();
  const bytesByWriter = new Map<string, number>();
  let audienceBytes = 0;
  let order = 0;

  const slotOf = ({ who, key }: Write): string => `${who} ${key}`;
  const growthOf = (write: Write): number =>
    sizeOf(write.key, write.json) - sizeOf(write.key, slots.get(slotOf(write))?.change.json);

  function fits(write: Write): boolean {
    const growth = growthOf(write);
    if ((bytesByWriter.get(write.who) ?? 0) + growth > limitsOf(write.who).totalBytes) return false;
    return write.who === PRESENTER || audienceBytes + growth <= LIMITS.audienceBytes;
  }

  function put(write: Write): Change[] {
    const { key, who, json, holder } = write;
    if (json === undefined && !slots.has(slotOf(write))) return [];
    const growth = growthOf(write);
    const bytes = (bytesByWriter.get(who) ?? 0) + growth;
    if (bytes > 0) bytesByWriter.set(who, bytes);
    else bytesByWriter.delete(who);
    if (who !== PRESENTER) audienceBytes += growth;
    const change = { key, who, order: ++order, json };
    if (json === undefined) slots.delete(slotOf(write));
    else slots.set(slotOf(write), { change, holder });
    return [change];
  }

  const all = (): Change[] => Array.from(slots.values(), ({ change }) => change);

  return {
    write: (write) => Promise.resolve(fits(write) ? put(write) : 'full'),
    release: (write) => Promise.resolve(slots.get(slotOf(write))?.holder === write.holder ? put(write) : []),
    clear: (key) =>
      Promise.resolve(all().flatMap(({ who, ...one }) => (one.key === key ? put({ key, who }) : []))),
    read: () => Promise.resolve({ epoch, order, changes: all() }),
  };
}
