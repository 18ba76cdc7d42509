import { describeValue, suggest } from '@scenewright/core';
import type { FieldValue } from '../kinds.ts';
import { SAMPLE_SIZE } from '../table/cells.ts';
import { columnOf } from '../table/columns.ts';
import { aggregate } from './aggregate.ts';
import { encodeValue, isLimits } from './conditions.ts';
import { isRound, type Dimension, type Plot } from './plot.ts';
import type { Warn } from './read-spec.ts';

const TOTAL = /\b(sub)?totals?\b|^(all\b|(world|overall|sum|(ins)?gesamt|totale|totaal)$)/i;
const PLAIN_TOTAL = /^(grand )?total$/i;
/** Groups of countries that agencies list among the countries themselves. */
const WORLD_GROUP =
  /^(world|wld|owid_wrl|oecd( members)?|(low|high|(lower|upper).middle).income( countries)?)$/i;
const EUROPE_GROUP = /^(eu|ea|eea)[- ]?\d\d(_\d{4})?$|^(eu$|european union|euro ?(area|zone))/i;
/** Beside China and the United States, the European Union is no total. */
const IN_EUROPE = /^(DEU?|FRA?|ITA?|ESP?|NLD?|BEL?|Germany|France|Italy|Spain|Netherlands|Belgium)$/;

/** Whether a name is that of a group, and another is of something in it. */
const holds = (group: string, other: string): boolean =>
  WORLD_GROUP.test(group)
    ? !WORLD_GROUP.test(other) && !/^(other|rest\b)/i.test(other)
    : EUROPE_GROUP.test(group) && IN_EUROPE.test(other);
const isGroup = (name: string): boolean => WORLD_GROUP.test(name) || EUROPE_GROUP.test(name);

/** Not the marks that tell C from C#, A from A-, or 1.5 from 15. */
const PUNCTUATION = /(?![#%*]|-$|\S\d)[\p{P}\s]/gu;

function checkFilter({ spec, source }: Plot, warn: Warn): void {
  const { filter = {} } = spec.data;
  const misses = Object.entries(typeof filter === 'function' ? {} : filter).flatMap(([field, test]) => {
    if (isLimits(test)) return [];
    const column = columnOf({ ...source, keep: undefined }, field);
    const isAbsent = (code: number) => Number.isNaN(code) || !column.values.includes(code);
    return ([test].flat() as FieldValue[]).flatMap((value) =>
      isAbsent(encodeValue(column, value))
        ? {
            code: 'unmatched-filter',
            message: `filter asks for ${describeValue(value)} in the field "${field}", and no row has that.`,
            fix:
              column.type === 'text'
                ? suggest(String(value), column.labels.slice(0, 5000))
                : 'Check it against the table.',
          }
        : [],
    );
  });
  misses.forEach(warn);
  if (misses.length === 0 && source.keep?.includes(1) === false)
    warn({ code: 'unmatched-filter', message: 'filter keeps no row.', fix: 'Check it against the table.' });
}

function checkEmptyFields({ spec, source, groupOfRow, groupCount, measures, color }: Plot, warn: Warn): void {
  const { sizeField, type } = spec.chart;
  const fields = measures.map(({ name, column }) => ({ field: name, column }));
  if (color) fields.push(color);
  if (sizeField && type === 'scatter')
    fields.push({ field: sizeField, column: columnOf(source, sizeField, 'number') });
  for (const { field, column } of groupCount > 0 ? fields : []) {
    if (column?.values.some((value, row) => groupOfRow[row]! >= 0 && !Number.isNaN(value)) !== false)
      continue;
    const message = `the field "${field}" is empty in every row that the chart uses.`;
    warn({ code: 'empty-field', message, fix: 'Use another field, or other rows.' });
  }
}

/** Reports rows that are added up unasked, or with their own total. */
function checkSums({ spec, source, measures, x, y, color, ...plot }: Plot, warn: Warn): void {
  const how = spec.data.aggregate;
  if (how ? how !== 'sum' : spec.chart.type === 'scatter') return;
  const { groupOfRow } = plot;
  const slices = plot.ungathered?.groups ?? plot;
  const counts = measures.map(({ column }) => aggregate(slices, column?.values, 'count'));
  const merged = counts.find((each) => each.some((count) => count > 1));
  if (!merged) return;
  if (!how) {
    const slice = merged.findIndex((count) => count > 1);
    const group = groupOfRow[slices.groupOfRow.indexOf(slice)]!;
    const names = new Set([x, y ?? x, color ?? x].map(({ format, values }) => format(values[group]!)));
    warn({
      code: 'summed-rows',
      message: `${merged[slice]} rows are added up under "${[...names].join(', ')}", since no aggregate is given.`,
      fix: 'Give ChartData aggregate="sum" if that is meant, another such as "mean", or a filter that leaves one row.',
    });
  }
  const rows: number[] = [];
  for (let row = 0; row < groupOfRow.length && rows.length < SAMPLE_SIZE; row++)
    if (merged[slices.groupOfRow[row]!]! > 1) rows.push(row);
  source.table.cells.forEach((cells, index) => {
    const texts = rows.map((row) => (typeof cells[row] === 'string' ? cells[row].trim() : ''));
    const at = texts.findIndex((text) => PLAIN_TOTAL.test(text) || isGroup(text));
    const total = texts[at];
    const isItsPart = (text: string, other: number) =>
      slices.groupOfRow[rows[other]!] === slices.groupOfRow[rows[at]!] &&
      (isGroup(total!) ? holds(total!, text) : text !== total);
    if (total && texts.some(isItsPart)) warnOfTotal([total], source.table.names[index]!, warn);
  });
}

/** Reports a total, or a group of countries, that is counted as one of the rows in `keep`. */
export function checkCountedRows({ table }: Plot['source'], keep: ArrayLike<number>, warn: Warn): void {
  table.cells.forEach((cells, index) => {
    const texts = cells.filter((cell, row): cell is string => Boolean(keep[row]) && typeof cell === 'string');
    const names = [...new Set(texts)].map((text) => text.trim());
    const isTotal = (name: string) =>
      PLAIN_TOTAL.test(name) || (isGroup(name) && names.some((other) => holds(name, other)));
    const totals = names.length > 1 ? names.filter(isTotal) : [];
    if (totals.length > 0) warnOfTotal(totals, table.names[index]!, warn);
  });
}

function warnOfTotal([name, ...others]: string[], field: string, warn: Warn): void {
  const more = others.length > 0 ? ` The same goes for "${others.join('", "')}".` : '';
  const message = `"${name}" in the field "${field}" looks like a total, and is charted among its parts.${more}`;
  warn({ code: 'total-row', message, fix: 'Leave it out with filter.' });
}

/** A total shows itself by its name and size, or by being just the sum of many others. So does a group of countries. */
function checkTotal(
  plot: Plot,
  { field, categories, slots, format }: Dimension,
  isWhole: boolean,
  warn: Warn,
): void {
  const { filter = {} } = plot.spec.data;
  const sums = new Float64Array(categories.length);
  plot.values.forEach((value, datum) => (sums[slots[datum % plot.groupCount]!]! += value || 0));
  const largest = sums.reduce((best, sum, slot) => (sum > sums[best]! ? slot : best), 0);
  const [name, size] = [format(categories[largest]!), sums[largest]!];
  const rest = sums.reduce((all, sum) => all + sum, -size);
  const parts = sums.filter(Boolean).length - 1;
  // Shares add up to 100, and one of them may well be half.
  const isSum = parts > 3 && Math.abs(rest / size - 1) < 1e-4 && size !== 50 && size !== 0.5;
  const isTotal = isSum || (parts > 1 && TOTAL.test(name) && (isWhole || size >= rest * 0.98));
  const names = categories.map(format);
  const [first = 0, second = Infinity] = sums
    .filter((_, slot) => !isGroup(names[slot]!))
    .sort((a, b) => b - a);
  // A group's average, such as a rate, is of the size of its members' and is a fair comparison.
  const groups = names.filter(
    (group, slot) =>
      isGroup(group) &&
      sums[slot]! > (isWhole ? 0 : first + second) &&
      names.some((other) => holds(group, other)),
  );
  const askedFor = isWhole ? [] : Object.values(filter).flat();
  const totals = [...new Set(isTotal ? [name, ...groups] : groups)].filter((one) => !askedFor.includes(one));
  if (totals.length > 0) warnOfTotal(totals, field, warn);
}

function checkSpellings({ field, categories, format }: Dimension, warn: Warn): void {
  const seen = new Map<string, string>();
  for (const name of categories.map(format)) {
    const plain = name.normalize('NFKC').toLowerCase().replace(PUNCTUATION, '');
    const twin = seen.get(plain);
    if (plain && twin !== undefined) {
      const message = `"${twin}" and "${name}" in the field "${field}" differ only in case or punctuation, and are charted apart.`;
      return warn({
        code: 'similar-categories',
        message,
        fix: 'If they are one, join them with rename on ChartData.',
      });
    }
    seen.set(plain, name);
  }
}

/** Reports rows that draw without an error, but probably not as their author meant. */
export function checkRows(plot: Plot, warn: Warn): void {
  const { spec, x, y, color, source } = plot;
  if (source.table.length === 0) return;
  checkFilter(plot, warn);
  checkEmptyFields(plot, warn);
  checkSums(plot, warn);
  const { type, stacked } = spec.chart;
  const { normalize } = spec.data;
  for (const dimension of [x, y, color?.field === x.field ? undefined : color]) {
    if (dimension?.column.type !== 'text' || plot.groupCount === 0) continue;
    checkSpellings(dimension, warn);
    const isWhole = isRound(spec) || (dimension === color ? stacked || normalize : normalize && !plot.split);
    // A line or a point for the total is a comparison, and hides nothing.
    if (isWhole || type === 'bar' || type === 'heatmap') checkTotal(plot, dimension, isWhole, warn);
  }
}
