import type { Mark } from '@scenewright/marks';
import { STRIDE, type Guide, type RestingLayout } from '../layout/layout.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import { seriesOf, type Plot } from '../plot/plot.ts';

/** The datums that a tooltip lists: on a line, those of every series at that x. */
export function tooltipDatumsOf({ plot, anchors, traces }: RestingLayout, datum: number): number[] {
  if (traces.length === 0) return [datum];
  const all: number[] = [];
  for (let other = 0; other < plot.values.length; other++) {
    if (anchors[other * 2] === anchors[datum * 2] && !Number.isNaN(anchors[other * 2 + 1])) all.push(other);
  }
  return all;
}

export function hoverMarksOf(layout: RestingLayout, datum: number): Mark[] {
  const { plot, anchors, area, style } = layout;
  const [solids] = layout.solids;
  if (!solids) {
    const x = anchors[datum * 2]!;
    const disc = {
      type: 'box',
      shape: 'circle',
      x,
      width: 11,
      height: 11,
      stroke: style.background,
      strokeWidth: 2,
    } as const;
    return [
      { type: 'path', points: [x, area.y, x, area.y + area.height], stroke: style.line, width: 1 },
      ...tooltipDatumsOf(layout, datum).map((one) => ({
        ...disc,
        y: anchors[one * 2 + 1]!,
        fill: style.colors[seriesOf(plot, one)],
      })),
    ];
  }
  const index = solidIdsOf(plot).datums.indexOf(datum);
  const [x = 0, y = 0, first = 0, second = 0, third = 0, fourth = 0] = solids.geometry.subarray(
    index * STRIDE,
  );
  if (solids.kind === 'slice') {
    const rim = { innerRadius: second + 2, outerRadius: second + 5, startAngle: third, endAngle: fourth };
    return [{ type: 'arc', x, y, ...rim, gap: 2, fill: solids.fills[index] }];
  }
  return [
    {
      type: 'box',
      x,
      y,
      width: first + 5,
      height: second + 5,
      radius: third + 2.5,
      stroke: style.text,
      strokeWidth: 1.5,
    },
  ];
}

/** An outline around the datum that is pointed at, or a rule through it. */
export function hoverGuides(
  layout: RestingLayout,
  hover: { plot: Plot; datum: number } | undefined,
): Guide[] {
  if (hover?.plot !== layout.plot || Number.isNaN(layout.anchors[hover.datum * 2 + 1])) return [];
  return [
    {
      id: 'hover:',
      kind: 'hover',
      front: true,
      marks: (layout.plot.form?.hoverMarks ?? hoverMarksOf)(layout, hover.datum),
    },
  ];
}
