import type { ReactNode } from 'react';
import { Dialog } from './dialog.tsx';
import { shortcuts } from './shortcuts.ts';

const KEYCAPS: Readonly<Record<string, string>> = {
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowUp: '↑',
  ' ': 'Space',
  PageDown: 'Page Down',
  PageUp: 'Page Up',
  Escape: 'Esc',
};

const keycapOf = (key: string): string =>
  key
    .split('+')
    .map((name) => KEYCAPS[name] ?? (name.length === 1 ? name.toUpperCase() : name))
    .join(' + ');

/** The list of keys. */
export function Help({ onClose }: { readonly onClose: () => void }): ReactNode {
  const rows = [...shortcuts, { keys: ['Number+Enter'], about: 'Go to a slide' }];
  return (
    <Dialog title="Keyboard shortcuts" className="sw-help" toggleKey="?" onClose={onClose}>
      <dl>
        {rows.map(({ keys, about }) => (
          <div key={about}>
            <dt>{about}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{keycapOf(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
