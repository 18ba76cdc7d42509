import { createHash, timingSafeEqual } from 'node:crypto';

/** Long enough that guessing is hopeless, so that wrong guesses need not be counted. */
export const MIN_SECRET_LENGTH = 16;
export const MAX_SECRET_LENGTH = 200;

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Takes the same time however much of it is right. */
export const isSecret = (given: string, secret: string): boolean =>
  timingSafeEqual(digestOf(given), digestOf(secret));

/** The name that others see. It does not reveal the token, which is what it takes to write under it. */
export const visitorName = (token: string): string => digestOf(token).toString('base64url').slice(0, 16);
