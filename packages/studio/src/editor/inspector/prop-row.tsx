import { describeValue, type PropKind } from '@scenewright/compiler';
import type { ReactNode } from 'react';
import { IconButton, OpenInEditor } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { commitChanges, previewChanges } from '../model/change-props.ts';
import type { Item } from '../model/outline.ts';
import { computedBy, isPortrait, valueOf, writingOf, type State } from '../model/state.ts';
import { accepts, brief } from '../model/value-text.ts';
import { PropInput, type Change } from './prop-inputs.tsx';

/** A long name wraps between its words. */
const BREAK_HERE = '\u200b';

interface RowProps {
  readonly name: string;
  readonly about: string;
  /** It is in the source, rather than a default. */
  readonly written: boolean;
  readonly onReset?: (() => void) | undefined;
  readonly children: ReactNode;
}

export function Row({ name, about, written, onReset, children }: RowProps): ReactNode {
  return (
    <div className="prop" data-written={written || undefined}>
      <span className="name" title={`${name}: ${about}`}>
        {name.replace(/(?=[A-Z])/g, BREAK_HERE)}
      </span>
      <span className="inputs">{children}</span>
      {onReset && <IconButton icon="close" label={`Reset ${name}`} onClick={onReset} />}
    </div>
  );
}

interface PropRowProps {
  /** An edit goes to them all. */
  readonly items: readonly Item[];
  readonly name: string;
  readonly kind: PropKind;
}

/** Whether a prop is written where an edit would now go. */
function isWritten(state: State, item: Item, name: string): boolean {
  // A slide hands its scene props of its own making.
  if (!item.parent) return name in (writingOf(state, item)?.props ?? {}) || !!computedBy(state, item, name);
  const written = isPortrait(state) ? (item.props.portrait as Item['props'] | undefined) : item.props;
  return written?.[name] !== undefined;
}

export function PropRow({ items, name, kind }: PropRowProps): ReactNode {
  const [state, store] = useEditor();
  const locked = items.find((item) => computedBy(state, item, name));
  const written = items.some((item) => isWritten(state, item, name));
  const ownValue = (item: Item) => valueOf(state, item, name) ?? kind.default;
  const changesBy = (change: Change) =>
    items.map((item) => [item, { [name]: change(ownValue(item)) }] as const);
  const refusedIn = (change: Change) =>
    items.map((item) => change(ownValue(item))).find((value) => value !== null && !accepts(kind, value));
  // A function can only be written in code.
  if (kind.callable && !locked && !kind.hint.options && kind.default === undefined) return null;

  function preview(change: Change | undefined): void {
    if (state.through !== 0) store.set({ through: 0 });
    if (!change || refusedIn(change) === undefined) previewChanges(store, change ? changesBy(change) : []);
  }

  function commit(change: Change): void {
    const refused = refusedIn(change);
    const verb = change(undefined) === null ? 'Reset' : 'Set';
    if (refused === undefined) return commitChanges(store, `${verb} ${name}`, changesBy(change));
    previewChanges(store, []);
    store.set({ notice: `${name} expected ${kind.expected}, got ${describeValue(refused)}.` });
  }

  const resets = written && !locked && !kind.required;
  return (
    <Row {...{ name, written }} about={kind.about} onReset={resets ? () => commit(() => null) : undefined}>
      {locked?.at ? (
        <OpenInEditor at={locked.at} value={brief(ownValue(locked), kind)}>
          {computedBy(state, locked, name)}
        </OpenInEditor>
      ) : (
        <PropInput {...{ name, kind, preview, commit }} values={items.map(ownValue)} />
      )}
    </Row>
  );
}
