import type { Spec } from '../plot/plot.ts';
import type { BuildForm } from './form.ts';

/** Loads the code of a chart's form, if it is one that loads on demand. */
export async function loadForm({ chart }: Spec): Promise<BuildForm | undefined> {
  if (chart.type === 'map') return (await import('../map/build-map.ts')).buildMap;
  return undefined;
}
