import { duplicate, remove } from './model/change-structure.ts';
import { selectedOf } from './model/state.ts';
import type { Store } from './model/store.ts';

const removeSelection = (store: Store) => selectedOf(store.state).length > 0 && remove(store);

/** `mod` is Ctrl or Command. */
const SHORTCUTS: Readonly<Record<string, (store: Store) => unknown>> = {
  g: (store) => store.set({ transform: 'position' }),
  r: (store) => store.set({ transform: 'rotation' }),
  s: (store) => store.set({ transform: 'scale' }),
  escape: (store) => store.set({ selection: [] }),
  delete: removeSelection,
  backspace: removeSelection,
  'mod+d': duplicate,
  'mod+s': (store) => store.request({ type: 'save' }),
  'mod+z': (store) => store.request({ type: 'undo' }),
  'mod+shift+z': (store) => store.request({ type: 'redo' }),
  'mod+y': (store) => store.request({ type: 'redo' }),
};

export function onShortcut(store: Store, event: KeyboardEvent): void {
  const name = `${event.ctrlKey || event.metaKey ? 'mod+' : ''}${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
  const field = (event.target as Element).closest<HTMLElement>(
    'input[type=text], input[type=search], textarea, select',
  );
  if (!SHORTCUTS[name] || event.altKey || store.state.question || (field && name !== 'mod+s')) return;
  event.preventDefault();
  // What has been typed is part of what is saved.
  field?.blur();
  SHORTCUTS[name](store);
}
