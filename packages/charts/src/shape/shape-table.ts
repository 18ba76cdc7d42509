import { describeValue, suggest, type Problem } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { Rename, Split, Unpivot } from '../shaping-kinds.ts';
import { labelOf, textOf, yearOf } from '../table/cells.ts';
import { requireField } from '../table/find-field.ts';
import { checkSize, rowNumberOf, type Table } from '../table/table.ts';

/** How to reshape a table. The steps run in this order. */
export interface Shaping {
  readonly split?: Split | undefined;
  readonly unpivot?: Unpivot | undefined;
  readonly rename?: Rename | undefined;
}

/** A reshaped table, and what was doubtful in making it. */
interface Shaped {
  readonly table: Table;
  readonly warnings: readonly Problem[];
}

const made = new WeakMap<Table, Map<string, Shaped>>();

export const cellText = (cell: unknown): string =>
  typeof cell === 'string'
    ? labelOf(textOf(cell))
    : typeof cell === 'object' || cell === undefined
      ? ''
      : describeValue(cell);

export function refuseTaken(option: string, names: readonly string[], added: readonly string[]): void {
  const taken = added.find((name, at) => names.includes(name) || added.indexOf(name) < at);
  if (taken === undefined) return;
  const message = `${option} would make a second field called "${taken}".`;
  throw new ChartError('invalid-shaping', message, 'Give the new field another name.');
}

/** The packed field stays, beside one field for each of its parts. */
function splitField(table: Table, { field, into, separator = ',' }: Split): Table {
  const index = requireField(table, field);
  // Eurostat ends the name with what its columns are, as in "unit,geo\time".
  const names =
    into ??
    table.names[index]!.replace(/\\.*/, '')
      .split(separator)
      .map((name) => name.trim());
  const fix = 'Give split the separator, and a name for each part in `into`.';
  if (!into && names.length < 2)
    throw new ChartError('invalid-shaping', `split finds no "${separator}" in the name "${field}".`, fix);
  refuseTaken('split', table.names, names);
  checkSize(table.length, table.names.length + names.length);
  const added = names.map((): string[] => []);
  table.cells[index]!.forEach((cell, row) => {
    const parts = cellText(cell).split(separator);
    if (parts.length > names.length) {
      const message = `row ${rowNumberOf(table, row)} has ${parts.length} parts in the field "${field}", and split names ${names.length}.`;
      throw new ChartError('invalid-shaping', message, fix);
    }
    added.forEach((cells, at) => cells.push(parts[at] ?? ''));
  });
  return { ...table, names: [...table.names, ...names], cells: [...table.cells, ...added] };
}

/** Each row becomes one row for each of the columns. */
function unpivotColumns(table: Table, { columns, value = 'value', ...given }: Unpivot): Table {
  const areYears = columns === 'years';
  const name = given.name ?? (areYears ? 'year' : 'name');
  const all = [...table.names.keys()];
  const wide = areYears
    ? all.filter((index) => yearOf(table.names[index]!))
    : [...new Set(columns.map((field) => requireField(table, field)))];
  if (wide.length === 0) {
    const message = `unpivot finds no year among the fields ${describeValue(table.names)}.`;
    throw new ChartError('invalid-shaping', message, 'List the columns, or give ChartData its headerRow.');
  }
  const staying = all.filter((index) => !wide.includes(index));
  const names = staying.map((index) => table.names[index]!);
  refuseTaken('unpivot', names, [name, value]);
  const length = table.length * wide.length;
  checkSize(length, names.length + 2);
  const headings = wide.map((index) => (areYears ? yearOf(table.names[index]!) : table.names[index]));
  const column = <Cell>(cellAt: (row: number, place: number) => Cell): Cell[] =>
    Array.from({ length }, (_, at) => cellAt(Math.floor(at / wide.length), at % wide.length));
  return {
    ...table,
    length,
    names: [...names, name, value],
    cells: [
      ...staying.map((index) => column((row) => table.cells[index]![row])),
      column((_, place) => headings[place]),
      column((row, place) => table.cells[wide[place]!]![row]),
    ],
    rowNumbers: column((row) => rowNumberOf(table, row)),
  };
}

function renameValues(table: Table, rename: Rename): Shaped {
  const cells = [...table.cells];
  const warnings: Problem[] = [];
  for (const [field, pairs] of Object.entries(rename)) {
    const index = requireField(table, field);
    const newNames = new Map(Object.entries(pairs).map(([from, to]) => [cellText(from), to]));
    const texts = cells[index]!.map(cellText);
    cells[index] = cells[index]!.map((cell, row) => newNames.get(texts[row]!) ?? cell);
    const present = new Set(texts);
    for (const from of newNames.keys()) {
      if (present.has(from)) continue;
      const message = `rename finds no "${from}" in the field "${field}".`;
      warnings.push({ code: 'unmatched-rename', message, fix: suggest(from, [...present].slice(0, 5000)) });
    }
  }
  return { table: { ...table, cells }, warnings };
}

/** Reshapes a table, once for all the charts and scenes that ask for the same. */
export function shapeTable(table: Table, { split, unpivot, rename }: Shaping): Shaped {
  if (!split && !unpivot && !rename) return { table, warnings: [] };
  const known = getOrCreate(made, table, () => new Map<string, Shaped>());
  return getOrCreate(known, JSON.stringify([split, unpivot, rename]), () => {
    const unpacked = split ? splitField(table, split) : table;
    return renameValues(unpivot ? unpivotColumns(unpacked, unpivot) : unpacked, rename ?? {});
  });
}
