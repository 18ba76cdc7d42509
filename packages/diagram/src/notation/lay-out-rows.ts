import { LINE_HEIGHT, measureText, wrapText, type Font } from '@scenewright/marks';
import { RULE, type Row } from '../elements/rows.ts';
import { layOutNodeText, transform, type Content, type Line, type NodeText } from '../text/content.ts';

const FONT = { size: 0.5, weight: 400 } as const satisfies Font;
const LINE = FONT.size * LINE_HEIGHT;
const BETWEEN_ROWS = 0.1;
const BETWEEN_COLUMNS = 0.55;
/** Above a rule, and below it. */
const ROUND_RULE = 0.26;
/** The room in the narrowest node, so that short rows start at its left too. */
const MIN_WIDTH = 3.2;
/** The widths at which the heading, a row's first cell and its other cells wrap. */
const WIDTHS = { heading: 12, first: 16, other: 7 };

/** A row's cells, each as its lines. */
type Cells = readonly (readonly string[])[];

const cellsOf = (row: Row): Cells =>
  [row]
    .flat()
    .map((text, column) => (text ? wrapText(text, FONT, column ? WIDTHS.other : WIDTHS.first) : []));

const widthOf = (lines: readonly string[] = []): number =>
  Math.max(0, ...lines.map((line) => measureText(line, FONT)));

/** Where each column starts. A row's last cell may run on under later columns, so it does not push them. */
function columnsOf(rows: readonly Cells[]): number[] {
  const starts = [0];
  for (let next = 1; rows.some(({ length }) => length > next); next++) {
    const widest = Math.max(...rows.map((cells) => (cells.length > next ? widthOf(cells[next - 1]) : 0)));
    starts.push(starts.at(-1)! + (widest > 0 ? widest + BETWEEN_COLUMNS : 0));
  }
  return starts;
}

/** A node's heading with its rows under it, about their centre. */
export function layOutRows(nodeText: NodeText, rows: readonly Row[]): Content {
  const heading = layOutNodeText(nodeText, false, WIDTHS.heading);
  const table = (heading.size[1] > 0 ? [RULE, ...rows] : rows).map((row) =>
    row === RULE ? row : cellsOf(row),
  );
  const starts = columnsOf(table.filter((cells) => cells !== RULE));
  const lines: Line[] = [];
  const rules: number[] = [];
  /** How many rows so far start with each text. */
  const copies = new Map<string, number>();
  let [width, height] = [Math.max(heading.size[0], MIN_WIDTH), heading.size[1]];
  for (const cells of table) {
    if (cells === RULE) {
      rules.push(height + ROUND_RULE);
      height += 2 * ROUND_RULE - BETWEEN_ROWS;
      continue;
    }
    const top = height + BETWEEN_ROWS;
    const name = cells[0]?.join(' ') ?? '';
    const copy = copies.set(name, (copies.get(name) ?? 0) + 1).get(name)!;
    cells.forEach((texts, column) => {
      const x = starts[column]!;
      width = Math.max(width, x + widthOf(texts));
      texts.forEach((text, at) => {
        const [y, key] = [top + (at + 0.5) * LINE, [name, copy, column, at].join()];
        lines.push({ ...FONT, text, x, y, anchor: 'start', minor: column > 0, key });
      });
    });
    height = top + Math.max(1, ...cells.map(({ length }) => length)) * LINE;
  }

  const head = transform(heading, 1, [0, (heading.size[1] - height) / 2]);
  const body = transform({ size: [width, height], lines, icon: undefined, rules }, 1, [
    -width / 2,
    -height / 2,
  ]);
  return { ...body, lines: [...head.lines, ...body.lines], icon: head.icon };
}
