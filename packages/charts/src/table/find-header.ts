import { isGap, typeOfCell, yearOf } from './cells.ts';

type Line = readonly string[];

const isFilled = (cell = ''): boolean => cell.trim() !== '';
export const filledIn = (line: Line): number => line.filter(isFilled).length;
const isComment = (line: Line): boolean => /^#[ #]/.test(line[0]!);
const isFigure = (cell = ''): boolean => !isGap(cell) && typeOfCell(cell.trim()) !== 'text';
const isWord = (cell: string): boolean => isFilled(cell) && !isGap(cell) && !isFigure(cell);

/** Whether a line holds only what names are made of: words, and a run of years or dates. */
function hasOnlyNames(line: Line): boolean {
  const others = line.filter((cell) => isFilled(cell) && !isWord(cell)).map((cell) => cell.trim());
  return others.length !== 1 && others.every((cell) => yearOf(cell) || typeOfCell(cell) === 'date');
}

/** Whether a line names the figures that come under it. */
function headsFigures(lines: readonly Line[], index: number): boolean {
  const below = lines.slice(index + 1);
  const heads = (cell: string, at: number) =>
    isWord(cell)
      ? below.some((line) => isFigure(line[at]))
      : yearOf(cell) && below.some((line) => isFigure(line[at]) && !yearOf(line[at]!));
  return hasOnlyNames(lines[index]!) && lines[index]!.some(heads);
}

/** The first line that is about as full as the data, and is not a title over another header. */
function findFullLine(lines: readonly Line[]): number {
  const most = Math.max(1, ...lines.map((line) => (isComment(line) ? 0 : filledIn(line))));
  const isFull = (line: Line) =>
    filledIn(line) >= Math.max(Math.min(most, 2), most * 0.6) && !isComment(line);
  const full = [...lines.keys()].filter((index) => isFull(lines[index]!));

  function isTitle(index: number, place: number): boolean {
    const line = lines[index]!;
    const standsApart = full[place + 1] !== index + 1;
    // A preamble may be several lines, such as the source and then the date.
    return full.slice(place + 1, place + 9).some((later, step) => {
      const other = lines[later]!;
      const isSetOff = standsApart || later !== index + step + 1;
      if (filledIn(other) > filledIn(line) && (isSetOff || line.length < other.length))
        return (
          headsFigures(lines, later) || (step === 0 && line.length < other.length && hasOnlyNames(other))
        );
      return step === 0 && standsApart && filledIn(other) === filledIn(line) && headsFigures(lines, later);
    });
  }
  return full.find((index, place) => !isTitle(index, place)) ?? -1;
}

/** A header with empty names or a leading # is passed over at first, and the line that was found is then data. */
function findHeaderAbove(lines: readonly Line[], found: number): number {
  const first = lines[found]!;
  const index = lines.findLastIndex(
    (line, at) => at < found && line.length === first.length && filledIn(line) > 0,
  );
  const line = lines[index];
  if (!line || headsFigures(lines, found)) return found;
  const hasFigures = first.some((cell) => isFigure(cell));
  // Prose has a space after each comma.
  if (isComment(line))
    return filledIn(line) === line.length && (hasFigures || !line.some((cell) => cell.startsWith(' ')))
      ? index
      : found;
  // A spreadsheet pads a title with empty cells.
  const isTitle = isFilled(line[0]) && filledIn(line) === 1 && (line.length > 2 || first.some(yearOf));
  return !isTitle && (hasFigures || !isFilled(line[0])) && filledIn(line) < filledIn(first) ? index : found;
}

/** Whether a line is the upper of two that name fields: one of its names spans several, or it stands over years. */
function isUpperLine(lines: readonly Line[], index: number): boolean {
  const [upper, lower] = [lines[index], lines[index + 1]];
  if (!upper || !lower || isComment(upper) || !headsFigures(lines, index + 1)) return false;
  const spans = (cell: string, at: number) =>
    at > 1 &&
    [cell, lower[at - 1], upper[at - 1]].every(isFilled) &&
    (!isFilled(upper[at]) || upper[at] === upper[at - 1]);
  const isOverYears = upper.every(isWord) && !isFilled(lower[0]) && lower.slice(1).every(yearOf);
  return lower.some(spans) || (isOverYears && upper.length === lower.length);
}

/** The indexes of the one or two lines that name the fields, among a file's first. None if it is empty. */
export function findHeader(lines: readonly Line[]): number[] {
  const full = findFullLine(lines);
  if (full < 0) return [];
  const header = findHeaderAbove(lines, full);
  const upper = [header - 1, header].find((index) => isUpperLine(lines, index));
  if (upper === undefined) return [header];
  const needsUpper = lines[upper + 1]!.some((cell, at, lower) =>
    isFilled(cell) ? lower.indexOf(cell) < at : isFilled(lines[upper]![at]),
  );
  return needsUpper ? [upper, upper + 1] : [upper + 1];
}

/** Joins a header's lines from the top down. A merged cell is saved as its text and then empty cells. */
export function namesOf(header: readonly Line[]): string[] {
  const width = Math.max(...header.map(({ length }) => length));
  const lines = header.map((line) => Array.from({ length: width }, (_, at) => line[at]?.trim() ?? ''));
  const lowest = lines.at(-1)!;
  for (const line of lines.slice(0, -1))
    for (let at = 1; at < width; at++) if (lowest[at] && lowest[at - 1]) line[at] ||= line[at - 1]!;
  return lowest.map((_, at) => [...new Set(lines.map((line) => line[at]))].filter(Boolean).join(' '));
}
