import { hexOf, type Point } from '@scenewright/marks';
import type { CSSProperties, ReactNode } from 'react';
import type { RestingLayout } from '../layout/layout.ts';
import { formatNumber } from '../plot/formats.ts';
import { isRound, seriesOf } from '../plot/plot.ts';
import { tooltipDatumsOf } from './hover-guides.ts';

const MAX_LINES = 12;

interface Line {
  readonly label: string;
  readonly value: string;
  readonly color?: number | undefined;
}

export interface TooltipText {
  readonly title: string;
  readonly lines: readonly Line[];
}

export function describeDatum(layout: RestingLayout, datum: number): TooltipText {
  const { plot, values, style } = layout;
  const { x, y, color, sizes, spec, groupCount } = plot;
  const group = datum % groupCount;
  const place = x.format(x.values[group]!);
  const measureOf = (one: number) => plot.measures[Math.floor(one / groupCount)]!.label;
  const lines: Line[] = tooltipDatumsOf(layout, datum)
    .slice(0, MAX_LINES)
    .map((one) => ({
      label: plot.split ? plot.series[seriesOf(plot, one)]!.label : measureOf(one),
      value: plot.formatValue(values[one]!),
      color: y || color?.scale === 'linear' ? undefined : style.colors[seriesOf(plot, one)],
    }));
  if (isRound(spec)) {
    const total = values.reduce((sum, value) => sum + (value || 0), 0);
    lines.push({ label: 'Share', value: `${((values[datum]! / total) * 100).toFixed(1)}%` });
  }
  if (spec.chart.type !== 'scatter')
    return { title: y ? `${place} · ${y.format(y.values[group]!)}` : place, lines };

  const details: Line[] = [
    ...(x.field ? [{ label: spec.x.label ?? x.field, value: place }] : []),
    { label: measureOf(datum), value: lines[0]!.value },
  ];
  if (sizes) details.push({ label: spec.chart.sizeField!, value: formatNumber(sizes[group]!) });
  if (color) details.push({ label: color.field, value: color.format(color.values[group]!) });
  return { title: spec.data.keyField === undefined ? '' : plot.keys()[group]!, lines: details };
}

/** A datum's figures, beside it. `at` is in fractions of the chart's region. */
export function Tooltip({
  layout,
  datum,
  at,
}: {
  layout: RestingLayout;
  datum: number;
  at: Point;
}): ReactNode {
  const { title, lines } = (layout.plot.form?.describe ?? describeDatum)(layout, datum);
  const { style } = layout;
  const box: CSSProperties = {
    position: 'absolute',
    zIndex: 1,
    left: `${at.x * 100}%`,
    top: `${at.y * 100}%`,
    // It opens towards the middle, so that it stays in the chart.
    transform: `translate(${at.x > 0.5 ? 'calc(-100% - 14px)' : '14px'}, ${-at.y * 100}%)`,
    width: 'max-content',
    boxSizing: 'border-box',
    maxWidth: `min(22em, ${Math.max(at.x, 1 - at.x) * 100}% - 14px)`,
    minWidth: 'min-content',
    padding: '.55em .8em',
    borderRadius: 8,
    border: `1px solid ${hexOf(style.border)}`,
    background: hexOf(style.surface),
    boxShadow: '0 6px 24px #0004',
    color: hexOf(style.text),
    fontSize: style.font,
    lineHeight: 1.5,
    pointerEvents: 'none',
  };
  return (
    <div role="tooltip" className="sw-chart-tooltip" style={box}>
      {title && <div style={{ fontWeight: 600 }}>{title}</div>}
      {lines.map(({ label, value, color }, index) => (
        <div key={index} style={{ display: 'flex', alignItems: 'center', gap: '.5em' }}>
          {color !== undefined && (
            <span style={{ flex: 'none', width: 8, height: 8, borderRadius: 2, background: hexOf(color) }} />
          )}
          <span style={{ flex: 1, marginRight: '.6em', color: hexOf(style.muted) }}>{label}</span>{' '}
          <span style={{ fontWeight: 600, fontVariantNumeric: 'tabular-nums' }}>{value}</span>
        </div>
      ))}
    </div>
  );
}
