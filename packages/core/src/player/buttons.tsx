import type { ReactNode } from 'react';
import type { Engine } from '../engine/engine.ts';
import { useSignal } from '../engine/engine-context.ts';

interface IconButtonProps {
  readonly label: string;
  /** A path in a 16 × 16 box. */
  readonly icon: string;
  readonly className?: string | undefined;
  readonly onClick: () => void;
}

export function IconButton({ label, icon, className = 'sw-button', onClick }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={className} aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" width="14" height="14" fill="currentColor" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}

export function PlayButton({
  engine,
  className,
}: {
  readonly engine: Engine;
  readonly className?: string;
}): ReactNode {
  const { play, pause } = engine.handle;
  return useSignal(engine.playhead.playing) ? (
    <IconButton label="Pause" icon="M3 2h3.5v12H3zM9.5 2H13v12H9.5z" className={className} onClick={pause} />
  ) : (
    <IconButton label="Play" icon="M4 1.5 14.5 8 4 14.5z" className={className} onClick={play} />
  );
}
