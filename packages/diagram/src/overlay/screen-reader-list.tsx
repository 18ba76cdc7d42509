import { memo, type MouseEvent, type ReactNode } from 'react';
import type { Entries, Entry } from './screen-reader-entries.ts';

interface ScreenReaderListProps {
  readonly id: string;
  readonly entries: Entries;
  /** Whether its links and buttons can be reached with Tab. */
  readonly live: boolean;
  /** Hears the full id of the node that has the keyboard's focus. */
  readonly onFocus: (id: string | undefined) => void;
  readonly onClick: (id: string, event: globalThis.MouseEvent) => void;
}

function Lists({ id, entries, live, onFocus, onClick }: ScreenReaderListProps): ReactNode {
  function nameOf(entry: Entry): ReactNode {
    if (!entry.acts) return entry.name;
    const full = `${id}/${entry.id}`;
    const control = {
      tabIndex: live ? 0 : -1,
      onFocus: () => onFocus(full),
      onBlur: () => onFocus(undefined),
      onClick: ({ nativeEvent }: MouseEvent) => onClick(full, nativeEvent),
      children: entry.name,
    };
    return entry.href ? <a href={entry.href} {...control} /> : <button type="button" {...control} />;
  }

  function listOf(members: Entry['members']): ReactNode {
    const items = members?.map((entry) => (
      <li key={entry.id}>
        {nameOf(entry)}
        {entry.leads && ` → ${entry.leads}`}
        {listOf(entry.members)}
      </li>
    ));
    return items && <ul>{items}</ul>;
  }

  return listOf(entries.top);
}

/** A diagram as nested lists: groups, their nodes, and where each leads. A scene that only moves them costs nothing. */
export const ScreenReaderList = /* @__PURE__ */ memo(
  Lists,
  (a, b) =>
    a.entries.text === b.entries.text &&
    (['id', 'live', 'onFocus', 'onClick'] as const).every((name) => a[name] === b[name]),
);
