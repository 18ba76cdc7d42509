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

/** A prop that holds a name out of the catalog. */
export function catalogName<Of extends Category>(
  about: string,
): PropKind<CatalogName<Of>, string | undefined, false> {
  return text({ about }) as PropKind<CatalogName<Of>, string | undefined, false>;
}
