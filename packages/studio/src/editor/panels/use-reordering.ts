import { useState, type ComponentProps } from 'react';
import { useEditor } from '../editor-context.ts';
import { reorder } from '../model/change-structure.ts';
import type { Item } from '../model/outline.ts';

/** Gives the props that let an item's button be dragged onto that of a sibling. */
export function useReordering(): (item: Item) => ComponentProps<'button'> {
  const [, store] = useEditor();
  const [dragged, setDragged] = useState<Item>();
  const [over, setOver] = useState<Item>();
  return (item) => ({
    draggable: true,
    ...(dragged && over === item && { 'data-drop': '' }),
    onDragStart: () => setDragged(item),
    onDragEnd: () => setDragged(undefined),
    onDragLeave: () => setOver(undefined),
    onDragOver(event) {
      if (!dragged || dragged === item || dragged.parent !== item.parent) return;
      event.preventDefault();
      setOver(item);
    },
    onDrop: () => dragged && reorder(store, dragged, item),
  });
}
