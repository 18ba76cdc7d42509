import type { ReactNode } from 'react';
import { fileName, Icon, IconButton, OpenInEditor } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { duplicate, remove, rename, reorder } from '../model/change-structure.ts';
import { placeKey, type Item } from '../model/outline.ts';
import { computedBy, inScope, isPortrait, madeAt, writingOf } from '../model/state.ts';
import { iconOf } from '../panels/outline-panel.tsx';
import { Row } from './prop-row.tsx';
import { TextInput } from './text-input.tsx';

function whyReadOnly(file: string): string {
  if (/\.mdx?$/i.test(file)) return 'which is Markdown';
  return /\.json$/i.test(file) ? 'which is a JSON document' : 'outside the story’s folder';
}

/** What is selected, its id, and what can be done with it whole. `item` is the last of `items`. */
export function Heading({ items, item }: { readonly items: Item[]; readonly item: Item }): ReactNode {
  const [state, store] = useEditor();
  const siblings = items.length === 1 && item.at ? (item.parent?.children ?? state.scenes) : [];
  const [earlier, later] = [-1, 1].map((step) => siblings[siblings.indexOf(item) + step]);
  const idCode = computedBy(state, item, item.parent ? 'id' : 'key');
  const isNamed = items.length === 1 && item.at && !item.definition.setting;
  const isForeign = items.some(({ at }) => !at);
  return (
    <header>
      <div className="title">
        <Icon name={iconOf(item)} />
        <b>{items.length > 1 ? `${items.length} elements` : item.name}</b>
        <IconButton
          icon="earlier"
          label="Move earlier"
          disabled={!earlier}
          onClick={() => reorder(store, item, earlier!)}
        />
        <IconButton
          icon="later"
          label="Move later"
          disabled={!later}
          onClick={() => reorder(store, item, later!)}
        />
        <IconButton
          icon="duplicate"
          label="Duplicate"
          disabled={isForeign || items.some(({ definition }) => definition.setting)}
          onClick={() => duplicate(store)}
        />
        <IconButton icon="delete" label="Delete" disabled={isForeign} onClick={() => remove(store)} />
      </div>
      {isNamed && (
        <Row name="id" about="The same id in the next scene is the same element." written>
          {idCode && item.at ? (
            <OpenInEditor at={item.at} value={item.ownId}>
              {idCode}
            </OpenInEditor>
          ) : (
            <TextInput
              label="id"
              placeholder="none"
              value={item.ownId ?? ''}
              onCommit={(id) => rename(store, item, id)}
            />
          )}
        </Row>
      )}
    </header>
  );
}

/** Says where an edit will go, before it is made. */
export function Reach({ item }: { readonly item: Item }): ReactNode {
  const [state, store] = useEditor();
  const namesakes = inScope({ ...state, scope: 'all' }, item).length;
  const made = item.at ? madeAt(state, placeKey(item.at)).length : 0;
  const inLoop = writingOf(state, item)?.inLoop;
  return (
    <>
      {namesakes > 1 && (
        <div className="segments scope" role="group" aria-label="Apply edits to">
          <button
            type="button"
            aria-pressed={state.scope === 'scene'}
            onClick={() => store.set({ scope: 'scene' })}
          >
            This scene
          </button>
          <button
            type="button"
            aria-pressed={state.scope === 'all'}
            onClick={() => store.set({ scope: 'all' })}
          >
            All {namesakes} scenes
          </button>
        </div>
      )}
      {(made > 1 || inLoop) && (
        <p className="note">
          This JSX is {inLoop ? 'in a loop' : 'shared'}. An edit changes {made > 1 ? `all ${made}` : 'all'}{' '}
          that it makes.
        </p>
      )}
      {item.parent && isPortrait(state) && (
        <p className="note">
          Edits go to <code>portrait</code>, and leave the wide layout as it is.
        </p>
      )}
      {!item.at && (
        <p className="note">
          It is written{item.source && ` in ${fileName(item.source.file)},`}{' '}
          {whyReadOnly(item.source?.file ?? '')}, so it cannot be edited here.
        </p>
      )}
    </>
  );
}
