import { useState, type ReactNode } from 'react';
import { Icon, type IconName } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { depthOf, descendants, isConnection, labelOf, pathTo, type Item } from '../model/outline.ts';
import { inspectedOf, sceneOf, toggled } from '../model/state.ts';
import { AddMenu } from './add-menu.tsx';
import { reveal } from './reveal.ts';
import { useReordering } from './use-reordering.ts';

/** A longer list is slow to draw, and quicker to search than to scroll. */
const MAX_ROWS = 300;

export function iconOf(item: Item): IconName {
  const { props, setting, content, editor } = item.definition;
  if (!item.parent) return 'scene';
  if (editor?.icon) return editor.icon;
  if (setting) return 'setting';
  if (content) return 'text';
  if (item.children.length > 0) return 'group';
  return 'rotation' in props ? 'solid' : 'part';
}

const ancestorsOf = (item: Item): Item[] => pathTo(item).slice(0, -1);

const matches = (item: Item, words: string): boolean =>
  [item.ownId, item.name, labelOf(item), item.props.label].some(
    (text) => typeof text === 'string' && text.toLowerCase().includes(words),
  );

export function OutlinePanel(): ReactNode {
  const [state, store] = useEditor();
  const [search, setSearch] = useState('');
  const [folded, setFolded] = useState<readonly string[]>([]);
  const reordering = useReordering();
  const scene = sceneOf(state);
  const inspected = new Set(inspectedOf(state));
  const words = search.trim().toLowerCase();

  const all = scene ? descendants(scene) : [];
  // What is found, or else selected, is listed with all that is above it.
  const found = words ? all.filter((item) => matches(item, words)) : [...inspected];
  const kept = new Set(found.flatMap((item) => [item, ...ancestorsOf(item)]));
  const isUnfolded = (item: Item) => !ancestorsOf(item).some(({ id }) => folded.includes(id));
  const listed = all.filter((item) => kept.has(item) || (!words && isUnfolded(item)));
  const rows = listed.filter((item, index) => index < MAX_ROWS || inspected.has(item));

  function fold({ id }: Item, shut: boolean): void {
    setFolded([...folded.filter((other) => other !== id), ...(shut ? [id] : [])]);
  }

  function row(item: Item): ReactNode {
    const { id, parent, name } = item;
    const folds = parent && item.children.length > 0;
    return (
      <button
        key={id}
        ref={inspected.has(item) ? reveal : undefined}
        type="button"
        className="row"
        style={{ paddingLeft: parent ? 6 + 14 * depthOf(item) : 8 }}
        aria-pressed={inspected.has(item)}
        aria-expanded={folds ? !folded.includes(id) : undefined}
        data-off={item.props.enabled === false || undefined}
        onClick={(event) => store.set({ through: 0, selection: parent ? toggled(state, id, event) : [] })}
        onKeyDown={({ key }) => folds && /^Arrow(Left|Right)$/.test(key) && fold(item, key === 'ArrowLeft')}
        {...(parent && reordering(item))}
      >
        {folds && (
          <i
            className="fold"
            onClick={(event) => {
              event.stopPropagation();
              fold(item, !folded.includes(id));
            }}
          >
            <Icon name="fold" />
          </i>
        )}
        <Icon name={iconOf(item)} />
        <span>{labelOf(item)}</span>
        {labelOf(item) !== name && !isConnection(item) && <small>{name}</small>}
      </button>
    );
  }

  return (
    <>
      <div className="search">
        <input
          type="search"
          aria-label="Search elements"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <AddMenu />
      </div>
      <div className="list" role="group" aria-label="Outline">
        {scene && [scene, ...rows].map(row)}
        {listed.length > rows.length && (
          <p className="empty">Search to find the other {listed.length - rows.length}.</p>
        )}
        {scene && rows.length === 0 && (
          <p className="empty">{words ? 'Nothing matches.' : 'No elements yet. Add one with +.'}</p>
        )}
      </div>
    </>
  );
}
