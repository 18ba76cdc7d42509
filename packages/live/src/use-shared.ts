import { describeValue } from '@scenewright/core';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { LIMITS, PRESENTER, RESERVED_PREFIX } from './limits.ts';
import type { Refusal } from './protocol.ts';
import { pageRoom } from './state/page-room.ts';
import type { Entry } from './state/replica.ts';

export interface SharedOptions<Value> {
  /** A zod schema, kept stable. Visitors can send anything, and a value that fails it is left out. */
  readonly schema?: { safeParse(value: unknown): { readonly data?: Value | undefined } } | undefined;
  /** Whether this visitor's value goes when the component unmounts or the visitor leaves. Default `false`. */
  readonly transient?: boolean | undefined;
}

/** What a room holds under one key: a value from each person who has set one. */
export interface Shared<Value> {
  /** The one that was set last, by anyone, in the server's order. */
  readonly value: Value | undefined;
  /** Everyone's, by an anonymous id, oldest first. */
  readonly values: ReadonlyMap<string, Value>;
  readonly mine: Value | undefined;
  /** The presenter's, which no visitor can set. */
  readonly presenter: Value | undefined;
  /** This visitor's id among `values`. */
  readonly me: string;
  /** Sets this visitor's value, or with `undefined` removes it. Resolves to whether the server has stored it. */
  readonly set: (value: Value | undefined) => Promise<boolean>;
  /** Removes everyone's values. Only the presenter may. */
  readonly clear: () => Promise<boolean>;
}

const NO_ENTRIES: readonly Entry[] = [];

const REASONS: Record<Refusal, string> = {
  invalid: 'the server did not understand it',
  forbidden: 'only the presenter may do that',
  'too-large': `a value may have ${LIMITS.visitor.valueBytes} bytes of JSON, and the presenter’s ${LIMITS.presenter.valueBytes}`,
  full: 'the room holds as much as it may',
  'too-fast': 'it came too soon after others',
  unavailable: 'the page is not in the room',
};

export const isSharedKey = (key: unknown): boolean =>
  typeof key === 'string' && key !== '' && key.length <= LIMITS.keyLength && !key.startsWith(RESERVED_PREFIX);

async function reported(key: string, request: Promise<Refusal | undefined>): Promise<boolean> {
  const refusal = await request;
  if (refusal) console.error(`useShared(${describeValue(key)}): a change was refused: ${REASONS[refusal]}.`);
  return !refusal;
}

/** State for the whole room. On a page that is in no room, it is that page's alone. */
export function useShared<Value = unknown>(
  key: string,
  { schema, transient = false }: SharedOptions<Value> = {},
): Shared<Value> {
  if (!isSharedKey(key)) {
    throw new Error(
      `useShared expected a key of 1 to ${LIMITS.keyLength} characters that does not start with "${RESERVED_PREFIX}", got ${describeValue(key)}.`,
    );
  }
  const entries = useSyncExternalStore(
    pageRoom.changed.subscribe,
    () => pageRoom.entriesOf(key),
    () => NO_ENTRIES,
  );
  const hasSet = useRef(false);
  const set = useCallback(
    (value: Value | undefined) => {
      hasSet.current = true;
      return reported(key, pageRoom.set(key, value, transient));
    },
    [key, transient],
  );
  const clear = useCallback(() => reported(key, pageRoom.clear(key)), [key]);
  useEffect(
    () => () => {
      if (transient && hasSet.current) void pageRoom.set(key, undefined);
      hasSet.current = false;
    },
    [key, transient],
  );

  return useMemo(() => {
    const values = new Map<string, Value>();
    for (const { who, value } of entries) {
      const parsed = schema ? schema.safeParse(value).data : (value as Value);
      if (parsed !== undefined) values.set(who, parsed);
    }
    const { me } = pageRoom;
    const value = [...values.values()].at(-1);
    return { value, values, mine: values.get(me), presenter: values.get(PRESENTER), me, set, clear };
  }, [entries, schema, set, clear]);
}
