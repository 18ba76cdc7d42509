import type { ReactNode } from 'react';
import { useStore } from '../deck/store.ts';
import { Help } from './help.tsx';
import { Overview } from './overview.tsx';
import type { Presentation } from './presentation.ts';

/** The dialog that is open, if any. */
export function Dialogs({ presentation }: { readonly presentation: Presentation }): ReactNode {
  const dialog = useStore(presentation.dialog);
  const close = () => presentation.dialog.set(undefined);
  if (dialog === 'help') return <Help deck={presentation.node} onClose={close} />;
  return dialog === 'overview' && <Overview deck={presentation.deck} onClose={close} />;
}
