const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['(', (value) => value],
  ['calc(', (value) => value],
  ['min(', Math.min],
  ['max(', Math.max],
  ['clamp(', (least, value, most) => Math.max(least, Math.min(value, most))],
]);

/** The value of a CSS calculation of numbers and the given names, or `NaN` if it is not one. */
export function calculate(text: string, names: ReadonlyMap<string, number>): number {
  const tokens = text.match(/\d*\.?\d+(?:e[+-]?\d+)?|[a-z]*\(|[a-z]+|\S/g) ?? [];
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;

  function factor(): number {
    if (take('-')) return -factor();
    const token = tokens[at++] ?? 'nothing';
    const apply = FUNCTIONS.get(token);
    if (!apply) return names.get(token) ?? Number(token);
    const values = [sum()];
    while (take(',')) values.push(sum());
    return take(')') ? apply(...values) : NaN;
  }

  function product(): number {
    let value = factor();
    while (tokens[at] === '*' || tokens[at] === '/')
      value = tokens[at++] === '*' ? value * factor() : value / factor();
    return value;
  }

  function sum(): number {
    let value = product();
    while (tokens[at] === '+' || tokens[at] === '-') value += tokens[at++] === '+' ? product() : -product();
    return value;
  }

  const value = factor();
  return at === tokens.length ? value : NaN;
}
