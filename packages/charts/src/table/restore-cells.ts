// The reader reports neither merges nor error values, so they are taken from the sheet's own XML.
import { yearOf } from './cells.ts';

/** The unpacked XML of a workbook, by path. */
export type Parts = Readonly<Record<string, string>>;

/** The letters of a cell's address as a column's number, from 1. */
export const columnNumberOf = (letters: string): number =>
  Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

const tagsIn = (xml = '', name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];

const attributeOf = (tag = '', name: string): string =>
  new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';

function xmlOfSheet(parts: Parts, index: number): string {
  const id = attributeOf(tagsIn(parts['xl/workbook.xml'], 'sheet')[index], 'id');
  const link = tagsIn(parts['xl/_rels/workbook.xml.rels'], 'Relationship').find(
    (tag) => attributeOf(tag, 'Id') === id,
  );
  return parts[attributeOf(link, 'Target').replace(/^(\/xl\/)?/, 'xl/')] ?? '';
}

/**
 * Puts back into the rows of the sheet at `index` its errors, such as #DIV/0!, as text, and gives a name that is merged
 * down a column to each of its rows. A merged figure is left in the first, or it would be counted several times.
 */
export function restoreCells(rows: unknown[][], parts: Parts, index: number): void {
  const xml = xmlOfSheet(parts, index);
  for (const [, tag, error] of xml.matchAll(
    /(<(?:\w+:)?c\s[^<>]*\bt=["']e["'][^<>]*>)(?:<(?:\w+:)?f\b[^<]*(?:<\/[\w:]+>)?)?<(?:\w+:)?v>([^<]*)/g,
  )) {
    const [, letters = '', number] = /^([A-Z]+)(\d+)$/.exec(attributeOf(tag, 'r')) ?? [];
    const [row = [], at] = [rows[Number(number) - 1], columnNumberOf(letters) - 1];
    if (at < row.length) row[at] = error;
  }
  for (const tag of tagsIn(xml, 'mergeCell')) {
    const [, letters = '', first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(attributeOf(tag, 'ref')) ?? [];
    const at = columnNumberOf(letters) - 1;
    const name = rows[Number(first) - 1]?.[at];
    if (!name || (typeof name === 'number' && !yearOf(String(name)))) continue;
    // Only into empty cells, so that merges which overlap cost no more than the sheet has cells.
    for (let row = Number(first); row < Number(last) && rows[row]?.[at] === null; row++)
      rows[row]![at] = name;
  }
}
