import { clamp01, type Viewport } from '@scenewright/core';
import { mixPaints, paintOfProp, type Paint, type Theme } from '@scenewright/marks';
import type { Plot } from '../plot/plot.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { Style } from './layout.ts';

const RAMP_STEPS = 64;

const ramps = new WeakMap<Theme['ramp'], Paint[]>();

function sampleRamp(stops: readonly Paint[]): Paint[] {
  return Array.from({ length: RAMP_STEPS }, (_, step) => {
    const at = (step / (RAMP_STEPS - 1)) * (stops.length - 1);
    return mixPaints(stops[Math.floor(at)]!, stops[Math.ceil(at)]!, at % 1);
  });
}

export function styleOf(plot: Plot, theme: Theme, viewport: Viewport): Style {
  const { palette } = theme;
  // Past the end of the palette its colours come again, paler and then deeper.
  const shadeOf = (shade: number) => {
    const round = Math.floor(shade / palette.length) % 3;
    return mixPaints(
      paintOfProp(palette[shade % palette.length]!),
      round === 1 ? 0xffffffff : 0x000000ff,
      [0, 0.45, 0.25][round]!,
    );
  };
  return {
    font:
      plot.spec.chart.textScale *
      Math.min(Math.max(Math.round(Math.min(viewport.width / 98, viewport.height / 55)), 12), 28),
    background: paintOfProp(theme.background),
    text: paintOfProp(theme.text),
    muted: paintOfProp(theme.mutedText),
    accent: paintOfProp(theme.accent),
    surface: paintOfProp(theme.surface),
    border: paintOfProp(theme.border),
    line: paintOfProp(theme.line),
    grid: paintOfProp(theme.grid),
    roundness: theme.roundness,
    palette,
    ramp: getOrCreate(ramps, theme.ramp, () => sampleRamp(theme.ramp.map(paintOfProp))),
    colors: plot.series.map(({ color, shade }) => (color ? paintOfProp(color) : shadeOf(shade))),
  };
}

/** The smallest and largest of some numbers above `floor`, gaps aside. With none, both are NaN. */
export function extentOf(values: ArrayLike<number>, floor = -Infinity): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (value > floor && value < min) min = value;
    if (value > floor && value > max) max = value;
  }
  return min <= max ? [min, max] : [NaN, NaN];
}

export function rampColor({ ramp }: Style, [min, max]: readonly [number, number], value: number): Paint {
  const share = max > min ? (value - min) / (max - min) : 0.6;
  return ramp[Math.round(clamp01(share) * (ramp.length - 1))]!;
}
