import { clamp01 } from '@scenewright/core';
import { isLight, mixPaints, paintOf, type Paint } from '@scenewright/marks';
import { continuousScale, continuousTicks } from '../layout/continuous-scale.ts';
import type { Style } from '../layout/layout.ts';
import { extentOf } from '../layout/style.ts';
import type { Plot } from '../plot/plot.ts';

/** Gives values their colours, and tells a key where they lie. */
export interface ColorScale {
  /** From low to high, each for an equal stretch of the key. */
  readonly colors: readonly Paint[];
  /** Where on the key a value is, from 0 to 1. A gap is NaN. */
  shareOf(value: number): number;
  /** The values to print on a key with room for about `count`, each with its place. */
  ticks(count: number): { readonly value: number; readonly share: number }[];
}

const STEPS = 48;
/** The start of a theme's ramp is too near its background to tell from land with no data. */
const RAMP_START = 0.14;
/** Blue to red through a neutral, which readers with any colour vision tell apart. */
const DIVERGING = {
  light: ['#1f4f9e', '#6fa3d6', '#f3ead8', '#ea8f62', '#a8232b'],
  dark: ['#8fd0ff', '#3f7fc4', '#57545e', '#cf6a45', '#ffb98a'],
};

function sample(stops: readonly Paint[], count: number): Paint[] {
  return Array.from({ length: count }, (_, step) => {
    const at = (step / (count - 1)) * (stops.length - 1);
    return mixPaints(stops[Math.floor(at)]!, stops[Math.ceil(at)]!, at % 1);
  });
}

export const colorAt = ({ colors }: ColorScale, share: number): Paint =>
  colors[Math.min(Math.floor(share * colors.length), colors.length - 1)]!;

/** The scale for the values that a map shows. Values on both sides of zero diverge from it. */
export function colorScaleOf(plot: Plot, values: ArrayLike<number>, style: Style): ColorScale {
  const { colorBreaks: breaks, colorRamp } = plot.spec.chart;
  const { valueScale, valueDomain } = plot;
  const [min, max] = valueDomain ?? extentOf(values, valueScale === 'log' ? 0 : -Infinity);
  const diverges = !colorRamp && (breaks ? breaks[0]! < 0 && breaks.at(-1)! > 0 : min < 0 && max > 0);
  const given = colorRamp ?? (diverges ? DIVERGING[isLight(style.background) ? 'light' : 'dark'] : undefined);
  const stops = given?.map(paintOf) ?? style.ramp.slice(Math.round(style.ramp.length * RAMP_START));
  if (breaks) {
    const count = breaks.length + 1;
    const below = breaks.filter((limit) => limit <= 0).length;
    const above = breaks.filter((limit) => limit >= 0).length;
    const side = Math.max(below, above);
    // The steps on each side of zero are equally strong, and one that holds zero is neutral.
    const colors = diverges
      ? sample(stops, 2 * side + 1).filter(
          (_, step) => step >= side - below && step <= side + above && (step !== side || !breaks.includes(0)),
        )
      : sample(stops, count);
    return {
      colors,
      shareOf: (value) =>
        Number.isNaN(value) ? NaN : (breaks.filter((limit) => value >= limit).length + 0.5) / count,
      ticks: () => breaks.map((value, index) => ({ value, share: (index + 1) / count })),
    };
  }
  const scale = continuousScale(valueScale, [min, max], 0, 1);
  const shareOf = (value: number) => (valueScale === 'log' && value <= 0 ? NaN : clamp01(scale.place(value)));
  const whole = sample(stops, 4 * STEPS + 1);
  const reach = Math.max(-min, max);
  const colors = diverges
    ? Array.from({ length: STEPS }, (_, step) => {
        const value = min + ((max - min) * (step + 0.5)) / STEPS;
        return whole[Math.round((1 + value / reach) * 2 * STEPS)]!;
      })
    : sample(stops, STEPS);
  return {
    colors,
    shareOf: (value) => (Number.isNaN(value) ? NaN : shareOf(value)),
    ticks(count) {
      const round = min === max ? [min] : continuousTicks(valueScale, [min, max], count);
      return round.map((value) => ({ value, share: shareOf(value) }));
    },
  };
}
