/** What separates a number's whole part from its fraction. */
export type Decimal = '.' | ',';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const UNITS =
  /(?:[A-Z]{1,2}(?=\$))?\p{Sc}|%|\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|kr\.?|zł)(?![a-z])/gu;
const GROUPED = {
  '.': /^(\d*|[1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?(e[-+]?\d+)?$/i,
};

/** A number as people write it, with its grouping, currency or percent sign. Anything else gives NaN. */
export function parseNumber(cell: string, decimal: Decimal): number {
  if (decimal === '.' && PLAIN.test(cell)) return Number.isFinite(+cell) ? +cell : NaN;
  const bare = cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(UNITS, '')
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim();
  const [, bracketed, before, signed, after] = /^(?:\((.*)\)|([-+])?(.*?)(-)?)$/.exec(bare)!;
  const digits = (bracketed ?? signed!).trim();
  if (!/^[.,]?\d/.test(digits) || !GROUPED[decimal].test(digits) || (before && after)) return NaN;
  const plain = digits.replace(decimal === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  const value = bracketed !== undefined || before === '-' || after ? -Number(plain) : Number(plain);
  return Number.isFinite(value) ? value : NaN;
}

/** What some cells say of the decimal mark: those that read only one way, and one that reads both ways. */
export function weighDecimals(cells: readonly unknown[]): { mark?: Decimal; unsure?: string } {
  let unsure: string | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]\d/.test(cell)) continue;
    const asPoint = !Number.isNaN(parseNumber(cell.trim(), '.'));
    const asComma = !Number.isNaN(parseNumber(cell.trim(), ','));
    if (asPoint !== asComma) return { mark: asPoint ? '.' : ',' };
    if (asPoint) unsure ??= cell.trim();
  }
  return unsure === undefined ? {} : { unsure };
}
