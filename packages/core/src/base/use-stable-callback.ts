import { useCallback, useInsertionEffect, useRef } from 'react';

/** A function that never changes and calls the newest `callback`. It is for effects and events, not for rendering. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const newest = useRef(callback);
  // Insertion effects run before any layout effect, a child's included, and not for a render that is thrown away.
  useInsertionEffect(() => {
    newest.current = callback;
  });
  return useCallback((...args) => newest.current(...args), []);
}
