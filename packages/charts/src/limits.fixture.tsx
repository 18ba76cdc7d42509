import type { ChartProviderProps } from './index.ts';
import { chart, chartsOf } from './read-back.fixture.tsx';

type Table = ChartProviderProps['data'][string] | Uint8Array;

const repeated = (opening: string, part: string, times: number, closing = '') =>
  Buffer.concat([Buffer.from(opening), Buffer.alloc(part.length * times, part), Buffer.from(closing)]);

const TABLES = {
  /** 1,000,000 rows in 99,000,009 bytes. */
  full: () => repeated('k,v,note\n', `a,1,${'x'.repeat(94)}\nb,3,${'y'.repeat(94)}\n`, 500_000),
  fullJson: () =>
    repeated('[', '{"k":"a","v":1},{"k":"b","v":3},', 499_999, '{"k":"a","v":1},{"k":"b","v":3}]'),
  long: () => repeated('k,v\n', 'a,1\n', 20_000_000),
  longJson: () => repeated('[', '{},', 20_000_000, '{}]'),
  longArray: () => new Array<object>(5_000_000).fill({ k: 'a', v: 1 }),
  heavy: () => new Uint8Array(2e9),
  wide: () => repeated('k,v', ',w', 1_000_000, '\na,1'),
  sparse: () => Array.from({ length: 1_000_000 }, (_, row) => (row < 1000 ? { [`f${row}`]: 1 } : {})),
} satisfies Record<string, () => Table>;

/** Charts each table in turn, and gives its diagnostics or else the sums of its bars. */
export async function chartTables(...names: (keyof typeof TABLES)[]): Promise<unknown[]> {
  const results = [];
  for (const name of names) {
    const table = TABLES[name]();
    const isFile = table instanceof Uint8Array;
    const files = isFile ? { '/t': table } : undefined;
    const { at, diagnostics, timeline } = await chartsOf(
      { t: isFile ? '/t' : table },
      [chart({}, { aggregate: 'sum' })],
      { files },
    );
    const sums = (await at()).all('bar').map(({ id }) => timeline.sample(0).get(`c/${id}`)!.value);
    results.push([
      ...diagnostics.map(({ code, message }) => `${code} ${/more than (.*)\./.exec(message)?.[1]}`),
      ...sums,
    ]);
  }
  return results;
}
