import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { PresenterStyles } from './presenter-styles.tsx';

interface DialogProps {
  readonly title: string;
  readonly className: string;
  /** The key that opened it, which closes it too. */
  readonly toggleKey: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog over the window. The browser keeps the focus in it, and gives it back. */
export function Dialog({ title, className, toggleKey, onClose, children }: DialogProps): ReactNode {
  const node = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = node.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-focus]')?.focus();
    return () => dialog.close();
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' && (event.key.toLowerCase() !== toggleKey || event.ctrlKey || event.metaKey))
      return;
    event.preventDefault();
    onClose();
  }

  return (
    <dialog
      ref={node}
      className={`sw-deck-dialog ${className}`}
      aria-label={title}
      onKeyDown={onKeyDown}
      onCancel={onClose}
    >
      <PresenterStyles />
      <div className="sw-deck-dialog-head">
        <h2>{title}</h2>
        <Button label="Close" icon="m4 4 8 8m0-8-8 8" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
