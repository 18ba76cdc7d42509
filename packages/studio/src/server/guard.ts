import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { STUDIO_PATH } from '../protocol.ts';

/** Cookies are shared by all of a host's ports. */
export const cookieName = ({ socket }: IncomingMessage): string => `scenewright-${socket.localPort}`;

function matches(given: string | null | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Why a request is turned away, or `undefined` if it may pass. The studio's own requests carry the token.
 * The story's cannot, so they show the cookie that came with the editor.
 */
export function refusalOf(request: IncomingMessage, url: URL, token: string): string | undefined {
  const { host, origin, cookie = '' } = request.headers;
  const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${request.socket.localPort}`);
  if (!host || !hosts.includes(host)) return 'The studio answers only to its loopback address.';
  const isOwn =
    origin === `http://${host}` || (origin === undefined && ['GET', 'HEAD'].includes(request.method!));
  // A page on another port sends the cookie too, and no Origin with a script or an image.
  const isEmbedded =
    ['same-site', 'cross-site'].includes(String(request.headers['sec-fetch-site'])) &&
    url.pathname !== STUDIO_PATH;
  if (!isOwn || isEmbedded) return 'The studio answers only to its own pages.';
  const given = url.pathname.startsWith(STUDIO_PATH)
    ? url.searchParams.get('token')
    : new RegExp(`(?:^|; )${cookieName(request)}=([^;]*)`).exec(cookie)?.[1];
  return matches(given, token)
    ? undefined
    : 'Open the address that `scenewright studio` printed, with its token.';
}
