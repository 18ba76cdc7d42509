import { describeError, suggest } from '@scenewright/core';
import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readSheets, { type Sheet } from 'read-excel-file/universal';
import { ChartError } from '../chart-error.ts';
import { columnNumberOf, restoreCells, type Parts } from './restore-cells.ts';
import { MAX_TITLE_ROWS, tableBuilder } from './table-builder.ts';
import { checkSize, MAX_BYTES, type FileOptions, type Table } from './table.ts';

/** The reader fills in every cell up to the furthest that has a value, so two cells far apart could take all memory. */
function checkExtent(xml: string): number {
  let [rows, fields] = [0, 0];
  for (const [tag, letters = '', row] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br\s*=\s*["']([^"'\d]*)([^"']*)[^<>]*>/g,
  )) {
    // A cell that has only a style may be anywhere in a sheet, and takes no room.
    if (tag.endsWith('/>') && Number(row) <= 2 ** 20) continue;
    rows = Math.max(rows, Number(row) || 0);
    fields = Math.max(fields, columnNumberOf(letters));
  }
  checkSize(rows, fields);
  return rows * fields;
}

/** Refuses an archive that is no workbook, or that stands for too much, before it is unpacked. */
function unpack(bytes: ArrayBuffer): Unzipped {
  let size = 0;
  const parts = unzipSync(new Uint8Array(bytes), {
    filter({ name, originalSize }) {
      if (!/\.xml(\.rels)?$/.test(name)) return false;
      if ((size += originalSize) <= MAX_BYTES) return true;
      const message = 'the workbook unpacks to more than 100 MB.';
      throw new ChartError('limit-exceeded', message, 'Save the one sheet as CSV.');
    },
  });
  if (!('xl/workbook.xml' in parts))
    throw new ChartError(
      'bad-table',
      'the file is an archive, but not an .xlsx workbook.',
      'Unpack it, or save it as .xlsx or CSV.',
    );
  return parts;
}

async function openWorkbook(bytes: ArrayBuffer): Promise<{ parts: Parts; sheets: Sheet[] }> {
  try {
    const files = unpack(bytes);
    const parts = Object.fromEntries(Object.entries(files).map(([name, file]) => [name, strFromU8(file)]));
    checkSize(
      1,
      1,
      Object.values(parts).reduce((cells, xml) => cells + checkExtent(xml), 0),
    );
    // Uncompressed, since the reader would inflate a large part in a worker, which a page's content policy may forbid.
    const plain = zipSync(files, { level: 0 }).buffer;
    // A sheet that holds only a chart comes with no rows at all.
    const sheets: (Pick<Sheet, 'sheet'> & Partial<Sheet>)[] = await readSheets(plain);
    return { parts, sheets: sheets.map(({ sheet, data = [] }) => ({ sheet, data })) };
  } catch (error) {
    if (error instanceof ChartError) throw error;
    throw new ChartError(
      'bad-table',
      `the workbook is damaged: ${describeError(error)}.`,
      'Save it again as .xlsx, or as CSV.',
    );
  }
}

function findSheet(sheets: readonly Sheet[], wanted: FileOptions['sheet']): Sheet | undefined {
  if (wanted === undefined) return sheets.find(({ data }) => data.length > 0);
  const plain = (name: string | number) => String(name).normalize().trim().toLowerCase();
  // A number that is no sheet's place may be its name, as 2024 is.
  const found =
    (typeof wanted === 'number' ? sheets[wanted - 1] : undefined) ??
    sheets.find(({ sheet }) => plain(sheet) === plain(wanted));
  if (found) return found;
  const names = sheets.map(({ sheet }) => sheet);
  const message = `the workbook has no sheet ${JSON.stringify(wanted)}. Its sheets are "${names.join('", "')}".`;
  throw new ChartError('unknown-sheet', message, suggest(String(wanted), names));
}

/** A cell as a CSV file would have it, so that both are read by the same rules. */
function textOfCell(cell: unknown): string {
  // A spreadsheet shows 15 digits, and its times are fractions of a day, which fall just beside the second.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (!(cell instanceof Date))
    return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
  const time = new Date(Math.round(+cell / 1000) * 1000);
  return Number.isNaN(+time) ? '#NUM!' : time.toISOString().replace('T00:00:00.000Z', '');
}

/** Reads one sheet of an .xlsx workbook. */
export async function readWorkbook(bytes: ArrayBuffer, options: FileOptions): Promise<Table> {
  const { parts, sheets } = await openWorkbook(bytes);
  const chosen = findSheet(sheets, options.sheet);
  if (!chosen?.data.length) {
    const what = chosen ? `sheet "${chosen.sheet}"` : 'workbook';
    throw new ChartError('bad-table', `the ${what} is empty.`, 'Give it a header and some rows.');
  }
  restoreCells(chosen.data, parts, sheets.indexOf(chosen));
  const opening = chosen.data.slice(0, MAX_TITLE_ROWS).map((row) => row.map(textOfCell));
  const builder = tableBuilder(opening, options.headerRow, ',');
  chosen.data.forEach((row, index) => builder.add(row.map(textOfCell), index));
  const table = builder.finish();
  // A number stays one, whatever decimal mark the cells of text beside it have.
  const cells = table.cells.map((column, at) =>
    column.map((text, row) =>
      typeof chosen.data[table.rowNumbers![row]! - 1]![at] === 'number' ? Number(text) : text,
    ),
  );
  const others = sheets.filter((other) => other !== chosen && other.data.length > 0);
  return { ...table, cells, sheets: [chosen, ...others].map(({ sheet }) => sheet) };
}
