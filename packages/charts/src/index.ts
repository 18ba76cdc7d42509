'use client';

export { Chart, chartPlugin } from './chart.ts';
export { ChartProvider, type ChartProviderProps } from './chart-provider.tsx';
export { ChartAxis, ChartData, ChartLegend, ChartSeries } from './parts.tsx';
export { Annotation, ChartDataLabels, ReferenceBand, ReferenceLine, TrendLine } from './annotate/elements.ts';
export { useChartSelection, type ChartSelection } from './interact/selections.ts';
export type { FieldTest, FieldValue, RowFilter, Sort } from './kinds.ts';
export type { Row } from './table/table.ts';
export {
  darkGlassTheme,
  enterpriseTheme,
  lightMinimalTheme,
  neonCyberTheme,
  type Theme,
  type ThemeName,
} from '@scenewright/marks';
