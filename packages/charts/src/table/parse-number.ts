/** What separates a number's whole part from its fraction. */
export type Decimal = '.' | ',';

/** Longer text is prose, and not worth the time that the patterns would take. */
const LONGEST = 100;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const UNITS =
  /(?:[A-Z]{1,2}(?=\$))?\p{Sc}(?:[A-Z]{2}\b)?|%|\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|kr\.?|zł)(?![a-z])/gu;
const GROUPED = {
  '.': /^(\d*|[1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?(e[-+]?\d+)?$/i,
};
/**
 * Statistical offices write letters after a figure, such as p for provisional and e for estimated. With no space, it
 * must be long enough not to be a name such as 1080p.
 */
const FLAGS = /(?<=\d)(?: [bcdefnprsuz]{1,3}| ?[([][bepr][)\]]|(?<=\d{5})b?(?:e?p|e))$/;

export const withoutFlags = (text: string): string => text.replace(FLAGS, '');

/** A number as people write it, with its grouping, currency or percent sign. Anything else gives NaN. */
export function parseNumber(cell: string, decimal: Decimal): number {
  if (decimal === '.' && PLAIN.test(cell)) return Number.isFinite(+cell) ? +cell : NaN;
  if (cell.length > LONGEST) return NaN;
  const bare = cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    // A sign among the digits, as in 12€50, may stand for a decimal mark, so it is left to spoil the number.
    .replace(UNITS, (unit, at: number, text: string) =>
      /\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at)) ? unit : '',
    )
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim();
  // A spreadsheet's accounting format writes zero as a dash beside the currency.
  if (bare === '-' && /[\p{Sc}\p{L}]/u.test(cell)) return 0;
  const [, bracketed, before, signed, after] = /^(?:\((.*)\)|([-+])?(.*?)(-)?)$/.exec(bare)!;
  const digits = (bracketed ?? signed!).trim();
  if (!/^[.,]?\d/.test(digits) || !GROUPED[decimal].test(digits) || (before && after)) return NaN;
  const plain = digits.replace(decimal === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  const value = bracketed !== undefined || before === '-' || after ? -Number(plain) : Number(plain);
  return Number.isFinite(value) ? value : NaN;
}

/** What some cells say of the decimal mark: those that read only one way, and one that reads both ways. */
export function inferDecimalMark(cells: readonly unknown[]): { mark?: Decimal; unsure?: string } {
  let unsure: string | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]\d/.test(cell)) continue;
    const text = withoutFlags(cell.trim());
    const asPoint = !Number.isNaN(parseNumber(text, '.'));
    const asComma = !Number.isNaN(parseNumber(text, ','));
    if (asPoint !== asComma) return { mark: asPoint ? '.' : ',' };
    if (asPoint) unsure ??= cell.trim();
  }
  return unsure === undefined ? {} : { unsure };
}
