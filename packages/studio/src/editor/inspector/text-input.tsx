import { useState, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useSent } from '../editor-context.ts';

interface TextInputProps {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (text: string) => void;
  readonly placeholder?: string;
  /** The id of its `Suggestions`. */
  readonly list?: string | undefined;
  readonly onFocus?: (() => void) | undefined;
  /** It grows to show all its text. */
  readonly wraps?: boolean;
}

/** Enter or leaving it commits what was typed, and Escape drops it. */
export function TextInput({ label, value, onCommit, wraps, list, ...rest }: TextInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [sent, send] = useSent<string>();
  function commit(): void {
    setTyped(undefined);
    if (typed === undefined || typed === (sent ?? value)) return;
    onCommit(typed);
    send(typed);
  }
  const props = {
    'aria-label': label,
    autoComplete: 'off',
    value: typed ?? sent ?? value,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => setTyped(event.target.value),
    onBlur: commit,
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape') setTyped(undefined);
      if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
      event.preventDefault();
      commit();
    },
    ...rest,
  };
  return wraps ? (
    <textarea rows={1} {...props} />
  ) : (
    <input type="text" spellCheck={false} list={list} {...props} />
  );
}
