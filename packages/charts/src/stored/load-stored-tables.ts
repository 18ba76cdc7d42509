import type { Appearance, ElementNode, ExpandContext } from '@scenewright/core';
import type { Downloads } from '../chart-provider.tsx';
import type { Table } from '../table/table.ts';

/** `findStoredTables`, whose code only a build loads, and a page for which the build noted that it stored something. */
export async function loadStoredTables(
  appearances: readonly Appearance[],
  context: ExpandContext,
  downloads: Downloads,
): Promise<Map<ElementNode, Table> | undefined> {
  const find = async () =>
    (await import('./find-stored-tables.ts')).findStoredTables(appearances, context, downloads);
  const hasStored = context.shipsCache && (await find()).size > 0;
  const isNoted = await context.cached(context.id, () => (hasStored ? true : null));
  // The build itself draws from the whole file, so that nothing in it escapes the warnings.
  return isNoted && !context.shipsCache ? find() : undefined;
}
