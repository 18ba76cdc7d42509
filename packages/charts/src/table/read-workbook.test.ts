import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { shaped } from '../shape/values.fixture.tsx';
import { workbookOf } from './workbook.fixture.ts';

const one = (v: number) => [
  ['k', 'v'],
  ['a', v],
];

describe('a workbook', () => {
  it('is read under its titles and above its notes, with dates, and numbers typed as text', async () => {
    const file = workbookOf({
      Data: [
        ['Sales by day'],
        [],
        ['k', 'v', 'shop'],
        [{ day: 45352 }, 1.234, 'x'],
        [{ day: 45353.49999999 }, '2,5', 'y'],
        [{ day: 45354 }, ':', 'y'],
        [],
        ['Figures are provisional'],
      ],
    });
    const { values, said } = await shaped(file);
    expect([values, said]).toEqual([{ '2024-03-01': 1.234, '2024-03-02T12:00:00.000Z': 2.5 }, '']);
  });

  it('has its years unpivoted, though they are numbers', async () => {
    const file = workbookOf({
      Data: [
        ['place', 2019, 2020],
        ['a', 5, 7],
      ],
    });
    const { values } = await shaped(file, { unpivot: { columns: 'years', name: 'k', value: 'v' } });
    expect(values).toEqual({ 2019: 5, 2020: 7 });
  });

  it('gives the sheet of a name or a place, and says when it had to choose', async () => {
    const file = workbookOf({ Blank: [], North: one(1), South: one(2) });
    expect(await shaped(file, { sheet: 'south' })).toMatchObject({ values: { a: 2 }, said: '' });
    expect(await shaped(file, { sheet: 2 })).toMatchObject({ values: { a: 1 }, said: '' });
    const { values, said } = await shaped(file);
    expect(values).toEqual({ a: 1 });
    expect(said).toMatch(/^ambiguous-sheet.*"North", ?"South"/);
    expect((await shaped(file, { sheet: 'Sooth' })).said).toMatch(/^unknown-sheet.*Did you mean "South"/);
    expect((await shaped(file, { sheet: 1 })).said).toMatch(/the sheet "Blank" is empty/);
    expect((await shaped('k,v\na,1', { sheet: 1 })).said).toMatch(/^unused-prop/);
  });

  it('gives a merged name to each of its rows, and counts a merged figure once', async () => {
    const rows = [
      ['region', 'k', 'v'],
      ['North', 'a', 1],
      [undefined, 'b', 2],
      [undefined, 'b'],
      ['South', 'c', 4],
    ];
    const file = workbookOf({ Blank: [], Data: rows }, ['A2:A4', 'C3:C4']);
    expect((await shaped(file, { filter: { region: 'North' } })).values).toEqual({ a: 1, b: 2 });
  });

  it('names a cell with an error, as a CSV file does, and takes #N/A for a gap', async () => {
    const withCell = (cell: string) => shaped(workbookOf({ Data: [...one(1), ['b', cell]] }));
    expect((await withCell('#DIV/0!')).said).toMatch(/^not-a-number.*row 3 has "#DIV\/0!"/);
    expect(await withCell('#N/A')).toMatchObject({ values: { a: 1 }, said: '' });
  });

  it('points past a cover sheet', async () => {
    const file = workbookOf({ About: [['Read me']], Data: one(1) });
    expect((await shaped(file)).said).toMatch(/the sheet "About". For "Data", give ChartData its sheet/);
  });

  /** The size that an archive's directory gives for its first file. */
  function claiming(size: number): Uint8Array {
    const file = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(1) }, { level: 0 }));
    file.writeUInt32LE(size, file.indexOf('PK\x01\x02') + 24);
    return file;
  }

  it.each([
    [
      'a cell far from the rest',
      workbookOf({ Data: '<row r="900000"><c r="XFD900000"><v>1</v></c></row>' }),
      /^limit-exceeded.*cells/,
    ],
    ['an empty row past the end', workbookOf({ Data: '<row r="4000000000"/>' }), /^limit-exceeded.*rows/],
    ['too much to unpack', claiming(2e9), /^limit-exceeded.*100 MB/],
    ['half a file', workbookOf({ Data: one(1) }).slice(0, 400), /^bad-table.*damaged/],
    ['only its first bytes', 'PK\x03\x04', /^bad-table.*workbook/],
    ['another archive', zipSync({ 'a.csv': new Uint8Array(1) }), /^bad-table.*not an .xlsx/],
    ['the older format', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), /^bad-table.*\.xls workbook/],
  ])('is refused for %s', async (_, file, expected) => {
    expect((await shaped(file)).said).toMatch(expected);
  });
});

describe('notes under a table', () => {
  it.each([
    ['padded by a spreadsheet', 'k,v\na,1\nb,2\n,\nAll figures in tonnes,\n', ['a', 'b']],
    ['that say what they are', 'k,v\na,1\nb,2\nSource: survey,\n* estimate,\n', ['a', 'b']],
    ['are not a last row with a gap', 'k,v\na,1\nb,2\nc,\n', ['a', 'b', 'c']],
  ])('%s', async (_, file, categories) => {
    const { x } = (await shaped(file)).plot;
    expect(x.categories.map(x.format)).toEqual(categories);
  });
});

describe('another spelling', () => {
  it('of a field’s name is found', async () => {
    const { values } = await shaped('k,Rate （net） all\na,1', {}, { series: ['Rate (net) - all'] });
    expect(values).toEqual({ a: 1 });
  });

  it('of a category, in full-width letters, is pointed out', async () => {
    expect((await shaped('k,v\nNY,1\nＮＹ,2')).said).toMatch(/^similar-categories/);
  });

  it.each(['```json\n', '// Sales\n'])('of JSON, after %j, is not taken for CSV', async (opening) => {
    expect((await shaped(`${opening}[{"k":"a","v":1}]`)).said).toMatch(/^bad-table.*not valid JSON/);
  });
});
