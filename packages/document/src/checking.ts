import type { Problem, SourcePosition } from '@scenewright/core';
import type { Catalog } from './catalog.ts';

/** The keys and indices that lead to a place in a document. */
export type Path = readonly (string | number)[];

export interface PlacedProblem extends Problem {
  readonly path: Path;
  readonly source?: SourcePosition | undefined;
}

/** An element that is safe to make. Its props are plain data, and markers of the right shape. */
export interface CheckedElement {
  readonly type: string;
  readonly key?: string | undefined;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly CheckedNode[];
  readonly source?: SourcePosition | undefined;
}

export type CheckedNode = string | number | CheckedElement;

/** What the check of one document shares. */
export interface Checking {
  readonly catalog: Catalog;
  /** The components and plugins that it has named. */
  readonly used: Set<string>;
  locate(path: Path): SourcePosition | undefined;
  report(path: Path, problem: Problem): void;
  checkNodes(values: readonly unknown[], path: Path): CheckedNode[];
}
