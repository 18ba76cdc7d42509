import { defineElement, type Plugin } from '@scenewright/core';
import { figure } from '@scenewright/marks';
import { noteDefinitions } from './annotate/note-definitions.ts';
import { chartProps } from './chart-props.ts';
import { chartStarter } from './chart-starter.ts';
import { expandChart } from './expand-chart.ts';
import { ChartOverlay } from './interact/chart-overlay.tsx';
import { paintChart } from './paint-chart.ts';
import { ChartAxis, ChartData, ChartDatum, ChartLegend, ChartSeries, ChartSources } from './parts.tsx';

/** A chart, filling its region. Between scenes its marks move by datum. */
export const Chart = defineElement({
  name: 'Chart',
  props: chartProps,
  plugin: chartPlugin,
  expand: expandChart,
  // Expansion uses up the elements under it, so `inspect` shows their props here.
  derive: (_, { from, to, mix }) => ({
    parts: ((mix < 0.5 ? (from ?? to) : (to ?? from)) as { parts?: unknown }).parts,
  }),
  overlay: ChartOverlay,
  ...figure(paintChart),
  editor: { icon: 'chart' },
  starter: chartStarter,
});

/** Provides `Chart` and the elements that stand under it. */
export function chartPlugin(): Plugin {
  const parts = [Chart, ChartData, ChartAxis, ChartSeries, ChartLegend, ChartSources, ChartDatum];
  return {
    name: 'chart',
    package: '@scenewright/charts',
    // Read afresh, since a part of the page that loads later may bring the notes.
    get elements() {
      return [...parts.map(({ definition }) => definition), ...noteDefinitions];
    },
  };
}
