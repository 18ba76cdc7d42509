import { isRightToLeft, toggleFullScreen } from '@scenewright/core/tooling';
import type { Deck } from '../deck/deck.ts';
import { Store } from '../deck/store.ts';
import { createInk } from '../ink/ink.ts';

export type Blank = 'black' | 'white' | undefined;

const SPEAKER_PARAMETER = 'speaker';

/** What a player shows besides its slides, and the commands that keys and buttons share. */
export class Presentation {
  readonly deck: Deck;
  /** The colour that hides the slide from the audience. */
  readonly blank = new Store<Blank>(undefined);
  readonly dialog = new Store<'overview' | 'help' | undefined>(undefined);
  /** A short message for the presenter, such as the slide number being typed. */
  readonly notice = new Store('');
  readonly ink = createInk();
  /** What the pointer is, while it is not itself. */
  readonly inkTool = new Store<'pen' | 'laser' | undefined>(undefined);
  /** The player's own element. */
  node: HTMLElement | null = null;
  /** What goes full screen. */
  root: HTMLElement | null = null;

  constructor(deck: Deck) {
    this.deck = deck;
  }

  /** Tells this deck from others at the same address. */
  get name(): string {
    return this.deck.slides.get()[0]?.id ?? '';
  }

  /** Whether the deck runs from right to left, as the text round it does. */
  get isMirrored(): boolean {
    return isRightToLeft(this.node);
  }

  /** Whether this page was opened as this deck's speaker's window. */
  readonly isSpeaker = (): boolean => {
    const wanted = this.name === '' ? null : new URLSearchParams(location.search).get(SPEAKER_PARAMETER);
    return wanted === '' || wanted === this.name;
  };

  /** Takes a step, or if the screen is blank brings back the slide that it hid. Returns whether it did either. */
  stepBy(direction: 1 | -1): boolean {
    if (!this.blank.get()) return this.deck.stepBy(direction);
    this.blank.set(undefined);
    return true;
  }

  toggleBlank(color: Blank): void {
    this.blank.set(this.blank.get() === color ? undefined : color);
  }

  toggleInkTool(tool: 'pen' | 'laser'): void {
    this.inkTool.set(this.inkTool.get() === tool ? undefined : tool);
  }

  readonly toggleFullScreen = (): void => {
    if (!this.root) return;
    toggleFullScreen(this.root).catch(() => this.notice.set('The browser refused full screen.'));
  };

  readonly openSpeakerWindow = (): void => {
    if (this.isSpeaker()) return;
    const url = new URL(location.href);
    url.searchParams.set(SPEAKER_PARAMETER, this.name);
    const opened = open(url, `scenewright-speaker:${this.name}`, 'popup,width=1200,height=720');
    if (!opened) this.notice.set('Allow pop-ups on this site to open the speaker’s window.');
  };
}
