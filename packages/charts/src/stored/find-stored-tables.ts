import type { Appearance, ElementNode, ExpandContext } from '@scenewright/core';
import type { Downloads, Sources } from '../chart-provider.tsx';
import { getOrCreate } from '../get-or-create.ts';
import { ChartData, type DataProps } from '../parts.tsx';
import { findTable } from '../table/find-table.ts';
import type { Table } from '../table/table.ts';
import { readStoredTable } from './stored-table.ts';

/** Part of the key under which rows are stored. Raise it when a file would be read, or its rows chosen, differently. */
const VERSION = 1;

/** A chart in one scene, as far as it decides what is needed of a table. */
export interface Use {
  readonly data: Partial<DataProps>;
  /** The props of the chart and of all under it, which is where fields and values are named. Numbers name neither. */
  readonly props: readonly unknown[];
}

const propsUnder = ({ props, children }: ElementNode): unknown[] => [
  ...Object.entries(props).flatMap(([name, value]) =>
    /^(sources|children)$/.test(name) || value === undefined || typeof value === 'number' ? [] : [value],
  ),
  ...children.flatMap(propsUnder),
];

/**
 * For the scenes of a chart, the part of their file that a build stored. It is stored under all that the chart says, so
 * a chart that says anything else in the page, as when a viewer changes its filter, finds nothing and reads the file.
 */
export async function findStoredTables(
  appearances: readonly Appearance[],
  context: ExpandContext,
  downloads: Downloads,
): Promise<Map<ElementNode, Table>> {
  const files = new Map<string, (Use & { node: ElementNode; read: () => Promise<Table> })[]>();
  for (const { node } of appearances) {
    const dataNode = node.children.find(({ definition }) => definition === ChartData.definition);
    const data = (dataNode?.props ?? {}) as Use['data'];
    const sources = dataNode?.children[0]?.props.sources as Sources | undefined;
    const url = data.source === undefined ? node.props.data : sources?.data[data.source];
    // Only a site's own file stays as the build saw it. A query, such as ?original, asks for the file itself.
    if (typeof url !== 'string' || !/^\/[^/?][^?]*$/.test(url)) continue;
    const options = { encoding: data.encoding, sheet: data.sheet, headerRow: data.headerRow };
    const read = () => findTable(url, options, sources?.downloads ?? downloads, context.load).table;
    getOrCreate(files, JSON.stringify([url, options]), () => []).push({
      node,
      data,
      props: propsUnder(node),
      read,
    });
  }

  const tables = new Map<ElementNode, Table>();
  for (const [file, scenes] of files) {
    const uses = scenes.map(({ data, props }) => ({ data, props }));
    const key = JSON.stringify([VERSION, file, uses], (_, value: unknown) =>
      typeof value === 'function' ? ['function'] : value,
    );
    const stored = await context.cached(key, async () =>
      context.shipsCache ? (await import('./trim-table.ts')).trimTable(scenes[0]!.read(), uses) : null,
    );
    const table = readStoredTable(stored);
    if (table) for (const { node } of scenes) tables.set(node, table);
  }
  return tables;
}
