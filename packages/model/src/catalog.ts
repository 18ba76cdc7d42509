import { text, type PropKind } from '@scenewright/core';

/**
 * The names in a project's model files. `scenewright assets` fills it in, and a wrong name is then a type error.
 * While it is empty, any name passes.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it exists to be augmented
export interface ModelCatalog {}

type Category = 'type' | 'clip' | 'bone' | 'mesh' | 'variant';

/** The catalog's names of one category. */
export type CatalogName<Of extends Category> = ModelCatalog extends Record<Of, infer Name> ? Name : string;

/** An interface, so that declaration files keep the category. An alias would be written out as plain `string`. */
export interface NameKind<Of extends Category> extends PropKind<unknown, string | undefined, false> {
  readonly input?: CatalogName<Of>;
}

/** A prop that holds a name out of the catalog. */
export const catalogName = <Of extends Category>(about: string): NameKind<Of> =>
  text({ about }) as NameKind<Of>;
