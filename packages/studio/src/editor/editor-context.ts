import { createContext, use, useState, useSyncExternalStore } from 'react';
import type { State } from './model/state.ts';
import type { Store } from './model/store.ts';

export const StoreContext = createContext<Store | undefined>(undefined);

/** The editor's state, and the store that changes it. */
export function useEditor(): [State, Store] {
  const store = use(StoreContext)!;
  return [useSyncExternalStore(store.subscribe, () => store.state), store];
}

/** A value that has been sent in an edit, for as long as the story has yet to catch up. It keeps a control from jumping back. */
export function useSent<Value>(): [Value | undefined, (value: Value) => void] {
  const [{ pending }] = useEditor();
  const [sent, setSent] = useState<Value>();
  if (pending === 0 && sent !== undefined) setSent(undefined);
  return [sent, setSent];
}
