import { keyAsRead } from '@scenewright/core/tooling';
import { clearStrokes } from '../ink/ink.ts';
import type { Presentation } from './presentation.ts';

export interface Shortcut {
  /** Values of `KeyboardEvent.key`, letters in lower case. `Shift+` is named only where it changes the meaning. */
  readonly keys: readonly string[];
  readonly about: string;
  /** Returning `false` leaves the key to the page. */
  readonly run: (presentation: Presentation) => boolean | void;
}

const skip =
  (by: number): Shortcut['run'] =>
  ({ deck }) => {
    const index = deck.place.get().index + by;
    if (index < deck.slides.get().length) deck.show({ index, step: 0 });
  };

/** What the keys do. The help lists them in this order. */
export const shortcuts: readonly Shortcut[] = [
  {
    keys: ['ArrowRight', 'ArrowDown', ' ', 'PageDown', 'n'],
    about: 'Next step',
    run: (show) => show.stepBy(1),
  },
  {
    keys: ['ArrowLeft', 'ArrowUp', 'Shift+ ', 'PageUp', 'p'],
    about: 'Previous step',
    run: (show) => show.stepBy(-1),
  },
  { keys: ['Shift+ArrowRight'], about: 'Next slide', run: skip(1) },
  { keys: ['Shift+ArrowLeft'], about: 'Previous slide', run: skip(-1) },
  { keys: ['Home'], about: 'First slide', run: ({ deck }) => deck.show({ index: 0, step: 0 }) },
  { keys: ['End'], about: 'Last slide', run: ({ deck }) => deck.show({ index: Infinity, step: Infinity }) },
  { keys: ['o', 'Escape'], about: 'Overview', run: ({ dialog }) => dialog.set('overview') },
  { keys: ['s'], about: 'Speaker’s window', run: (show) => show.openSpeakerWindow() },
  { keys: ['f'], about: 'Full screen', run: (show) => show.toggleFullScreen() },
  { keys: ['b', '.'], about: 'Black screen', run: (show) => show.toggleBlank('black') },
  { keys: ['w', ','], about: 'White screen', run: (show) => show.toggleBlank('white') },
  { keys: ['d'], about: 'Pen', run: (show) => show.toggleInkTool('pen') },
  { keys: ['l'], about: 'Laser pointer', run: (show) => show.toggleInkTool('laser') },
  {
    keys: ['c'],
    about: 'Clear the ink',
    run: ({ deck, ink }) => clearStrokes(ink, deck.slides.get()[deck.place.get().index]?.id),
  },
  { keys: ['?'], about: 'Help', run: ({ dialog }) => dialog.set('help') },
];

export function shortcutFor({
  key,
  shiftKey,
}: Pick<KeyboardEvent, 'key' | 'shiftKey'>): Shortcut | undefined {
  const name = key.length === 1 ? key.toLowerCase() : key;
  const named = (wanted: string) => shortcuts.find(({ keys }) => keys.includes(wanted));
  return (shiftKey ? named(`Shift+${name}`) : undefined) ?? named(name);
}

const TYPED = /^Go to (\d+)$/;

/** A slide's number and then Enter goes to that slide. Returns whether the key was part of that. */
function typeNumber({ deck, notice }: Presentation, key: string): boolean {
  const [, typed = ''] = TYPED.exec(notice.get()) ?? [];
  const isDigit = /^\d$/.test(key);
  if (isDigit || typed !== '') notice.set(isDigit ? `Go to ${typed}${key}` : '');
  if (key === 'Enter' && typed !== '') deck.show({ index: Number(typed) - 1, step: 0 });
  return isDigit || (typed !== '' && (key === 'Enter' || key === 'Escape'));
}

/** Acts on a key that is meant for the deck. */
export function pressKey(presentation: Presentation, event: KeyboardEvent): void {
  if (typeNumber(presentation, event.key)) return event.preventDefault();
  if (event.key === 'Escape' && presentation.blank.get()) return presentation.blank.set(undefined);
  if (event.key === 'Escape' && presentation.inkTool.get()) return presentation.inkTool.set(undefined);
  const shortcut = shortcutFor({ key: keyAsRead(event.key, presentation.node), shiftKey: event.shiftKey });
  if (shortcut && shortcut.run(presentation) !== false) event.preventDefault();
}
