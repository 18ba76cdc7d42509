import { defineKind, INVALID } from '@scenewright/core';
import { isColorOnDemand } from '@scenewright/marks';
import type { Row } from './table/table.ts';

/** A value of a field. A date may be written as text. */
export type FieldValue = string | number | boolean | Date;

/** What a field must be: one value, any of a list, or within limits, which count as inside. */
export type FieldTest =
  FieldValue | readonly FieldValue[] | { readonly min?: FieldValue; readonly max?: FieldValue };

/** Which rows to keep: tests by field, which must all pass, or a function of a row. */
export type RowFilter = Readonly<Record<string, FieldTest>> | { test(row: Row): unknown }['test'];

/** An order. With no `field`, it is by the plotted value. */
export interface Sort {
  readonly field?: string | undefined;
  readonly order?: 'ascending' | 'descending' | undefined;
}

export const isValue = (value: unknown): value is FieldValue =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value instanceof Date ? +value : value);

const isList = (value: unknown): value is FieldValue[] => Array.isArray(value) && value.every(isValue);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isTest = (test: unknown): boolean =>
  isValue(test) ||
  isList(test) ||
  (isRecord(test) &&
    Object.entries(test).every(
      ([side, limit]) => /^(min|max)$/.test(side) && (limit === undefined || isValue(limit)),
    ));

export type About = { readonly about: string };

export const filterKind = defineKind<RowFilter, RowFilter, About>(
  {
    kind: 'filter',
    expected: 'a function of a row, or tests such as { region: "Asia", year: { min: 2000 } }',
    callable: true,
    parse: (value) =>
      typeof value === 'function' || (isRecord(value) && Object.values(value).every(isTest))
        ? (value as RowFilter)
        : INVALID,
  },
  { about: 'Which rows to keep.' },
);

const ORDERS = new Map<unknown, Sort['order']>([
  ['ascending', 'ascending'],
  ['asc', 'ascending'],
  ['descending', 'descending'],
  ['desc', 'descending'],
]);

function parseSort(value: unknown): Sort | typeof INVALID {
  if (typeof value === 'string') {
    if (ORDERS.has(value)) return { order: ORDERS.get(value) };
    return { field: value.replace(/^-/, ''), order: value.startsWith('-') ? 'descending' : 'ascending' };
  }
  if (!isRecord(value)) return INVALID;
  const { field, order = 'ascending', ...rest } = value;
  const valid = ORDERS.has(order) && Object.keys(rest).length === 0;
  return valid && (field === undefined || typeof field === 'string')
    ? { field, order: ORDERS.get(order) }
    : INVALID;
}

export const sortKind = defineKind<string | Sort, Sort, About>(
  {
    kind: 'sort',
    expected: '"ascending", "descending", a field, "-field" or { field, order }',
    parse: parseSort,
  },
  { about: 'The order of the categories: by value, or by a field.' },
);

export const highlightKind = defineKind<FieldValue | readonly FieldValue[], readonly FieldValue[], About>(
  {
    kind: 'values',
    expected: 'a key, a category or a series, or a list of them',
    parse: (value) => (isValue(value) ? [value] : isList(value) ? value : INVALID),
  },
  { about: 'The keys, categories or series to stress and name. The rest are grey or dimmed.' },
);

type Colors = 'sign' | Readonly<Record<string, string>>;

export const colorsKind = defineKind<Colors, Colors, About>(
  {
    kind: 'colors',
    expected: '"sign", or CSS colours by name, such as { Asia: "teal" }',
    parse: (value) =>
      value === 'sign' || (isRecord(value) && Object.values(value).every(isColorOnDemand))
        ? (value as Colors)
        : INVALID,
  },
  {
    about: 'Colours by series, category or key, or for `positive` and `negative`. "sign" takes the theme’s.',
  },
);

export const domainKind = defineKind<readonly FieldValue[], readonly FieldValue[], About>(
  {
    kind: 'domain',
    expected: '[min, max], or a list of categories',
    parse: (value) => (isList(value) && value.length > 0 ? value : INVALID),
  },
  { about: 'Its two ends, or its categories in order.' },
);

const boundsOptions = {
  default: { depth: 0.2 },
  about: 'The thickness of its marks: a depth of 1 is a tenth of the region’s shorter side.',
};

export const boundsKind = defineKind<
  { readonly depth: number },
  { readonly depth: number },
  typeof boundsOptions
>(
  {
    kind: 'bounds',
    expected: '{ depth } with a depth of at least 0',
    parse: (value) =>
      isRecord(value) && Number.isFinite(value.depth) && (value.depth as number) >= 0
        ? { depth: value.depth as number }
        : INVALID,
  },
  boundsOptions,
);

function parseEncoding(value: unknown): string | typeof INVALID {
  try {
    return typeof value === 'string' ? new TextDecoder(value).encoding : INVALID;
  } catch {
    return INVALID;
  }
}

export const encodingKind = defineKind<string, string, About>(
  { kind: 'encoding', expected: 'an encoding such as "windows-1251" or "shift_jis"', parse: parseEncoding },
  { about: 'The file’s encoding, if it is not UTF-8, UTF-16 or Windows-1252.' },
);
