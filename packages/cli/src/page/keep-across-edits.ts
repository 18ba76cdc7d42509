import { useSyncExternalStore, type ReactNode } from 'react';
import type { ViteHotContext } from 'vite/types/hot.d.ts';

type Render = (props: object) => ReactNode;

function replaceable(render: Render): { Story: Render; replace(next: Render): void } {
  const listeners = new Set<() => void>();
  const current = () => render;
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }
  return {
    Story: (props) => useSyncExternalStore(subscribe, current, current)(props),
    replace(next) {
      render = next;
      for (const listener of listeners) listener();
    },
  };
}

/**
 * One component for all versions of a Markdown file, so that React keeps its player, and so the slide and the step.
 * Fast Refresh would do the same, but only for the files that the app's own React plugin is told to read.
 */
export function keepAcrossEdits(hot: ViteHotContext | undefined, render: Render): Render {
  if (!hot) return render;
  const data = hot.data as { kept?: ReturnType<typeof replaceable> };
  data.kept ??= replaceable(render);
  data.kept.replace(render);
  return data.kept.Story;
}
