/**
 * @typedef {object} Comparison
 * @property {string} title
 * @property {string} unit
 * @property {Record<string, number[]>} samples For each contender, one figure a round, as `interleave` gives them.
 * @property {{ of: string, to: string, atMost?: number, atLeast?: number }[]} [ratios] With no bound, only reported.
 */

function quantile(numbers, share) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

/** The median, and the quartiles either side of it. */
const spreadOf = (numbers) => ({
  median: quantile(numbers, 0.5),
  low: quantile(numbers, 0.25),
  high: quantile(numbers, 0.75),
});

/**
 * Ratios are taken round by round, so that a change in the machine's load cancels out.
 * @param {Comparison} comparison
 */
export function summarize({ title, unit, samples, ratios = [] }) {
  return {
    title,
    unit,
    contenders: Object.entries(samples).map(([name, own]) => ({
      name,
      rounds: own.length,
      ...spreadOf(own),
    })),
    ratios: ratios.map((ratio) => {
      const { of, to, atLeast = -Infinity, atMost = Infinity } = ratio;
      const spread = spreadOf(samples[of].map((figure, round) => figure / samples[to][round]));
      const bounded = 'atLeast' in ratio || 'atMost' in ratio;
      return {
        ...ratio,
        ...spread,
        met: bounded ? spread.median >= atLeast && spread.median <= atMost : undefined,
      };
    }),
  };
}

const round = (figure) => String(Number(figure.toPrecision(3)));

export function formatResult({ benchmark, title, unit, contenders, ratios }) {
  const cells = ({ median, low, high }, suffix) => [
    round(median) + suffix,
    `(${round(low)} to ${round(high)})`,
  ];
  const verdict = ({ atLeast, atMost, met }) =>
    met === undefined
      ? ''
      : `${met ? 'meets' : 'MISSES'} ${atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`}×`;
  const rows = [
    ...contenders.map((contender) => [contender.name, ...cells(contender, ` ${unit}`), '']),
    ...ratios.map((ratio) => [`${ratio.of} / ${ratio.to}`, ...cells(ratio, '×'), verdict(ratio)]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`);
  return [`${benchmark}: ${title}`, ...lines.map((line) => line.trimEnd())].join('\n');
}
