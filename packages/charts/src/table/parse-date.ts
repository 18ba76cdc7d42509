/** The order of day and month in a date such as 03/04/2024. */
export type DateOrder = 'dmy' | 'mdy';

const LONGEST = 100;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([-+]\d\d):?(\d\d)?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)(?:[-/.月] ?(\d\d?)日?|月)?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;

/** As spreadsheets do, two digits stand for 1930 to 2029. */
const yearOf = (digits: string): number => +digits + (digits.length > 2 ? 0 : +digits < 30 ? 2000 : 1900);

function utcOf(year: number, month: number, day: number): number {
  // `Date.UTC` would move the first century to the twentieth.
  const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : NaN;
}

function parseNamed(text: string): number {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').split(/[-/., ]+/);
  const at = parts.findIndex((part) => /^[a-z]{3,}$/.test(part));
  const month = at < 0 ? 0 : MONTHS.findIndex((name) => name.startsWith(parts[at]!)) + 1;
  const [first = '', second, ...rest] = parts.filter((_, index) => index !== at);
  if (month === 0 || rest.length > 0 || !/^\d+$/.test(first + (second ?? ''))) return NaN;
  // "Mar 24" may be a day or a year, so it stays text.
  if (second === undefined) return first.length === 4 ? utcOf(+first, month, 1) : NaN;
  if (first.length === 4) return utcOf(+first, month, +second);
  return /^(\d\d){1,2}$/.test(second) ? utcOf(yearOf(second), month, +first) : NaN;
}

function parseDay(text: string, order: DateOrder): number {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return iso[3] || !text.includes('.') ? utcOf(+iso[1]!, +iso[2]!, +(iso[3] ?? 1)) : NaN;
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year)
    return order === 'dmy' ? utcOf(yearOf(year), +second!, +first!) : utcOf(yearOf(year), +first!, +second!);
  const [, month, itsYear] = /^(\d\d?)\/(\d{4})$/.exec(text) ?? [];
  return itsYear ? utcOf(+itsYear, +month!, 1) : parseNamed(text.replace(WEEKDAY, ''));
}

/** A date as milliseconds, or NaN. With no zone it is read as UTC, so that it is the same day everywhere. */
export function parseDate(cell: string, order: DateOrder): number {
  if (cell.length > LONGEST || !/\d/.test(cell)) return NaN;
  const text = cell.toLowerCase().replace(/\s+/g, ' ');
  const time = text.includes(':') ? TIME.exec(text) : null;
  if (!time) return parseDay(text, order);
  const [, hour, minute, second = '0', half, zoneHours = '+0', zoneMinutes = '0'] = time;
  if (+hour! > (half ? 12 : 24) || +minute! > 59 || parseInt(second) > 60) return NaN;
  const hours = half ? (+hour! % 12) + (half === 'pm' ? 12 : 0) : +hour!;
  const zone = +zoneHours * 60 + (zoneHours.startsWith('-') ? -Number(zoneMinutes) : Number(zoneMinutes));
  const seconds = (hours * 60 + +minute! - zone) * 60 + +second.replace(',', '.');
  return parseDay(text.slice(0, time.index), order) + Math.round(seconds * 1000);
}

/** A `Date` at local midnight means that day, as in `new Date(2024, 2, 1)`. */
export function timeOfDate(date: Date): number {
  const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
  return +date === +new Date(year, month, day) ? Date.UTC(year, month, day) : +date;
}

/** What some cells say of the order of day and month. Nobody puts the month first between dots. */
export function inferDateOrder(cells: readonly unknown[]): { order?: DateOrder; unsure?: string } {
  let unsure: string | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/(^|\s)\d\d?[-/.] ?\d\d?[-/.]/.test(cell)) continue;
    const [dayFirst, monthFirst] = [parseDate(cell.trim(), 'dmy'), parseDate(cell.trim(), 'mdy')];
    if (Number.isNaN(dayFirst) !== Number.isNaN(monthFirst))
      return { order: Number.isNaN(dayFirst) ? 'mdy' : 'dmy' };
    if (!Number.isNaN(dayFirst) && dayFirst !== monthFirst) unsure ??= cell.trim();
  }
  return unsure === undefined ? {} : /^\d+\./.test(unsure) ? { order: 'dmy' } : { unsure };
}
