import { defineKind, flag, INVALID, number, type PropKind, type PropKinds } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { fileName, OpenInEditor } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import type { Item } from '../model/outline.ts';
import { inspectedOf, sceneOf, writingOf, type State } from '../model/state.ts';
import { Heading, Reach } from './heading.tsx';
import { PropRow } from './prop-row.tsx';
import { SceneJsx, Words } from './scene-jsx.tsx';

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
  timing: overrides('When it moves into this scene, as in {"start": 0.2, "end": 0.8}.'),
  hover: overrides('The props that it eases to under the pointer or the focus.'),
  stagger: number({
    default: 0,
    min: 0,
    max: 1,
    about: 'How far apart its children enter, change and exit.',
  }),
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

/** Tells whether some words are among those that a box shows. */
function shownIn({ preview }: State, { id }: Item): (text: string) => boolean {
  const box = preview?.engine.surface.node.value?.querySelector(`.sw-box[data-id="${CSS.escape(id)}"]`);
  return (text) => Boolean(box?.textContent.includes(text));
}

export function Inspector(): ReactNode {
  const [state] = useEditor();
  const items = inspectedOf(state);
  const item = items.at(-1);
  if (!item)
    return (
      <aside className="inspector" aria-label="Inspector">
        <p className="empty">Waiting for a story with a scene.</p>
      </aside>
    );

  const kinds = Object.entries(item.definition.props).filter(
    ([name, { kind }]) =>
      !item.editor?.omits?.includes(name) &&
      items.every(({ definition }) => definition.props[name]?.kind === kind),
  );
  const presence = Object.entries(PRESENCE).filter(
    ([name]) =>
      !(name in item.definition.props) &&
      (name === 'enabled' || (name === 'stagger' ? item.parent && item.children.length > 0 : item.parent)),
  );
  const isBox = items.length === 1 && item.definition.content;
  // A box that a component writes gets its words from the scene that uses the component.
  const borrowsWords = isBox && !writingOf(state, item)?.texts.length;
  return (
    <aside
      className="inspector"
      aria-label="Inspector"
      key={`${item.sceneId} ${items.map(({ id }) => id).join()}`}
    >
      <Heading items={items} item={item} />
      <Reach item={item} />
      {isBox && <Words item={item} />}
      {borrowsWords && <SceneJsx scene={sceneOf(state)!} only={shownIn(state, item)} />}
      {!item.parent && <SceneJsx scene={item} />}
      <fieldset disabled={items.some(({ at }) => !at)}>
        <Section title="Placement" items={items} kinds={kinds.filter(([name]) => PLACING.includes(name))} />
        <Section title="Properties" items={items} kinds={kinds.filter(([name]) => !PLACING.includes(name))} />
        <Section title="Presence" items={items} kinds={presence} />
      </fieldset>
      {item.source && (
        <footer>
          <OpenInEditor at={item.source}>{`${fileName(item.source.file)}:${item.source.line}`}</OpenInEditor>
        </footer>
      )}
    </aside>
  );
}
