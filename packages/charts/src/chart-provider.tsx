import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import type { Row } from './table/table.ts';

export interface ChartProviderProps {
  /** Tables by name: each a list of rows, or the URL of a CSV, TSV or JSON file. */
  readonly data: Readonly<Record<string, string | URL | readonly (Row | object)[]>>;
  readonly children?: ReactNode;
}

/** The files that have been asked for, by URL. */
export type Downloads = Map<string, Promise<ArrayBuffer>>;

/** The tables that a chart can name, and the files read so far. */
export interface Sources {
  readonly data: Readonly<Record<string, unknown>>;
  readonly downloads: Downloads;
}

export const SourcesContext = createContext<Sources | undefined>(undefined);

/** Gives tables to the charts under it. An inner provider adds to an outer one. */
export function ChartProvider({ data, children }: ChartProviderProps): ReactNode {
  const outer = use(SourcesContext);
  const [own] = useState((): Downloads => new Map());
  const sources = useMemo(
    () => ({ data: { ...outer?.data, ...data }, downloads: outer?.downloads ?? own }),
    [outer, data, own],
  );
  return <SourcesContext value={sources}>{children}</SourcesContext>;
}
