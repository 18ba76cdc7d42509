import { describeError } from '@scenewright/core';
import type * as formats from './formats.ts';

export type Formats = typeof formats;

export const loadFormats = (): Promise<Formats> => import('./formats.ts');

/** Calls `read` once the schemas have loaded, or with `undefined` if they cannot be. */
export function withFormats(read: (formats: Formats | undefined) => void): void {
  void loadFormats().then(read, (error: unknown) => {
    console.warn(`The deck cannot read its history or its other window: ${describeError(error)}`);
    read(undefined);
  });
}
