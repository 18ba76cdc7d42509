import type { Panel } from '../plot/plot.ts';
import type { GivenColors } from './given-colors.ts';
import type { Notes } from './read-notes.ts';

/** The notes of one of some small multiples. One that points to a datum is in its panel, and to a place in the first. */
export const notesIn = ({ datums, isFirst }: Panel, notes: Notes): Notes => ({
  ...notes,
  callouts: notes.callouts.flatMap((callout) => {
    if (typeof callout.target !== 'number') return isFirst ? callout : [];
    const target = datums.indexOf(callout.target);
    return target < 0 ? [] : { ...callout, target };
  }),
});

/** A chart's colours, by the datums of one panel. */
export const colorsIn = (panel: Panel, colors: GivenColors): GivenColors => ({
  ...colors,
  named: colors.named.map(({ color, datums }) => ({
    color,
    datums: Uint8Array.from(panel.datums, (datum) => datums[datum]!),
  })),
});
