import { expect, it } from 'vitest';
import { formatBudgets, formatWorkload } from './report.js';
import { Sheet } from './sheet.js';

const CPU = { title: 'CPU', unit: 'ms' };

function summaryOf(figures, ...checks) {
  const sheet = new Sheet();
  for (const [name, own] of Object.entries(figures)) for (const figure of own) sheet.add(CPU, name, figure);
  sheet.check(CPU, ...checks);
  return sheet.summarize();
}

const checksOf = (...args) => summaryOf(...args).measures[0].checks;

it('gives medians and quartiles, in the order of numbers', () => {
  const { figures } = summaryOf({ ours: [100, 9, 20, 40] }).measures[0];
  expect(figures.ours).toEqual({ rounds: 4, low: 17.25, median: 30, high: 55 });
});

it('takes ratios round by round, over the rounds that both ran', () => {
  const [ratio] = checksOf({ ours: [2, 30, 8, 500], peer: [1, 10, 16] }, { of: 'ours', to: 'peer' });
  expect(ratio).toEqual({ of: 'ours', to: 'peer', rounds: 3, low: 1.25, median: 2, high: 2.5 });
});

it('holds a budget to the median, and misses one that was never measured', () => {
  const checks = checksOf(
    { ours: [1, 2, 9], peer: [1, 1, 1] },
    { of: 'ours', to: 'peer', atMost: 2 },
    { of: 'ours', to: 'peer', atLeast: 2.1 },
    { of: 'ours', atMost: 1.9 },
    { of: 'ours', to: 'absent', atMost: 2 },
  );
  expect(checks.map(({ met }) => met)).toEqual([true, false, false, false]);
});

it('prints Markdown tables', () => {
  const checks = [
    { of: 'ours', to: 'peer', atMost: 1 },
    { of: 'ours', atMost: 5000 },
  ];
  const result = {
    workload: 'w:2',
    title: 'two',
    ...summaryOf({ ours: [1000, 3000], peer: [500, 500] }, ...checks),
  };
  const squeezed = (markdown) => markdown.replace(/ +/g, ' ').split('\n');
  expect(squeezed(formatWorkload(result))).toEqual(
    expect.arrayContaining([
      '| | ours | peer |',
      '| CPU, ms | 2,000 (1,500–2,500) | 500 |',
      '| CPU | ours ÷ peer | 4× (3–5) | ≤ 1×: **missed** |',
    ]),
  );
  expect(squeezed(formatBudgets([result]))).toContain(
    '| `w:2` | CPU | ours | 2,000 ms (1,500–2,500) | ≤ 5000 ms: met |',
  );
});
