import { describeError, describeValue, parseUrl } from '@scenewright/core';
import { watchStages } from './follow/watch-stages.ts';
import { PRESENTER } from './limits.ts';
import { pageRoom } from './state/page-room.ts';

export interface JoinOptions {
  /** The address of `scenewright serve`, or of a server that calls `openRoom`. */
  readonly server: string;
  /** Makes this page the presenter's. Never write it in a page that the audience can load. */
  readonly secret?: string | undefined;
  /** Whether the presenter's page shows as a remote, with notes and buttons. Default `false`. */
  readonly remote?: boolean | undefined;
}

/**
 * Puts the page in a room: its stories follow the presenter, and `useShared` is shared. Call it once, in the
 * browser, before the stories render. Returns the function that leaves.
 */
export function joinRoom({ server, secret, remote = false }: JoinOptions): () => void {
  const url = typeof server === 'string' ? parseUrl(server, location.href) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error(
      `joinRoom expected an address such as "https://talk.example.com", got ${describeValue(server)}.`,
    );
  if (remote && secret === undefined)
    throw new Error('joinRoom needs the presenter’s secret to show a remote.');
  if (pageRoom.status.value !== 'alone')
    throw new Error('joinRoom was called on a page that is already in a room.');
  url.pathname = url.pathname.replace(/\/?$/, '/');

  const leaving = new AbortController();
  const { signal } = leaving;
  const stages = watchStages(signal);
  if (secret !== undefined) pageRoom.me = PRESENTER;
  pageRoom.status.set('offline');
  // The story does not wait for socket.io.
  import('./attend.ts')
    .then(({ attend }) => {
      if (signal.aborted) return;
      signal.addEventListener('abort', attend(pageRoom, stages, { server: url, secret, remote }));
    })
    .catch((error: unknown) => {
      console.error(`The room could not be joined: ${describeError(error)}`);
      pageRoom.giveUp();
    });
  return () => {
    if (signal.aborted) return;
    leaving.abort();
    pageRoom.status.set('alone');
  };
}
