import { describeError } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { checkSize, tableOfRows, type Table } from './table.ts';

/** Refuses too many rows before `JSON.parse` has built them all: no list or object may hold more objects than that. */
function checkRows(text: string): void {
  const counts = [0];
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += Number(character === '\\');
    else if (character === '}' || character === ']') counts.length = Math.max(counts.length - 1, 1);
    else if (character === '{' || character === '[') {
      checkSize(++counts[counts.length - 1]!);
      counts.push(0);
    }
  }
}

/** Reads an array of objects, an object that holds one such array, or one object on each line. */
export function parseJson(text: string): Table {
  checkRows(text);
  const fix = 'Make it an array of objects, one for each row.';
  const isLines = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text);
  let value: object;
  try {
    value = JSON.parse(isLines ? `[${text.trim().replace(/[\r\n]\s*/g, ',')}]` : text) as object;
  } catch (error) {
    throw new ChartError('bad-table', `the file is not valid JSON: ${describeError(error)}.`, fix);
  }
  // Services often wrap their rows, as in { "data": [...] }.
  const lists = Array.isArray(value) ? [value] : Object.values(value).filter(Array.isArray);
  if (lists.length !== 1) throw new ChartError('bad-table', 'the JSON is not one list of rows.', fix);
  return tableOfRows(lists[0]!);
}
