import { defineKind, INVALID } from '@scenewright/core';
import type { Described } from './kinds.ts';

/** A line of a node's list: one text, or cells that line up with those of the other rows. */
export type Row = string | readonly string[];

/** The row that is drawn as a line across the node. */
export const RULE = '---';

export const rowLimits = { rows: 500, cells: 8 } as const;

const isText = (value: unknown): boolean => typeof value === 'string';

const isRow = (value: unknown): boolean =>
  Array.isArray(value) ? value.length <= rowLimits.cells && value.every(isText) : isText(value);

export const rows = (options: Described) =>
  defineKind<readonly Row[], readonly Row[], Described>(
    {
      kind: 'rows',
      expected: `a list of up to ${rowLimits.rows} rows, each a string or a list of up to ${rowLimits.cells}`,
      parse: (value) =>
        Array.isArray(value) && value.length <= rowLimits.rows && value.every(isRow)
          ? (value as Row[])
          : INVALID,
    },
    options,
  );
