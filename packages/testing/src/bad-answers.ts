import type { ServerResponse } from 'node:http';
import { respond, type Answer } from '@scenewright/conformance/tooling';

type Respond = (response: ServerResponse) => void;

/** Answers with a status and no body. */
export const status =
  (code: number, headers: Record<string, string> = {}): Respond =>
  (response) =>
    void response.writeHead(code, headers).end();

/** Closes the connection without a word. Chromium itself repeats such a request if the connection was reused. */
export const dropped: Respond = (response) => void response.destroy();

/** Promises the whole file, sends half, and closes the connection. */
export const cutShort =
  (file: string | Uint8Array): Respond =>
  (response) => {
    const bytes = Buffer.from(file);
    response.writeHead(200, { 'content-length': bytes.length });
    response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
  };

/** Gives each answer once, and the last from then on. */
export function inTurn(...answers: Answer[]): Respond {
  return (response) => respond(response, answers.length > 1 ? answers.shift() : answers[0]);
}

/** A slow file: it answers nothing until the test calls `release`. */
export function heldBack(answer: Answer): Respond & { release(): void } {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const hold: Respond = (response) => void released.then(() => respond(response, answer));
  return Object.assign(hold, { release });
}
