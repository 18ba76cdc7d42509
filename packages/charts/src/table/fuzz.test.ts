import { dsvFormat } from 'd3-dsv';
import { utcFormat } from 'd3-time-format';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ChartError } from '../chart-error.ts';
import { filterRows } from '../plot/conditions.ts';
import { formatOf, loadFormats } from '../plot/formats.ts';
import { columnOf } from './columns.ts';
import { decodeText } from './decode-text.ts';
import { parseDate } from './parse-date.ts';
import { parseNumber } from './parse-number.ts';
import { readTable } from './read-table.ts';
import { tableOfRows } from './table.ts';

const RUNS = { seed: 5, numRuns: 250 };

const bytesOf = (file: string | Uint8Array) => new Uint8Array(Buffer.from(file)).buffer;
const madeOf = (parts: readonly string[], maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...parts), maxLength, size: 'max' });

/** Lets a diagnostic pass, and anything else fail the test. */
function orDiagnostic(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
  }
}

describe('what is written is read back', () => {
  it('text, in each Unicode encoding', () => {
    const encodings = [
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(text, 'utf16le'),
      (text: string) => Buffer.from(text, 'utf16le').swap16(),
    ];
    const texts = fc.string({ unit: 'grapheme' }).map((text) => `name,n\n${text}`);
    const property = fc.property(
      texts,
      fc.constantFrom(...encodings),
      fc.constantFrom('', '\ufeff'),
      (text, encode, mark) => {
        expect(decodeText(bytesOf(encode(mark + text)))).toBe(text);
      },
    );
    fc.assert(property, RUNS);
  });

  it('delimited cells, whatever they hold', () => {
    const cell = madeOf(['a', 'é', '1', ' ', '"', ',', ';', '\t', '|', '\n', '\r\n', '<b>']);
    const rows = fc.array(fc.tuple(fc.nat().map(String), cell, cell), { minLength: 1 });
    const layout = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      title: fc.constantFrom('', 'Sales report'),
      quotesAll: fc.boolean(),
    });
    const property = fc.property(rows, layout, (written, { delimiter, end, title, quotesAll }) => {
      const format = (row: string[]) =>
        quotesAll
          ? row.map((one) => `"${one.replaceAll('"', '""')}"`).join(` ${delimiter} `)
          : dsvFormat(delimiter).formatRow(row);
      const { names, cells } = readTable(
        bytesOf([title, ...[['id', 'one', 'two'], ...written].map(format)].join(end)),
      );
      expect(names).toEqual(['id', 'one', 'two']);
      expect(cells).toEqual(names.map((_, at) => written.map((row) => row[at])));
    });
    fc.assert(property, RUNS);
  });

  it('JSON rows, in a list, in an object or line by line', () => {
    const value = fc.oneof(fc.integer(), madeOf(['a', '"', '\\', '{', '[', '}', '\n']));
    const property = fc.property(fc.array(fc.record({ a: value, b: value }), { minLength: 2 }), (rows) => {
      const lines = rows.map((row) => JSON.stringify(row)).join('\r\n');
      for (const file of [JSON.stringify(rows, null, 1), JSON.stringify({ rows }), lines])
        expect(readTable(bytesOf(file)).cells).toEqual([rows.map(({ a }) => a), rows.map(({ b }) => b)]);
    });
    fc.assert(property, RUNS);
  });

  it('numbers, as a dozen locales write them', () => {
    const locales = 'en-US en-IN en-GB de-DE de-CH fr-FR es-ES pt-BR sv-SE pl-PL nl-NL ja-JP'.split(' ');
    const styles: Intl.NumberFormatOptions[] = [
      {},
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'GBP', currencySign: 'accounting' },
      { style: 'unit', unit: 'percent' },
    ];
    const formats = locales.flatMap((locale) => styles.map((style) => new Intl.NumberFormat(locale, style)));
    const amounts = fc.integer({ min: -1e12, max: 1e12 }).map((cents) => cents / 100);
    const property = fc.property(amounts, fc.constantFrom(...formats), (amount, format) => {
      const decimal = format.formatToParts(0.5).find(({ type }) => type === 'decimal')!.value as '.' | ',';
      expect(parseNumber(format.format(amount), decimal), format.format(amount)).toBe(amount);
    });
    fc.assert(property, RUNS);
  });

  it('dates, in each spelling, or else a question about their order', () => {
    const days = [
      '%Y-%m-%d',
      '%Y/%-m/%-d',
      '%d.%m.%Y',
      '%d/%m/%Y',
      '%-m/%-d/%Y',
      '%-d %b %Y',
      '%A, %B %-d, %Y',
    ];
    const clocks = [' %H:%M:%S', 'T%H:%M:%S.%LZ', ' %-I:%M:%S %p'];
    const times = fc.array(
      fc.integer({ min: -4e9, max: 8e9 }).map((seconds) => seconds * 1000),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.property(
      times,
      fc.constantFrom(...days),
      fc.constantFrom(...clocks),
      (written, day, clock) => {
        const table = tableOfRows(written.map((time) => ({ at: utcFormat(day + clock)(new Date(time)) })));
        const dateOrder = day.startsWith('%-m') ? 'mdy' : 'dmy';
        expect([...columnOf({ table, dateOrder }, 'at').values]).toEqual(written);
        orDiagnostic(() => expect([...columnOf({ table }, 'at').values]).toEqual(written));
      },
    );
    fc.assert(property, RUNS);
  });

  it('a filter keeps the rows that a plain loop keeps', () => {
    const [name, amount] = [fc.constantFrom('a', 'b', 'c'), fc.integer({ min: -5, max: 5 })];
    const rows = fc.array(fc.record({ k: name, v: fc.option(amount) }), { minLength: 1 });
    const property = fc.property(rows, fc.array(name), amount, amount, (all, k, min, max) => {
      const kept = all.map(({ k: own, v }) => Number(k.includes(own) && v !== null && v >= min && v <= max));
      expect([...filterRows({ table: tableOfRows(all) }, { k, v: { min, max } })]).toEqual(kept);
    });
    fc.assert(property, RUNS);
  });
});

describe('nonsense gives a diagnostic at worst', () => {
  const scraps = [
    ...'",;\t\r\n\n\n {}[]:.-/()$%1059e\0\\',
    'sep=',
    'a',
    'N/A',
    '2024',
    'Mar',
    '"a":',
    '03/04/',
    'null',
  ];

  it('as a file', () => {
    const property = fc.property(fc.oneof(fc.uint8Array(), madeOf(scraps, 40)), (file) =>
      orDiagnostic(() => {
        const table = readTable(bytesOf(file));
        for (const name of table.names) {
          for (const type of ['any', 'number', 'date'] as const)
            orDiagnostic(() => expect(columnOf({ table }, name, type).values).toHaveLength(table.length));
        }
      }),
    );
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });

  it('as a number, a date or a format', async () => {
    await loadFormats(['%Y']);
    const property = fc.property(madeOf([...scraps, ...'<>=^#~,sfd€', 'pm'], 7), (text) => {
      for (const value of [parseNumber(text, '.'), parseNumber(text, ','), parseDate(text, 'dmy')])
        expect(Math.abs(value)).not.toBe(Infinity);
      for (const isDate of [false, true]) orDiagnostic(() => formatOf(text, isDate)(12));
    });
    fc.assert(property, { ...RUNS, numRuns: 1500 });
  });
});
