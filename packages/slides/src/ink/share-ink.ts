import { allOf } from '@scenewright/core/tooling';
import { readInkMessage, type InkMessage } from '../player/formats.ts';
import type { Ink } from './ink.ts';

/** What a window that has just opened says, to be sent the strokes so far. */
const ASK = 'ask';

/** Keeps the ink the same in all the windows on a channel. Returns the function that stops. */
export function shareInk({ strokes, laser }: Ink, channelName: string): () => void {
  const channel = new BroadcastChannel(channelName);
  const send = (message: InkMessage | typeof ASK) => channel.postMessage(message);
  let shared = strokes.get();
  let following = false;

  function sendStrokes(): void {
    const [before, now] = [shared, strokes.get()];
    shared = now;
    const changed = now.findIndex((stroke, index) => stroke !== before[index]);
    const kept = changed < 0 ? now.length : changed;
    if (!following) send({ kept, strokes: now.slice(kept) });
  }

  function sendAll(): void {
    if (shared.length > 0) send({ kept: 0, strokes: shared });
  }

  channel.onmessage = ({ data }) => {
    if (data === ASK) return sendAll();
    const message = readInkMessage(data);
    if (!message) return;
    following = true;
    if ('laser' in message) laser.set(message.laser ?? undefined);
    else if (message.kept > shared.length) send(ASK);
    else strokes.set([...shared.slice(0, message.kept), ...message.strokes]);
    following = false;
  };

  if (shared.length > 0) sendAll();
  else send(ASK);
  return allOf(
    strokes.subscribe(sendStrokes),
    laser.subscribe(() => following || send({ laser: laser.get() ?? null })),
    () => channel.close(),
  );
}
