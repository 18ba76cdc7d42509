import { defineKind, INVALID } from '@scenewright/core';

/** Lines from 1: a number, a list of numbers, or text such as `"2-4,7"`. `|` in text, or a list of texts, makes steps. */
export type Highlight = string | number | readonly (string | number | readonly number[])[];

/** The lines that one step lights up. An empty list leaves all lit. */
export type LineRanges = readonly (readonly [first: number, last: number])[];

function parseRanges(text: string): LineRanges | undefined {
  if (/^\s*(all|\*)?\s*$/.test(text)) return [];
  const ranges = text.split(',').map((part) => {
    const [, first, last = first] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? [];
    return [Number(first), Number(last)] as const;
  });
  return ranges.every(([first, last]) => first >= 1 && last >= first) ? ranges : undefined;
}

function parseHighlight(value: unknown): LineRanges[] | typeof INVALID {
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  if (!parts.flat().every((part) => typeof part === 'string' || typeof part === 'number')) return INVALID;
  const text = parts.every((part) => typeof part === 'number') ? parts.join() : parts.join('|');
  const steps = text.split('|').map(parseRanges);
  return steps.every((step) => step !== undefined) ? steps : INVALID;
}

const options = { default: '', about: 'The lines to light up, step by step.' };

export const highlightKind = defineKind<Highlight, LineRanges[], typeof options>(
  { kind: 'lines', expected: 'line numbers such as "2-4,7", with "|" between steps', parse: parseHighlight },
  options,
);

/** The lines of code written in an indented template literal, without that indentation and the blank lines around. */
export function dedent(code: string): string[] {
  const lines = code
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split(/\r?\n/);
  const indents = lines.filter((line) => line.trim() !== '').map((line) => line.search(/\S/));
  const indent = indents.reduce((least, other) => Math.min(least, other), indents[0] ?? 0);
  return lines.map((line) => line.slice(indent));
}
