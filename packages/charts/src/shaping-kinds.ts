import { defineKind, INVALID } from '@scenewright/core';
import { isRecord, isValue, type About, type FieldValue } from './kinds.ts';
import type { Row } from './table/table.ts';

/** Turns columns into rows: each column's name goes in the field `name`, and its cell in the field `value`. */
export interface Unpivot {
  readonly columns: 'years' | readonly string[];
  readonly name?: string | undefined;
  readonly value?: string | undefined;
}

/** Divides a field's cells at a separator, by default a comma. With no `into`, its name is divided too. */
export interface Split {
  readonly field: string;
  readonly into?: readonly string[] | undefined;
  readonly separator?: string | undefined;
}

/** For each field, the new text of some of its values. */
export type Rename = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** New fields, each with the function that makes its value from a row. */
export type Derive = Readonly<Record<string, { make(row: Row): unknown }['make']>>;

/** Gathers a field's numbers into ranges of one `size`, or into about `count` round ones. */
export interface Bin {
  readonly field: string;
  readonly size?: number | undefined;
  readonly count?: number | undefined;
}

/** A mean or a sum over `window` places along x, which end at each place or have it in their middle. */
export interface Rolling {
  readonly window: number;
  readonly aggregate?: 'mean' | 'sum' | undefined;
  readonly align?: 'end' | 'center' | undefined;
  /** Says that the places are meant to be unevenly spaced, as trading days are. */
  readonly uneven?: boolean | undefined;
}

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isNameOrAbsent = (value: unknown) => value === undefined || isName(value);
const areNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every(isName);

type GivenTable = string | URL | readonly (Row | object)[];

export const tableKind = defineKind<
  GivenTable,
  string | readonly unknown[],
  About & { extensions: string[] }
>(
  {
    kind: 'table',
    expected: 'a list of rows, or the URL of a file',
    parse: (given) =>
      given instanceof URL ? given.href : isName(given) || Array.isArray(given) ? given : INVALID,
  },
  {
    about: 'Its table: rows, or the URL of a CSV, TSV, JSON or .xlsx file.',
    extensions: ['.csv', '.tsv', '.json', '.xlsx'],
  },
);

export const unpivotKind = defineKind<Unpivot, Unpivot, About>(
  {
    kind: 'unpivot',
    expected: '{ columns, name, value }, where columns is "years" or a list of fields',
    parse(given) {
      const { columns, name, value, ...rest } = isRecord(given) ? given : {};
      const isValid =
        (columns === 'years' || areNames(columns)) && isNameOrAbsent(name) && isNameOrAbsent(value);
      return isValid && Object.keys(rest).length === 0 ? (given as Unpivot) : INVALID;
    },
  },
  { about: 'Turns columns, such as one for each year, into rows.' },
);

export const splitKind = defineKind<string | Split, Split, About>(
  {
    kind: 'split',
    expected: 'a field, or { field, into, separator }',
    parse(given) {
      if (isName(given)) return { field: given };
      const { field, into, separator, ...rest } = isRecord(given) ? given : {};
      const isValid = isName(field) && (into === undefined || areNames(into)) && isNameOrAbsent(separator);
      return isValid && Object.keys(rest).length === 0 ? (given as Split) : INVALID;
    },
  },
  { about: 'Divides a packed field into several.' },
);

const arePairs = (pairs: unknown) =>
  isRecord(pairs) && Object.values(pairs).every((to) => typeof to === 'string');

export const renameKind = defineKind<Rename, Rename, About>(
  {
    kind: 'rename',
    expected: 'new names by field, such as { geo: { DE: "Germany" } }',
    parse: (given) => (isRecord(given) && Object.values(given).every(arePairs) ? (given as Rename) : INVALID),
  },
  { about: 'Gives values other names.' },
);

export const headerRowKind = defineKind<number | readonly number[], readonly number[], About>(
  {
    kind: 'rows',
    expected: 'a row number from 1 to 1000, or several in order, such as [3, 4]',
    parse(given) {
      const rows = [given].flat() as number[];
      const isValid = rows.every(
        (row, at) => Number.isInteger(row) && row > (rows[at - 1] ?? 0) && row <= 1000,
      );
      return isValid && rows.length > 0 ? rows : INVALID;
    },
  },
  { about: 'The row of a file that names its fields, or the rows. Default: it is found.' },
);

export const deriveKind = defineKind<Derive, Derive, About>(
  {
    kind: 'derive',
    expected: 'functions of a row by new field, such as { net: (row) => row.in - row.out }',
    parse: (given) =>
      isRecord(given) && Object.values(given).every((make) => typeof make === 'function')
        ? (given as Derive)
        : INVALID,
  },
  { about: 'Adds fields that are worked out from each row.' },
);

const isCount = (value: unknown) => Number.isInteger(value) && (value as number) > 0;

export const binKind = defineKind<string | Bin, Bin, About>(
  {
    kind: 'bin',
    expected: 'a field, { field, size } or { field, count }',
    parse(given) {
      if (isName(given)) return { field: given };
      const { field, size, count, ...rest } = isRecord(given) ? given : {};
      const isSized =
        size === undefined ? isCount(count ?? 1) : Number.isFinite(size) && (size as number) > 0 && !count;
      return isName(field) && isSized && Object.keys(rest).length === 0 ? (given as Bin) : INVALID;
    },
  },
  { about: 'Gathers a field’s numbers into ranges.' },
);

export const rollingKind = defineKind<number | Rolling, Rolling, About>(
  {
    kind: 'rolling',
    expected:
      'a whole number above 0, or { window, aggregate: "mean" or "sum", align: "end" or "center", uneven }',
    parse(given) {
      const rolling = isRecord(given) ? given : { window: given };
      const { window, aggregate = 'mean', align = 'end', uneven = false, ...rest } = rolling;
      const isValid =
        isCount(window) &&
        (aggregate === 'mean' || aggregate === 'sum') &&
        (align === 'end' || align === 'center') &&
        typeof uneven === 'boolean';
      return isValid && Object.keys(rest).length === 0 ? (rolling as unknown as Rolling) : INVALID;
    },
  },
  { about: 'Averages each series over this many places along x.' },
);

export const indexToKind = defineKind<FieldValue, FieldValue, About>(
  {
    kind: 'value',
    expected: 'a value of the x field, or "first"',
    parse: (given) => (isValue(given) ? given : INVALID),
  },
  { about: 'Shows each series as an index, which is 100 at this x.' },
);

export const sheetKind = defineKind<string | number, string | number, About>(
  {
    kind: 'sheet',
    expected: 'a name, or a number from 1',
    parse: (given) => (isName(given) || isCount(given) ? (given as string | number) : INVALID),
  },
  { about: 'The sheet of a workbook. Default: the first that is not empty.' },
);
