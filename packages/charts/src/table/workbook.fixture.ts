import { strToU8, zipSync } from 'fflate';

/** Text, an error such as #N/A, a number, a spreadsheet's day number in a date format, or nothing. */
export type Cell = string | number | { day: number } | undefined;

function cellXml(cell: Cell, address: string): string {
  if (cell === undefined) return '';
  if (typeof cell === 'string' && cell.startsWith('#'))
    return `<c r="${address}" t="e"><f>1/0</f><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return typeof cell === 'number'
    ? `<c r="${address}"><v>${cell}</v></c>`
    : `<c r="${address}" s="1"><v>${cell.day}</v></c>`;
}

const rowXml = (row: readonly Cell[], index: number): string =>
  `<row r="${index + 1}">${row.map((cell, at) => cellXml(cell, `${'ABCDEFGH'[at]}${index + 1}`)).join('')}</row>`;

/** An .xlsx file of these sheets, each given as rows or as the XML of its rows. */
export function workbookOf(
  sheets: Record<string, readonly (readonly Cell[])[] | string>,
  merges: readonly string[] = [],
): Uint8Array {
  const kinds = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write: (name: string, at: number) => string) => Object.keys(sheets).map(write).join('');
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook xmlns:r="${kinds}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Type="${kinds}/worksheet" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  Object.values(sheets).forEach((rows, at) => {
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/${at}.xml`] =
      `<worksheet><sheetData>${data}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
