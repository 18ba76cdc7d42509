import { defineKind, INVALID } from '@scenewright/core';
import { isRecord, type About } from './kinds.ts';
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
