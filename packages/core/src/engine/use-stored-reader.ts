import { useLayoutEffect, useState } from 'react';
import { useEngine } from './engine-context.ts';

interface StoredReader<Reader> {
  readonly isLoading: boolean;
  /** `undefined` if nothing is stored, or it could not be loaded. */
  readonly reader?: Reader | undefined;
}

/**
 * Loads the code that reads what an earlier visit stored, only if it stored something. The story waits for it, so that
 * it opens where the viewer was. `load` must be the same function on every render.
 */
export function useStoredReader<Reader>(
  isStored: () => boolean,
  load: () => Promise<Reader>,
): StoredReader<Reader> {
  const { compiler } = useEngine('useStoredReader');
  const [state, setState] = useState<StoredReader<Reader>>(() => ({
    isLoading: typeof window !== 'undefined' && isStored(),
  }));
  const { isLoading } = state;

  useLayoutEffect(() => {
    if (!isLoading) return;
    let reader: Reader | undefined;
    const loading = load().then((loaded) => (reader = loaded));
    compiler.waitFor(loading.finally(() => setState({ isLoading: false, reader })));
  }, [compiler, isLoading, load]);
  return state;
}
