import { createContext, use, useSyncExternalStore } from 'react';
import type { State } from './model/state.ts';
import type { Store } from './model/store.ts';

export const StoreContext = createContext<Store | undefined>(undefined);

/** The editor's state, and the store that changes it. */
export function useEditor(): [State, Store] {
  const store = use(StoreContext)!;
  return [useSyncExternalStore(store.subscribe, () => store.state), store];
}
