import type { Change, Snapshot } from '../protocol.ts';

export type StoredRoom = Omit<Snapshot, 'you'>;

/** How far a room has come. */
export type Version = Pick<Snapshot, 'epoch' | 'order'>;

export interface Write {
  readonly key: string;
  readonly who: string;
  /** Without it, the value is removed. */
  readonly json?: string | undefined;
  /** The connection that a transient value lasts as long as. */
  readonly holder?: string | undefined;
}

/** Keeps a room's values, and gives each change the next number, with no gaps. A change is safe once it resolves. */
export interface RoomStore {
  write(write: Write): Promise<Change[] | 'full'>;
  /** Removes a transient value, unless another connection has set it since. */
  release(write: Write): Promise<Change[]>;
  clear(key: string): Promise<Change[]>;
  read(): Promise<StoredRoom>;
}

/** Stands for the name and the order that are kept beside a value. */
export const BYTES_PER_VALUE = 32;
