import type { ChartProps } from '../chart-props.ts';
import type { BuildForm } from './form.ts';

const FORMS: Partial<Record<ChartProps['type'], () => Promise<{ readonly buildForm: BuildForm }>>> = {
  beeswarm: () => import('./beeswarm.ts'),
  dot: () => import('./dot.ts'),
  histogram: () => import('./histogram.ts'),
  map: () => import('../map/build-map.ts'),
};

/** Builds a chart's plot, and first loads the code of its form if that is a rarer one. */
export const buildInForm: BuildForm = async (spec, context) => {
  const plot = (await (await FORMS[spec.chart.type]?.())?.buildForm(spec, context)) ?? context.build(spec);
  return plot.facet ? (await import('./facets.ts')).inPanels(plot) : plot;
};
