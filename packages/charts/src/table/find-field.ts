import { suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { yearOf } from './cells.ts';
import type { Table } from './table.ts';

const plainName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^#+(?=.)/, '')
    .replace(/\s-\s|[\s_]+/g, ' ')
    .trim();

/** The index of a field, whose letter case, spacing and leading # need not match the header's, or -1. */
export function indexOfField({ names }: Table, field: string): number {
  const exact = names.indexOf(field);
  return exact >= 0 ? exact : names.findIndex((name) => plainName(name) === plainName(field || 'column 1'));
}

/** The index of a field that must be there, once. */
export function requireField(table: Table, field: string): number {
  const index = indexOfField(table, field);
  const names = table.names.filter(Boolean);
  if (index < 0) {
    const listed = names.slice(0, 40).map((name) => `"${name}"`);
    const message = `the table has no field "${field}". Its fields are ${listed.join(', ')}.`;
    const hint =
      table.sheets?.[1] !== undefined
        ? ` That is the sheet "${table.sheets[0]}". For "${table.sheets.slice(1).join('" or "')}", give ChartData its sheet.`
        : names.filter(yearOf).length > 1
          ? ` To chart across its years, give ChartData unpivot={{ columns: 'years' }}.`
          : table.delimiter
            ? ' If those are not its names, give ChartData its headerRow.'
            : '';
    throw new ChartError('unknown-field', message, suggest(field, names) + hint);
  }
  if (table.names.lastIndexOf(table.names[index]!) !== index) {
    throw new ChartError('bad-table', `the table has two fields called "${field}".`, 'Rename one of them.');
  }
  return index;
}
