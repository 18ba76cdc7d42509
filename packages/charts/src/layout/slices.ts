import { inkOn, measureText, truncateText, type TextMark } from '@scenewright/marks';
import { formatCompact } from '../plot/formats.ts';
import { idOf, seriesOf } from '../plot/plot.ts';
import { opacityOf, STRIDE, type DataMarks, type Guide, type LayoutContext } from './layout.ts';
import { solidIdsOf } from './solid-ids.ts';

const HOLE = 0.6;

function totalOf({ plot, style }: LayoutContext, total: number, x: number, y: number, hole: number): Guide[] {
  const { spec, measures, formatValue } = plot;
  const size = Math.min(hole * 0.42, style.font * 2.6);
  // Only sums and counts add up to something.
  if (size < style.font * 1.1 || !['sum', 'count'].includes(spec.data.aggregate ?? 'sum')) return [];
  const figure = spec.y.format === undefined ? formatCompact(total) : formatValue(total);
  const fitted = Math.min(size, (hole * 1.35) / measureText(figure, { size: 1, weight: 600 }));
  const caption = truncateText(measures[0]!.label, { size: style.font }, hole * 1.4);
  const marks: TextMark[] = [
    { type: 'text', text: figure, x, y: y - style.font * 0.6, size: fitted, weight: 600, fill: style.text },
    {
      type: 'text',
      text: caption,
      x,
      y: y + size * 0.4 + style.font * 0.4,
      size: style.font,
      fill: style.muted,
    },
  ];
  return [{ id: 'total:', kind: 'label', marks, front: true }];
}

export function layOutSlices(context: LayoutContext): DataMarks {
  const { plot, values, style, area, anchors, depth } = context;
  const [x, y] = [area.x + area.width / 2, area.y + area.height / 2];
  const outer = Math.max(Math.min(area.width, area.height) / 2 - 4, 1);
  const inner = plot.spec.chart.type === 'donut' ? outer * HOLE : 0;
  const total = values.reduce((sum, value) => sum + (value || 0), 0);
  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  const fills = new Uint32Array(values.length);
  const guides = inner > 0 && total > 0 ? totalOf(context, total, x, y, inner) : [];
  const font = { size: Math.min(Math.max(outer / 13, style.font), style.font * 1.3), weight: 600 } as const;
  const reach = inner > 0 ? (inner + outer) / 2 : outer * 0.66;
  const named = plot.spec.legend?.visible === false;

  let angle = 0;
  solidIds.datums.forEach((datum, index) => {
    const share = values[datum]! / total || 0;
    const sweep = share * 2 * Math.PI;
    const middle = angle + sweep / 2;
    const opacity = opacityOf(context, datum);
    const fill = (fills[index] = style.colors[seriesOf(plot, datum)]!);
    geometry.set([x, y, inner, outer, angle, (angle += sweep), opacity], index * STRIDE);
    if (share === 0) return;
    const at = { x: x + reach * Math.sin(middle), y: y - reach * Math.cos(middle) };
    anchors.set([at.x, at.y], datum * 2);

    const fits = (lines: string[]) => {
      const [width, height] = [
        Math.max(...lines.map((line) => measureText(line, font))),
        lines.length * font.size * 1.15,
      ];
      const [sin, cos] = [Math.abs(Math.sin(middle)), Math.abs(Math.cos(middle))];
      return (
        width * cos + height * sin + 6 < sweep * reach && width * sin + height * cos + 2 < 2 * (outer - reach)
      );
    };
    const percent = `${Math.round(share * 100)}%`;
    const name = plot.x.format(plot.x.values[datum % plot.groupCount]!);
    const lines = [...(named ? [[name, percent]] : []), [percent]].find(fits) ?? [];
    const ink = opacity < 1 ? style.muted : inkOn(fill, style.background);
    const marks = lines.map((text, row): TextMark => ({
      type: 'text',
      text,
      ...font,
      x: at.x,
      y: at.y + (row - (lines.length - 1) / 2) * font.size * 1.2,
      fill: ink,
    }));
    if (marks.length > 0)
      guides.push({ id: `share:${idOf(plot, datum)}`, kind: 'label', marks, front: true });
  });
  return { solids: [{ kind: 'slice', solidIds, geometry, fills, depth: depth * 1.5 }], traces: [], guides };
}
