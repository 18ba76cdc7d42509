/** The largest document that is read. `values` counts every text, number, list and object in it. */
export const limits = { values: 2_000_000, characters: 50_000_000, depth: 200, problems: 100 } as const;

/** What a value has too much of, if anything. It does not recurse, so it may be given any value, even a circular one. */
export function excessOf(root: unknown): string | undefined {
  const pending: [value: unknown, depth: number][] = [[root, 0]];
  let [values, characters] = [1, 0];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, depth] = next;
    if (typeof value === 'string') characters += value.length;
    if (characters > limits.characters) return `more than ${limits.characters} characters`;
    if (typeof value !== 'object' || value === null) continue;
    if (depth >= limits.depth) return `lists or objects more than ${limits.depth} deep`;
    const parts: unknown[] = Object.values(value);
    values += parts.length;
    if (values > limits.values) return `more than ${limits.values} values`;
    for (const part of parts) pending.push([part, depth + 1]);
  }
  return undefined;
}
