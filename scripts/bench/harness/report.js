const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function formatSpread({ median, low, high }, suffix = '') {
  if (median === undefined) return 'not measured';
  const [middle, from, to] = [median, low, high].map(digits.format);
  return from === to ? middle + suffix : `${middle}${suffix} (${from}–${to})`;
}

/** Padded as Prettier would, so that it reads in a terminal too. */
function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function checkRows(measures, isWanted) {
  return measures.flatMap(({ title, unit, checks }) =>
    checks.filter(isWanted).map((check) => {
      const { of, to, atLeast, atMost, met } = check;
      const suffix = to ? '×' : unit && ` ${unit}`;
      const bound = `${atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`}${suffix}`;
      const verdict = met === undefined ? '' : `${bound}: ${met ? 'met' : '**missed**'}`;
      return [title, to ? `${of} ÷ ${to}` : of, formatSpread(check, suffix), verdict];
    }),
  );
}

const CHECK_HEADINGS = ['measure', 'of', 'result', 'budget'];

/** One workload as Markdown: its figures, its ratios and its notes. */
export function formatWorkload({ workload, title, contenders: names, measures, notes, error }) {
  const figures = measures.map(({ title, unit, figures }) => [
    unit ? `${title}, ${unit}` : title,
    ...names.map((name) => (figures[name] ? formatSpread(figures[name]) : '')),
  ]);
  const ratios = checkRows(measures, ({ to }) => to);
  return [
    `### \`${workload}\`: ${title}`,
    ...(names.length > 0 ? [table([['', ...names], ...figures])] : []),
    ...(ratios.length > 0 ? [table([CHECK_HEADINGS, ...ratios])] : []),
    ...notes,
    ...(error ? [`**It failed:** ${error}`] : []),
  ].join('\n\n');
}

/** Every budget of a run, as one Markdown table. */
export function formatBudgets(results) {
  const rows = results.flatMap(({ workload, measures }) =>
    checkRows(measures, ({ met }) => met !== undefined).map((row) => [`\`${workload}\``, ...row]),
  );
  return `### Budgets\n\n${rows.length > 0 ? table([['workload', ...CHECK_HEADINGS], ...rows]) : 'None applies.'}`;
}
