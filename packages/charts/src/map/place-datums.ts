import { suggest } from '@scenewright/core';
import { keyOf } from '../plot/formats.ts';
import type { Plot } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import type { Geography } from './geography.ts';
import type { Naming } from './match-names.ts';
import { plainName } from './plain-name.ts';

/** Which datum is which region. Either is -1 where it has none. */
export interface Placement {
  readonly datumOfRegion: Int32Array;
  /** Of several, the largest. */
  readonly regionOfDatum: Int32Array;
}

const MAX_LISTED = 60;

export function listNames(names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED).map((name) => `"${name.slice(0, 80)}"`);
  return listed.join(', ') + (names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '');
}

/** For each group, what the table calls its region. */
export const regionNamesOf = ({ x }: Plot): string[] =>
  Array.from(x.values, (value) => keyOf(x.column, value));

function warnOfUnmatched(unmatched: string[], { x }: Plot, { key, names }: Naming, warn: Warn): void {
  const count = unmatched.length === 1 ? '1 name' : `${unmatched.length} names`;
  const example =
    key === undefined ? '' : ` Its property "${key}" has names such as ${listNames(names.slice(0, 3))}.`;
  const guess = unmatched.length === 1 ? `${suggest(unmatched[0]!, names.slice(0, 5000))} ` : '';
  warn({
    code: 'unmatched-regions',
    message: `the map has no region for ${count} in the field "${x.field}": ${listNames(unmatched)}.${example}`,
    fix: `${guess.startsWith('Did') ? guess : ''}Correct a name with rename on ChartData. If the rest are not regions, give the chart ignoreUnmatched.`,
  });
}

/** Finds each datum's region, and reports those that have none, or share one. */
export function placeDatums(plot: Plot, naming: Naming, { regions }: Geography, warn: Warn): Placement {
  const names = regionNamesOf(plot);
  const datumOfRegion = new Int32Array(regions.length).fill(-1);
  const regionOfDatum = new Int32Array(names.length).fill(-1);
  const [unmatched, ambiguous, repeated] = [new Set<string>(), new Set<string>(), new Set<string>()];
  names.forEach((name, datum) => {
    // A gap shows nothing, so nothing of it can be lost.
    if (Number.isNaN(plot.values[datum])) return;
    const found = naming.regions.get(plainName(name))?.filter((region) => regions[region]!.area > 0) ?? [];
    if (found.length === 0) return unmatched.add(name);
    if (datumOfRegion[found[0]!]! >= 0) return repeated.add(names[datumOfRegion[found[0]!]!]!).add(name);
    if (found.length > 1) ambiguous.add(name);
    for (const region of found) datumOfRegion[region] = datum;
    regionOfDatum[datum] = found.reduce((a, b) => (regions[b]!.area > regions[a]!.area ? b : a));
  });
  if (unmatched.size > 0 && !plot.spec.chart.ignoreUnmatched)
    warnOfUnmatched([...unmatched], plot, naming, warn);
  if (ambiguous.size > 0 && plot.spec.chart.geoKey === undefined) {
    warn({
      code: 'ambiguous-regions',
      message: `several regions of the map have each of these names, and all of them are coloured: ${listNames([...ambiguous])}.`,
      fix: `Use a field of codes, or give the chart geoKey="${naming.key!}" if they are parts of one region.`,
    });
  }
  if (repeated.size > 0) {
    warn({
      code: 'repeated-regions',
      message: `a region has more than one value, and shows the first: ${listNames([...repeated])}.`,
      fix: 'Leave one row for each region with filter, or join two spellings with rename on ChartData.',
    });
  }
  return { datumOfRegion, regionOfDatum };
}
