import { useState, type ReactNode } from 'react';
import { Icon, IconButton, type IconName } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { addElement } from '../model/change-structure.ts';
import { additionsFor } from '../model/new-elements.ts';
import { descendants, labelOf, type Item } from '../model/outline.ts';
import { sceneOf, toggled } from '../model/state.ts';
import { useReordering } from './use-reordering.ts';

/** A longer list is slow to draw, and quicker to search than to scroll. */
const MOST_ROWS = 300;

export function iconOf({ definition: { name, props, setting, content }, parent, children }: Item): IconName {
  if (!parent) return 'scene';
  if (name === 'Camera') return 'camera';
  if (name === 'Lighting' || parent.name === 'Lighting') return 'light';
  if (setting) return 'setting';
  if (content) return 'text';
  if (children.length > 0) return 'group';
  return 'rotation' in props ? 'solid' : 'part';
}

const depthOf = ({ parent }: Item): number => (parent ? depthOf(parent) + 1 : 0);

function AddMenu(): ReactNode {
  const [state, store] = useEditor();
  const additions = additionsFor(state);
  const parents = [...new Set(additions.map(({ parent }) => parent))].sort((a, b) => depthOf(b) - depthOf(a));
  return (
    <>
      <IconButton
        icon="add"
        label="Add element"
        popoverTarget="additions"
        disabled={additions.length === 0}
      />
      <div id="additions" popover="auto" className="menu">
        {parents.map((parent) => (
          <section key={parent.id}>
            <h2>Add to {labelOf(parent)}</h2>
            {additions
              .filter((one) => one.parent === parent)
              .map(({ name, make }) => (
                <button
                  key={name}
                  type="button"
                  popoverTarget="additions"
                  popoverTargetAction="hide"
                  onClick={() => addElement(store, parent, make)}
                >
                  {name}
                </button>
              ))}
          </section>
        ))}
      </div>
    </>
  );
}

export function OutlinePanel(): ReactNode {
  const [state, store] = useEditor();
  const [search, setSearch] = useState('');
  const reordering = useReordering();
  const scene = sceneOf(state);
  const words = search.trim().toLowerCase();
  const matches = ({ id, name, props }: Item) =>
    [id, name, props.label].some((text) => typeof text === 'string' && text.toLowerCase().includes(words));
  const rows = scene ? [scene, ...descendants(scene).filter(matches)] : [];
  const hasSelection = rows.some(({ id }) => state.selection.includes(id));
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
        {rows.slice(0, MOST_ROWS).map((item) => (
          <button
            key={item.id}
            type="button"
            className="row"
            style={{ paddingLeft: 8 + 14 * depthOf(item) }}
            aria-pressed={item.parent ? state.selection.includes(item.id) : !hasSelection}
            data-off={item.props.enabled === false || undefined}
            onClick={(event) =>
              store.set({ through: 0, selection: item.parent ? toggled(state, item.id, event) : [] })
            }
            {...(item.parent && reordering(item))}
          >
            <Icon name={iconOf(item)} />
            <span>{labelOf(item)}</span>
            {labelOf(item) !== item.name && <small>{item.name}</small>}
          </button>
        ))}
        {rows.length > MOST_ROWS && (
          <p className="empty">Search to find the other {rows.length - MOST_ROWS}.</p>
        )}
        {rows.length === 1 && (
          <p className="empty">{words ? 'Nothing matches.' : 'This scene is empty. Add something with +.'}</p>
        )}
      </div>
    </>
  );
}
