import { describe, expect, it } from 'vitest';
import { ChartError } from '../chart-error.ts';
import { columnOf, type Source } from './columns.ts';
import { readTable } from './read-table.ts';
import { tableOfRows, type FileOptions } from './table.ts';

type Options = Omit<Source, 'table'> & FileOptions;

function open(file: string | Buffer, { encoding, headerRow, ...options }: Options = {}): Source {
  return { table: readTable(new Uint8Array(Buffer.from(file)).buffer, { encoding, headerRow }), ...options };
}

function problemOf(read: () => unknown): string {
  try {
    read();
  } catch (error) {
    if (error instanceof ChartError) return `${error.problem.code}: ${error.message} ${error.problem.fix}`;
    throw error;
  }
  return 'none';
}

const CLEAN = 'city,day,sales\nZürich,2024-03-01,1234.5\nŠid €,2024-03-25,-12\nOslo,2024-04-02,\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('tables as people save them', () => {
  it.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['Windows-1252', Buffer.from(CLEAN.replace('Š', '\x8a').replace('€', '\x80'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('1234.5', '1.234,5')],
    ['a sep= line', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
    ['currency and brackets', CLEAN.replace('1234.5', '"$1,234.50"').replace('-12', '($12)')],
    [
      'spaces as separators, and percent signs',
      CLEAN.replace('1234.5', '"1\u202f234,5 %"').replace('-12', '−12%'),
    ],
    ['a title', `Sales, by city\nExported today\n\n${CLEAN}`],
    [
      'a padded title, empty rows and a note',
      `Sales,,\n,,\n${CLEAN.replace('\nOslo', '\n\n,,\nOslo')}\nSource: us\n`,
    ],
    [
      'stray spaces and letter case',
      CLEAN.replace('city,day,sales', 'City,DAY,Sales').replaceAll(',', ' , ').replace('1234.5', '"1,234.5"'),
    ],
    ['a row of units', CLEAN.replace('\n', '\n,-,(€)\n')],
    ['a no-break space', CLEAN.replace(' €', '\u00a0€')],
    ['full-width digits', CLEAN.replace('1234.5', '１２３４．５')],
    ['N/A', CLEAN.replace(/,\n$/, ',N/A')],
    ['month first', CLEAN.replace(/2024-0(\d)-0?(\d+)/g, '$1/$2/24')],
    ['day first', CLEAN.replace(/2024-(\d\d)-(\d\d)/g, '$2.$1.2024')],
    [
      'named months',
      CLEAN.replace('2024-03-01', '"March 1st, 2024"')
        .replace('2024-03-25', '25-Mar-24')
        .replace('2024-04-02', 'Tue 2 Apr 2024'),
    ],
    ['times', CLEAN.replace('03-01', '03-01T01:30:00+01:30').replace('2024-03-25', '2024/03/25 12:00 AM')],
    [
      'JSON',
      JSON.stringify({
        data: [
          { city: 'Zürich', day: '2024-03-01', sales: 1234.5 },
          { city: 'Šid €', day: '2024-03-25', sales: '-12' },
          { city: 'Oslo', day: '2024-04-02', sales: null },
        ],
      }),
    ],
  ])('%s', (_, file) => {
    const source = open(file);
    expect(columnOf(source, 'city').labels).toEqual(['Zürich', 'Šid €', 'Oslo']);
    expect([...columnOf(source, 'day').values]).toEqual([
      Date.UTC(2024, 2, 1),
      Date.UTC(2024, 2, 25),
      Date.UTC(2024, 3, 2),
    ]);
    expect([...columnOf(source, 'sales').values]).toEqual([1234.5, -12, NaN]);
  });

  it.each([
    ['45352', '1999'],
    ['20240301', '19990101'],
    ['1709251200', '915148800'],
    ['1709251200000', '915148800000'],
  ])('reads %s and %s as dates when asked to', (first, second) => {
    const { values } = columnOf(open(`day\n${first}\n${second}\n`), 'day', 'date');
    expect([...values]).toEqual([Date.UTC(2024, 2, 1), Date.UTC(1999, 0, 1)]);
  });

  it('tells the delimiter from one that every row holds', () => {
    expect(open(`name,tags\n${'x,a;b\n'.repeat(30)}`).table.names).toEqual(['name', 'tags']);
    expect(open(`Sales, by city\nMay, 2024\nname;n\n${'x;1,5\n'.repeat(30)}`).table.names).toEqual([
      'name',
      'n',
    ]);
  });

  it('keeps a first row that only lacks its figures', () => {
    expect(open('city,sales\nOslo,N/A\nBern,2\n').table.length).toBe(2);
  });

  it('keeps codes and the country NA as text', () => {
    const source = open('agent,country\n007,NA\n12,DE\n');
    expect(columnOf(source, 'agent').labels).toEqual(['007', '12']);
    expect(columnOf(source, 'country').labels).toEqual(['NA', 'DE']);
  });

  it.each(['Pacific/Auckland', 'America/Los_Angeles'])('reads a day as that day in %s', (zone) => {
    const before = process.env.TZ;
    process.env.TZ = zone;
    const table = tableOfRows([
      { day: '2024-03-01' },
      { day: new Date(2024, 2, 1) },
      { day: new Date('2024-03-01') },
    ]);
    const { values } = columnOf({ table }, 'day');
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
    expect([...values]).toEqual(Array(3).fill(Date.UTC(2024, 2, 1)));
  });
});

describe('the header', () => {
  it.each<[string, string, string, number]>([
    ['before a blank line', 'name,kind\n\nAnn,cat\nBo,dog\n', 'name|kind', 2],
    ['before a blank line and a gap', 'city,land,n\n\nOslo,NO,\nBern,CH,2\n', 'city|land|n', 2],
    ['before a blank line and N/A', 'city,n\n\nOslo,N/A\nBern,2\n', 'city|n', 2],
    ['with doubled carriage returns', 'name,kind\r\r\nAnn,cat\r\r\nBo,dog\r\r\n', 'name|kind', 2],
    ['that starts with #', '# Made today\n# year,mean\n#\n1990,1.5\n1991,2\n', '# year|mean', 2],
    ['that starts with #, over words', '# name,kind\nAnn,cat\nBo,dog\n', '# name|kind', 2],
    ['under a comment with a comma', '# By us, today\nname,kind\nAnn,cat\n', 'name|kind', 1],
    ['under a comment, over figures', '# By us, today\ncity,n\nOslo,1\n', 'city|n', 1],
    ['with an empty first name', ',n\nOslo,1\nBern,2\n', 'column 1|n', 2],
    ['with an empty last name', 'city,\nOslo,1\nBern,2\n', 'city|column 2', 2],
    ['with mostly empty names', ',,,n\na,b,c,1\nd,e,f,2\n', 'column 1|column 2|column 3|n', 2],
    ['under a padded title', 'Sales,\ncity,2020\nOslo,1\n', 'city|2020', 1],
    ['under a source', 'Source,us\n\ncity,n\nOslo,1\n', 'city|n', 1],
    [
      'under a source and a date',
      'Source,us,\n\nDate,2020-01-01,\n\nland,2019,2020,\nA,1,2,\n',
      'land|2019|2020|',
      1,
    ],
    [
      'of two rows',
      'land,Sales,,Costs,\n,2019,2020,2019,2020\nA,1,2,3,4\n',
      'land|Sales 2019|Sales 2020|Costs 2019|Costs 2020',
      1,
    ],
    [
      'of two rows, the upper sparse',
      ',2019,,2020,\nland,M,F,M,F\nA,1,2,3,4\n',
      'land|2019 M|2019 F|2020 M|2020 F',
      1,
    ],
    ['of two rows, the upper repeated', 'land,Sales,Sales\n,Q1,Q2\nA,1,2\n', 'land|Sales Q1|Sales Q2', 1],
    [
      'of two rows, the lower years',
      'land,Sales,Costs\n,2019,2019\nA,1,2\n',
      'land|Sales 2019|Costs 2019',
      1,
    ],
    ['of two rows, the lower enough', 'Place,Sales,,Costs,\nland,a,b,c,d\nA,1,2,3,4\n', 'land|a|b|c|d', 1],
  ])('is found %s', (_, file, names, length) => {
    const { table } = open(file);
    expect([table.names.join('|'), table.length]).toEqual([names, length]);
  });

  it('is named without its #', () => {
    expect([...columnOf(open('# year,n\n1990,1\n'), 'year').values]).toEqual([1990]);
  });

  it('is where headerRow says, counting empty rows', () => {
    const file = 'a;b\nc;d\n\nland,Sales,\nname,Q1,Q2\nA,1,2\n';
    expect(open(file, { headerRow: [5] }).table).toMatchObject({
      names: ['name', 'Q1', 'Q2'],
      rowNumbers: [6],
    });
    expect(open(file, { headerRow: [4, 5] }).table.names).toEqual(['land name', 'Sales Q1', 'Sales Q2']);
    for (const row of [3, 9])
      expect(problemOf(() => open(file, { headerRow: [row] }))).toMatch(/^bad-table: headerRow is/);
  });
});

it('reads marks for missing values, flags and an accountant’s zero', () => {
  const cells = [': ', ': c', '[x]', '130 p', '7.5 bep', '12 (e)', ' $ -   ', '- €', '-', '5'];
  const source = open(`k\tn\n${cells.map((cell) => `a\t${cell}`).join('\n')}`);
  expect([...columnOf(source, 'n').values]).toEqual([NaN, NaN, NaN, 130, 7.5, 12, 0, 0, NaN, 5]);
  expect([...columnOf(open('n\n339108003p\n12\n'), 'n').values]).toEqual([339108003, 12]);
  expect(columnOf(open('size\n1080p\n480\n'), 'size').labels).toEqual(['1080p', '480']);
  expect(columnOf(open('span,n\n7 d,1\n30 d,2\n'), 'span').labels).toEqual(['7 d', '30 d']);
  expect(problemOf(() => columnOf(open('k,n\na,5 m\nb,1\n'), 'n', 'number'))).toMatch(/^not-a-number/);
});

describe('what a file leaves open', () => {
  it('is asked about, and settled by the option that is named', () => {
    const dates = 'day,n\n03/04/2024,1\n';
    expect(problemOf(() => columnOf(open(dates), 'day'))).toMatch(
      /^ambiguous-date: "03\/04\/2024".*dateOrder="dmy"/,
    );
    expect(columnOf(open(dates, { dateOrder: 'dmy' }), 'day').values[0]).toBe(Date.UTC(2024, 3, 3));
    expect(columnOf(open(dates, { dateOrder: 'mdy' }), 'day').values[0]).toBe(Date.UTC(2024, 2, 4));

    const numbers = 'a;n\nx;1.234\n';
    expect(problemOf(() => columnOf(open(numbers), 'n'))).toMatch(/^ambiguous-number: "1.234".*decimal=/);
    expect(columnOf(open(numbers, { decimal: ',' }), 'n').values[0]).toBe(1234);

    const russian = Buffer.from('a,n\n\xcc\xee\xf1\xea\xe2\xe0,1\n', 'latin1');
    expect(problemOf(() => open(russian))).toMatch(/^ambiguous-encoding/);
    expect(columnOf(open(russian, { encoding: 'windows-1251' }), 'a').labels).toEqual(['Москва']);
  });

  it('is settled by another column', () => {
    expect(columnOf(open('a;n\n0,5;1.234\n'), 'n').values[0]).toBe(1234);
  });
});

it.each<[string | Buffer, RegExp]>([
  ['Title\n\na,n\nx,1\n\ny,lots\n', /^not-a-number: row 6 has "lots"/],
  ['a,n\nx,1,234\ny,2\nz,3\n', /row 2 has 3 cells/],
  ['a,n\nx,1\ny,"2\nz,3\n', /never closed/],
  ['a,n\nx,12€50\n', /^not-a-number: row 2/],
  ['a,n\nx\0,1\n', /NUL characters/],
  ['n,n\n1,2\n', /two fields called "n"/],
  ['\n\n', /empty/],
  [Buffer.concat([Buffer.from('a,n\nZürich,1\n'), Buffer.from([0xeb])]), /^ambiguous-encoding/],
  ['[{"n":1},', /not valid JSON/],
  ['[[1]]', /row 1 is not an object/],
  [`n\n${'1\n'.repeat(1_000_001)}`, /^limit-exceeded.*1,000,000 rows/],
])('refuses a broken table (%#)', (file, expected) => {
  expect(problemOf(() => columnOf(open(file), 'n', 'number'))).toMatch(expected);
});

it('refuses a file past 100 MB without reading it', () => {
  expect(problemOf(() => readTable(new ArrayBuffer(100_000_001)))).toMatch(/^limit-exceeded.*100 MB/);
});
