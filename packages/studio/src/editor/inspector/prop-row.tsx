import { describeValue, type PropKind } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import type { Literal } from '../../source/edit.ts';
import { IconButton, OpenInEditor } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { commitChanges, previewChanges } from '../model/change-props.ts';
import type { Item } from '../model/outline.ts';
import { computedBy, isPortrait, valueOf, type State } from '../model/state.ts';
import { PropInput } from './prop-inputs.tsx';

/** A long name wraps between its words. */
const BREAK_HERE = '\u200b';

interface PropRowProps {
  /** It shows the value of the last, and edits them all. */
  readonly items: readonly Item[];
  readonly name: string;
  readonly kind: PropKind;
}

/** Whether a prop is written where an edit would now go. */
function isWritten(state: State, { props, parent }: Item, name: string): boolean {
  const written = parent && isPortrait(state) ? (props.portrait as Item['props'] | undefined) : props;
  return written?.[name] !== undefined;
}

export function PropRow({ items, name, kind }: PropRowProps): ReactNode {
  const [state, store] = useEditor();
  const locked = items.find((item) => computedBy(state, item, name));
  const written = items.some((item) => isWritten(state, item, name));
  const changesTo = (value: Literal | null) => items.map((item) => [item, { [name]: value }] as const);
  const accepts = (value: Literal) => typeof kind.parse(value) !== 'symbol';
  // A function can only be written in code.
  if (kind.callable && !locked && !kind.hint.options && kind.default === undefined) return null;

  function preview(value: Literal | undefined): void {
    if (state.through !== 0) store.set({ through: 0 });
    if (value === undefined || accepts(value))
      previewChanges(store, value === undefined ? [] : changesTo(value));
  }

  function commit(value: Literal | null): void {
    if (value === null || accepts(value))
      return commitChanges(store, `${value === null ? 'Reset' : 'Set'} ${name}`, changesTo(value));
    previewChanges(store, []);
    store.set({ notice: `${name} expected ${kind.expected}, got ${describeValue(value)}.` });
  }

  return (
    <div className="prop" data-written={written || undefined}>
      <span className="name" title={`${name}: ${kind.about}`}>
        {name.replace(/(?=[A-Z])/g, BREAK_HERE)}
      </span>
      <span className="inputs">
        {locked?.at ? (
          <OpenInEditor at={locked.at}>{computedBy(state, locked, name)}</OpenInEditor>
        ) : (
          <PropInput
            {...{ name, kind, preview, commit }}
            value={valueOf(state, items.at(-1)!, name) ?? kind.default}
          />
        )}
      </span>
      {written && !locked && !kind.required && (
        <IconButton icon="close" label={`Reset ${name}`} onClick={() => commit(null)} />
      )}
    </div>
  );
}
