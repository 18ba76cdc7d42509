import * as z from 'zod/mini';

const STORAGE_KEY = 'scenewright:visitor:1';

const tokenSchema = z.string().check(z.regex(/^[0-9a-f]{32}$/));

/** `crypto.randomUUID` is missing from pages served over plain HTTP, as a room on a local network is. */
const newToken = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

/** What makes this browser the same visitor after a reload. Where storage is refused, each load is a new one. */
export function visitorToken(): string {
  try {
    const token = tokenSchema.safeParse(localStorage.getItem(STORAGE_KEY)).data ?? newToken();
    localStorage.setItem(STORAGE_KEY, token);
    return token;
  } catch {
    return newToken();
  }
}
