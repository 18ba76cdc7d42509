import type { Viewport } from '@scenewright/core';
import { boxBetween, type Box } from '../../box.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';
import type { ParticipantPart, Script } from '../expand/read-script.ts';
import { measure, placeColumns, type Columns, type Measured, type Setting } from './place-columns.ts';
import { placeRows, type Rows } from './place-rows.ts';
import { TEXT } from './set-text.ts';

interface Arranged {
  readonly measured: Measured;
  readonly columns: Columns;
  readonly rows: Rows;
  readonly width: number;
  readonly height: number;
}

/** A sequence diagram as it is set for its region. */
export interface Fitted extends Arranged {
  readonly bounds: Box;
  readonly whole: Box;
  /** The size of its messages' text, in CSS pixels. */
  readonly textSize: number;
}

/** From loose to tight. */
const SETTINGS: readonly Setting[] = [
  { wrap: 14, isNarrow: false },
  { wrap: 9.5, isNarrow: false },
  { wrap: 6.5, isNarrow: false },
  { wrap: 4.8, isNarrow: true },
  { wrap: 3, isNarrow: true },
];

/** Sizes of text on a stage up to 1280 pixels long. It scrolls rather than go under `least`, and then has `scrolling`. */
const TEXT_PIXELS = { least: 12, scrolling: 16, most: 24 };
/** Room for shadows and for the scroll bar. */
export const MARGIN = 0.4;
/** The most that is added between two lifelines to fill a wide region. */
const MAX_SPREAD = 6;
/** The least height in which rows scroll. */
const MIN_WINDOW = 6;

function arrange(measured: Measured, spread: number): Arranged {
  const columns = placeColumns(measured, spread);
  const rows = placeRows(measured, columns);
  const width = rows.sides[1] - rows.sides[0] + 2 * MARGIN;
  return { measured, columns, rows, width, height: rows.height + 2 * MARGIN };
}

/** The setting that gives the largest unit, and that unit. A tighter one must be clearly better. */
function bestOf(options: readonly Arranged[], unitOf: (option: Arranged) => number): [Arranged, number] {
  const best = options.reduce((kept, other) => (unitOf(other) > unitOf(kept) * 1.06 ? other : kept));
  return [best, unitOf(best)];
}

/** Sets a script as large as its region allows. If that is too small to read, it is set to scroll. */
export function fitSequence(
  script: Script,
  hasIcon: (part: ParticipantPart) => boolean,
  viewport: Viewport,
): Fitted {
  const { w, h, overflow } = script.appearance.node.props as SequenceProps;
  const [width, height] = [Math.max(w * viewport.width, 1), Math.max(h * viewport.height, 1)];
  const unitFor = (pixels: number) =>
    (pixels / TEXT.size) * Math.max(viewport.width / 1280, viewport.height / 1280, 1);
  const options = SETTINGS.map((setting) => arrange(measure(script, hasIcon, setting), 0));

  const whole = bestOf(options, (option) =>
    Math.min(width / option.width, height / option.height, unitFor(TEXT_PIXELS.most)),
  );
  const scrolling = bestOf(options, (option) =>
    Math.min(
      width / option.width,
      height / (option.columns.height + MIN_WINDOW),
      unitFor(TEXT_PIXELS.scrolling),
    ),
  );
  const scrolls =
    overflow === 'scroll' && whole[1] < unitFor(TEXT_PIXELS.least) && scrolling[1] > whole[1] * 1.1;
  const [tight, unit] = scrolls ? scrolling : whole;

  const gaps = Math.max(tight.measured.gaps.length, 1);
  const arranged = arrange(tight.measured, Math.min((width / unit - tight.width) / gaps, MAX_SPREAD));
  const [left, right] = arranged.rows.sides;
  const all = boxBetween(left - MARGIN, -MARGIN, right + MARGIN, arranged.height - MARGIN);
  const seen = scrolls ? Math.min(height / unit, all[3]) : all[3];
  const bounds: Box = [all[0], seen / 2 - MARGIN, Math.max(all[2], width / unit), seen];
  return { ...arranged, bounds, whole: scrolls ? all : bounds, textSize: unit * TEXT.size };
}
