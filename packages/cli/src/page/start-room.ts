import { joinRoom } from '@scenewright/live';
import { start as startSite } from './start-site.ts';

const metaOf = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="scenewright:${name}"]`)?.content;

/** Starts the story of a built site in the room that its page names. The page that posters are drawn from names none. */
export function start(story: unknown): void {
  const [server, secret] = [metaOf('server'), metaOf('secret')];
  const remote = secret !== undefined && new URLSearchParams(location.search).has('remote');
  if (server !== undefined) joinRoom({ server, secret, remote });
  startSite(story);
}
