import { describeError } from '@scenewright/core';
import type * as formats from './stored-and-shared.ts';

export type Formats = Pick<typeof formats, 'readStoredStep' | 'readWindowMessage' | 'shareInk'>;

export async function loadFormats(): Promise<Formats> {
  const { readStoredStep, readWindowMessage, shareInk } = await import('./stored-and-shared.ts');
  return { readStoredStep, readWindowMessage, shareInk };
}

/** Calls `read` once the schemas have loaded, or with `undefined` if they cannot be. */
export function withFormats(read: (formats: Formats | undefined) => void): void {
  void loadFormats().then(read, (error: unknown) => {
    console.warn(`The deck cannot read its history or its other window: ${describeError(error)}`);
    read(undefined);
  });
}
