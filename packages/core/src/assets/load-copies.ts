import { describeError } from '@scenewright/compiler';
import type { Copies } from './compressed-copies.ts';

export { findCopies } from './compressed-copies.ts';

interface Loading {
  /** Downloads and decodes the file from this address. */
  readonly read: (source: string) => Promise<unknown>;
  /** Replaces the light version, when its turn has come. */
  readonly sharpen: (readFull: () => Promise<unknown>) => Promise<void>;
  readonly signal: AbortSignal;
}

/** The first version of a file that can be shown. The original stands in for a copy that is missing or cannot be decoded. */
export async function loadCopies(
  address: string,
  { light, full }: Copies,
  { read, sharpen, signal }: Loading,
): Promise<unknown> {
  function readOriginal(error: unknown): Promise<unknown> {
    if (signal.aborted) throw error;
    console.warn(
      `The compressed copy of "${address}" failed, so the original is loaded: ${describeError(error)}`,
    );
    return read(address);
  }
  const readFull = () => read(full).catch(readOriginal);
  if (light === undefined) return readFull();
  return read(light).then((value) => {
    sharpen(readFull).catch((error: unknown) => {
      if (!signal.aborted) console.warn(`"${address}" stays in its light version: ${describeError(error)}`);
    });
    return value;
  }, readOriginal);
}
