import type * as code from './round-charts.ts';

let loaded: typeof code | undefined;

/** A pie or a donut waits for this as it is expanded, and so before it is ever laid out. */
export async function loadRoundCharts(): Promise<void> {
  const { curlIntoRing, layOutSlices, overtakeSlices } = await import('./round-charts.ts');
  loaded = { curlIntoRing, layOutSlices, overtakeSlices };
}

export const roundCharts = (): typeof code => loaded!;
