import {
  color,
  defineKind,
  flag,
  number,
  text,
  vector2,
  vector3,
  type PropKind,
} from '@scenewright/compiler';
import type { ReactNode } from 'react';
import type { Inner } from '../../protocol.ts';
import type { Literal } from '../../source/edit.ts';
import { useEditor } from '../editor-context.ts';
import { changeInner, changeText, type InnerEdit } from '../model/change-props.ts';
import { descendants, placeKey, type Item } from '../model/outline.ts';
import { isPortrait, writingOf } from '../model/state.ts';
import { PropInput } from './prop-inputs.tsx';
import { Row } from './prop-row.tsx';
import { TextInput } from './text-input.tsx';

const about = 'As it is written in this scene.';

const isListOf = (value: Literal, type: string): value is readonly Literal[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === type);

/** A component has no definition, so the kind of a prop is taken from its value. */
function kindOf(value: Literal): PropKind {
  if (typeof value === 'string')
    return /^#([\da-f]{3}){1,2}$/i.test(value) ? color({ about }) : text({ about });
  if (typeof value === 'number') return number({ about });
  if (typeof value === 'boolean') return flag({ about });
  if (isListOf(value, 'number') && value.length === 2) return vector2({ about });
  if (isListOf(value, 'number') && value.length === 3) return vector3({ about });
  return defineKind({ kind: 'data', expected: 'JSON', parse: (data) => data }, { about });
}

interface TextsProps {
  readonly label: string;
  readonly texts: readonly string[];
  readonly wanted: (text: string) => boolean;
  readonly onCommit: (index: number, text: string) => void;
}

function Texts({ label, texts, wanted, onCommit }: TextsProps): ReactNode {
  return texts.map(
    (words, index) =>
      wanted(words) && (
        <TextInput
          key={index}
          wraps
          label={`${label} ${index + 1}`}
          value={words}
          onCommit={(typed) => onCommit(index, typed)}
        />
      ),
  );
}

/** Which values to show. Without it, all are. */
type Only = ((text: string) => boolean) | undefined;

const all = (): boolean => true;

/** The words that are written under an element or a scene. */
export function Words({ item, only = all }: { readonly item: Item; readonly only?: Only }): ReactNode {
  const [state, store] = useEditor();
  const texts = writingOf(state, item)?.texts ?? [];
  if (!texts.some(only)) return null;
  return (
    <section className="texts">
      <h2>Text</h2>
      <Texts
        label="Text"
        texts={texts}
        wanted={only}
        onCommit={(...edit) => changeText(store, item, ...edit)}
      />
    </section>
  );
}

interface ComponentProps {
  readonly inner: Inner;
  /** The props that the inspector shows elsewhere, or not at all. */
  readonly omitted: readonly string[];
  readonly only: Only;
  readonly edit: (label: string, edit: InnerEdit) => void;
}

function Component({ inner, omitted, only, edit }: ComponentProps): ReactNode {
  const [state, store] = useEditor();
  const isWanted = (value: Literal) =>
    !only || [value].flat().some((one) => typeof one === 'string' && only(one));
  const props = Object.entries(inner.props).filter(
    ([name, value]) => !omitted.includes(name) && isWanted(value),
  );
  if (props.length === 0 && !inner.texts.some(only ?? all)) return null;

  function set(name: string, value: Literal | null): void {
    if (Number.isNaN(value)) return store.set({ notice: `${name} expected a number.` });
    edit(`Set ${name}`, { type: 'set', props: { [name]: value } });
  }

  return (
    <section className="texts" aria-label={inner.name}>
      <h2>
        {inner.name}
        {inner.inLoop && <small> · in a loop: an edit changes all that it makes</small>}
        {isPortrait(state) && <small> · at every size</small>}
      </h2>
      {props.map(([name, value]) => (
        <Row key={name} {...{ name, about }} written>
          {isListOf(value, 'string') ? (
            <span className="lines">
              <Texts
                label={name}
                texts={value as readonly string[]}
                wanted={all}
                onCommit={(index, typed) => set(name, value.with(index, typed))}
              />
            </span>
          ) : (
            <PropInput
              name={name}
              kind={kindOf(value)}
              values={[value]}
              // The component has to run again, which only an edit makes it do.
              preview={() => {}}
              commit={(change) => set(name, change(value) ?? (typeof value === 'string' ? '' : null))}
            />
          )}
        </Row>
      ))}
      <Texts
        label={`${inner.name} text`}
        texts={inner.texts}
        wanted={only ?? all}
        onCommit={(index, typed) => edit('Edit text', { type: 'text', index, text: typed })}
      />
    </section>
  );
}

/** What a scene's JSX holds besides elements: its words, and the props of layouts and of the author's components. */
export function SceneJsx({ scene, only }: { readonly scene: Item; readonly only?: Only }): ReactNode {
  const [{ sceneSource }, store] = useEditor();
  const elements = new Set(descendants(scene).map(({ at }) => at && placeKey(at)));
  return (
    <>
      <Words item={scene} only={only} />
      {sceneSource?.inner.map(
        (inner, index) =>
          !elements.has(placeKey(inner.at)) && (
            <Component
              key={index}
              {...{ inner, only }}
              omitted={
                index === 0 ? ['key', 'id', 'enabled', ...Object.keys(scene.definition.props)] : ['key']
              }
              edit={(label, edit) => changeInner(store, scene, index, label, edit)}
            />
          ),
      )}
    </>
  );
}
