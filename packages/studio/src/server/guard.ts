import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { STUDIO_PATH } from '../protocol.ts';

/** One run's secrets. They differ because a browser shows a cookie to every port of a host. */
export interface Secrets {
  /** In the printed address, and in each request of the editor. Nothing is edited without it. */
  readonly token: string;
  /** Lets the story's page load its files. */
  readonly cookie: string;
}

const secret = (): string => randomBytes(24).toString('base64url');

export const createSecrets = (): Secrets => ({ token: secret(), cookie: secret() });

const cookieName = ({ socket }: IncomingMessage): string => `scenewright-${socket.localPort}`;

export const cookieFor = (request: IncomingMessage, { cookie }: Secrets): string =>
  `${cookieName(request)}=${cookie}; Path=/; HttpOnly; SameSite=Strict`;

/** Only its path and query mean anything. */
export const urlOf = (request: IncomingMessage): URL =>
  new URL(`http://studio/${request.url!.replace(/^\//, '')}`);

function matches(given: string | null | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Why a request is turned away, or `undefined` if it may pass. The studio's own requests carry the token.
 * The story's cannot, so they show the cookie that came with the editor.
 */
export function refusalOf(request: IncomingMessage, secrets: Secrets): string | undefined {
  const url = urlOf(request);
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
  const hasSecret = url.pathname.startsWith(STUDIO_PATH)
    ? matches(url.searchParams.get('token'), secrets.token)
    : matches(new RegExp(`(?:^|; )${cookieName(request)}=([^;]*)`).exec(cookie)?.[1], secrets.cookie);
  return hasSecret ? undefined : 'Open the address that `scenewright studio` printed, with its token.';
}
