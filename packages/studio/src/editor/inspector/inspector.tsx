import { defineKind, flag, INVALID, number, type PropKind, type PropKinds } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { fileName, Icon, IconButton, OpenInEditor } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { changeText } from '../model/change-props.ts';
import { duplicate, remove, rename, reorder } from '../model/change-structure.ts';
import { placeKey, type Item } from '../model/outline.ts';
import { computedBy, inScope, inspectedOf, isPortrait, madeAt, writingOf } from '../model/state.ts';
import { iconOf } from '../panels/outline-panel.tsx';
import { PropRow } from './prop-row.tsx';
import { TextInput } from './text-input.tsx';

const overrides = (about: string) =>
  defineKind(
    {
      kind: 'props',
      expected: 'JSON such as {"opacity": 0}',
      parse: (value) => (typeof value === 'object' && !Array.isArray(value) ? value : INVALID),
    },
    { about },
  );

/** The props that every element takes. */
const PRESENCE: PropKinds = {
  enabled: flag({ default: true, about: 'Off equals leaving it out.' }),
  enter: overrides('The props that it comes from when it enters.'),
  exit: overrides('The props that it goes to when it exits.'),
  stagger: number({ default: 0, min: 0, max: 1, about: 'How far apart its children enter and exit.' }),
};

const PLACING = ['position', 'rotation', 'scale', 'x', 'y', 'w', 'h', 'z', 'tilt', 'target'];

function Section({
  title,
  items,
  kinds,
}: {
  readonly title: string;
  readonly items: Item[];
  readonly kinds: [string, PropKind][];
}): ReactNode {
  if (kinds.length === 0) return null;
  return (
    <section>
      <h2>{title}</h2>
      {kinds.map(([name, kind]) => (
        <PropRow key={name} {...{ items, name, kind }} />
      ))}
    </section>
  );
}

function Heading({ items, item }: { readonly items: Item[]; readonly item: Item }): ReactNode {
  const [state, store] = useEditor();
  const siblings = items.length === 1 ? (item.parent?.children ?? state.scenes) : [];
  const [earlier, later] = [-1, 1].map((step) => siblings[siblings.indexOf(item) + step]);
  const idCode = computedBy(state, item, item.parent ? 'id' : 'key');
  const isNamed = items.length === 1 && !item.definition.setting;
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
          disabled={items.some(({ definition }) => definition.setting)}
          onClick={() => duplicate(store)}
        />
        <IconButton icon="delete" label="Delete" onClick={() => remove(store)} />
      </div>
      {isNamed && (
        <div className="prop" data-written>
          <span className="name">id</span>
          <span className="inputs">
            {idCode && item.at ? (
              <OpenInEditor at={item.at}>{idCode}</OpenInEditor>
            ) : (
              <TextInput
                aria-label="id"
                placeholder="none"
                value={item.ownId ?? ''}
                onCommit={(id) => rename(store, item, id)}
              />
            )}
          </span>
        </div>
      )}
    </header>
  );
}

/** Says where an edit will go, before it is made. */
function Reach({ item }: { readonly item: Item }): ReactNode {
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
          This JSX is {inLoop ? 'in a loop' : 'shared'}. An edit changes all that it makes: now {made}.
        </p>
      )}
      {item.parent && isPortrait(state) && (
        <p className="note">
          Edits go to <code>portrait</code>, and leave the wide layout as it is.
        </p>
      )}
      {!item.at && (
        <p className="note">It is written outside the story’s folder, so it cannot be edited here.</p>
      )}
    </>
  );
}

export function Inspector(): ReactNode {
  const [state, store] = useEditor();
  const items = inspectedOf(state);
  const item = items.at(-1);
  if (!item)
    return (
      <aside className="inspector" aria-label="Inspector">
        <p className="empty">Waiting for a story with a scene.</p>
      </aside>
    );

  const kinds = Object.entries(item.definition.props).filter(([name, { kind }]) =>
    items.every(({ definition }) => definition.props[name]?.kind === kind),
  );
  const presence = Object.entries(PRESENCE).filter(
    ([name]) =>
      name === 'enabled' || (name === 'stagger' ? item.parent && item.children.length > 0 : item.parent),
  );
  const hasWords = items.length === 1 && (item.definition.content || !item.parent);
  const texts = (hasWords && writingOf(state, item)?.texts) || [];
  return (
    <aside
      className="inspector"
      aria-label="Inspector"
      key={`${item.sceneId} ${items.map(({ id }) => id).join()}`}
    >
      <Heading items={items} item={item} />
      <Reach item={item} />
      <Section title="Placement" items={items} kinds={kinds.filter(([name]) => PLACING.includes(name))} />
      <Section title="Properties" items={items} kinds={kinds.filter(([name]) => !PLACING.includes(name))} />
      {texts.length > 0 && (
        <section className="texts">
          <h2>Text</h2>
          {texts.map((text, index) => (
            <TextInput
              key={index}
              aria-label={`Text ${index + 1}`}
              value={text}
              onCommit={(typed) => changeText(store, item, index, typed)}
            />
          ))}
        </section>
      )}
      <Section title="Presence" items={items} kinds={presence} />
      {item.at && (
        <footer>
          <OpenInEditor at={item.at}>
            {fileName(item.at.file)}:{item.at.line}
          </OpenInEditor>
        </footer>
      )}
    </aside>
  );
}
