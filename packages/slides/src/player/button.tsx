import type { ReactNode } from 'react';

interface ButtonProps {
  readonly label: string;
  /** A path to stroke, in a 16 × 16 box. */
  readonly icon: string;
  readonly className?: string;
  readonly unavailable?: boolean;
  readonly pressed?: boolean;
  readonly onClick: () => void;
}

export function Button({
  label,
  icon,
  className = '',
  unavailable,
  pressed,
  onClick,
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`sw-deck-button ${className}`}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      // Not `disabled`, which would drop the keyboard's focus at the end of the deck.
      aria-disabled={unavailable || undefined}
      // A click must not take the focus, or the next press of space would press the button again.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
