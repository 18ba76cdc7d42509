import { useState, type ComponentProps, type ReactNode } from 'react';

interface TextInputProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/** Enter or leaving it commits what was typed, and Escape drops it. */
export function TextInput({ value, onCommit, ...rest }: TextInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    if (typed !== undefined && typed !== value) onCommit(typed);
    setTyped(undefined);
  }
  return (
    <input
      type="text"
      spellCheck={false}
      autoComplete="off"
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={commit}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Enter' && !nativeEvent.isComposing) commit();
        if (key === 'Escape') setTyped(undefined);
      }}
      {...rest}
    />
  );
}
