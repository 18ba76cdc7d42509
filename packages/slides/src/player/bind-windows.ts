import { CHANNEL } from './format-keys.ts';
import type { WindowMessage } from './formats.ts';
import { withFormats } from './load-formats.ts';
import type { Presentation } from './presentation.ts';

/** A window that has just opened or reloaded follows the other. The audience's, opened at a link, leads. */
function firstChange(isSpeaker: boolean): number {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return isSpeaker ? 0 : visit?.type === 'reload' ? 1 : Date.now();
}

/** Keeps the audience's window and the speaker's at the same step, whichever is driven. */
export function bindWindows({ deck, blank, ink, name }: Presentation, isSpeaker: boolean): () => void {
  const channel = new BroadcastChannel(`${CHANNEL}:${location.pathname}:${name}`);
  let changedAt = firstChange(isSpeaker);
  let following = false;
  let isClosed = false;

  function send(): void {
    const { index, step } = deck.place.get();
    const id = deck.slides.get()[index]?.id;
    channel.postMessage({
      fromSpeaker: isSpeaker,
      changedAt,
      id,
      step,
      blank: blank.get(),
    } satisfies WindowMessage);
  }

  function onChange(): void {
    if (following) return;
    changedAt = Math.max(Date.now(), changedAt + 1);
    send();
  }

  function follow(data: WindowMessage | undefined): void {
    if (isClosed || !data || data.fromSpeaker === isSpeaker) return;
    // The audience's window wins a tie, so that exactly one of the two gives way.
    if (data.changedAt < changedAt || (data.changedAt === changedAt && !isSpeaker)) return send();
    const index = deck.slides.get().findIndex(({ id }) => id === data.id);
    changedAt = data.changedAt;
    following = true;
    if (index >= 0) deck.show({ index, step: data.step });
    blank.set(data.blank);
    following = false;
  }

  let stopSharingInk: (() => void) | undefined;
  channel.onmessage = ({ data }) =>
    withFormats((formats) => {
      const message = formats?.readWindowMessage(data);
      // Only once the other window has been heard from, as a deck alone needs none of that code.
      if (!isClosed && message?.fromSpeaker !== isSpeaker)
        stopSharingInk ??= formats?.shareInk(ink, channel.name);
      follow(message);
    });

  const stops = [deck.place.subscribe(onChange), blank.subscribe(onChange)];
  send();
  return () => {
    for (const stop of stops) stop();
    isClosed = true;
    stopSharingInk?.();
    channel.close();
  };
}
