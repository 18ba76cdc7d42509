import { keyAsRead } from '@scenewright/core/tooling';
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

const keycapOf = (key: string, deck: Element | null): string =>
  key
    .split('+')
    .map((name) => KEYCAPS[keyAsRead(name, deck)] ?? (name.length === 1 ? name.toUpperCase() : name))
    .join(' + ');

interface HelpProps {
  /** The player's element, whose direction decides what the arrows do. */
  readonly deck: Element | null;
  readonly onClose: () => void;
}

/** The list of keys. */
export function Help({ deck, onClose }: HelpProps): ReactNode {
  const rows = [...shortcuts, { keys: ['Number+Enter'], about: 'Go to a slide' }];
  return (
    <Dialog title="Keyboard shortcuts" className="sw-help" toggleKey="?" onClose={onClose}>
      <dl>
        {rows.map(({ keys, about }) => (
          <div key={about}>
            <dt>{about}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{keycapOf(key, deck)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
