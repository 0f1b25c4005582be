import { type Cell, textOf } from '../cells/cell.js';
import { isNumeric } from '../cells/numbers.js';

export const FORMATS = ['csv', 'jsonl', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/** An output cell; undefined is empty. */
export type OutputCell = Cell | undefined;

const NEEDS_CARE = /[",;\t\n\r]|^[-+=@\s＝＋－＠]/;
const STARTS_FORMULA = /^(?:\s*[-+=@＝＋－＠]|[\t\r])/;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. Numbers and bare dashes need none. */
function csvCell(cell: OutputCell): string {
  if (typeof cell === 'object') return cell.type === 'date' ? textOf(cell) : csvCell(textOf(cell));
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (!NEEDS_CARE.test(cell)) return cell;
  const isHarmless = !STARTS_FORMULA.test(cell) || /^\s*-*\s*$/.test(cell) || (isNumeric(cell) && !cell.includes('='));
  const text = isHarmless ? cell : `'${cell}`;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** To 15 significant digits, as a spreadsheet holds them, and several times faster than `String`. */
export function formatResult(value: number): string {
  const size = Math.abs(value);
  if (!(size >= 0.1 && size < 1e9)) return String(value);
  let whole = Math.floor(size);
  let places = 15;
  let scale = 1e15;
  for (let limit = 1; limit <= whole; limit *= 10, scale /= 10) places--;
  let fraction = Math.round((size - whole) * scale);
  if (fraction === scale) [whole, fraction] = [whole + 1, 0];
  // In two parts, each a small integer.
  const high = Math.floor(fraction / 1e8);
  const digits = `${high | 0}${String(((fraction - high * 1e8) | 0) + 1e8).slice(1)}`.padStart(places, '0');
  let end = digits.length;
  while (end > digits.length - places && digits.charCodeAt(end - 1) === 48) end--;
  return `${value < 0 ? '-' : ''}${whole | 0}${fraction === 0 ? '' : '.'}${digits.slice(digits.length - places, end)}`;
}

/** Numbers from `firstResult` on are results; those before it are passed through with every digit. */
export function csvLine(cells: readonly OutputCell[], firstResult = cells.length): string {
  return `${cells.map((cell, i) => (i >= firstResult && typeof cell === 'number' ? formatResult(cell) : csvCell(cell))).join(',')}\n`;
}

/** `007`, `+4712345` and `12E3` are labels, and so are more digits than a number holds. */
const WRITTEN_NUMBER =
  /^\s*-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3})+(?=\.))((\.\d+)(e[-+]?\d{1,2})?|e[-+]\d{1,2})?\s*$/i;

/** Text that is plainly a number becomes one. */
export function typed(cell: OutputCell): OutputCell {
  if (cell === '') return undefined;
  return typeof cell === 'string' && WRITTEN_NUMBER.test(cell) ? Number(cell.replaceAll(',', '')) : cell;
}

/** A cell as JSON holds it: a date, a percentage and an error as their text. */
export function plainValue(cell: OutputCell): string | number | boolean | null {
  if (typeof cell !== 'object') return cell ?? null;
  return cell.type === 'number' ? cell.value : cell.type === 'boolean' ? cell.value === 'TRUE' : textOf(cell);
}

/** The headings as keys, with one of its own for a column whose heading is empty or repeated. */
export function keysOf(headings: readonly string[]): string[] {
  const seen = new Set<string>();
  return headings.map((heading, i) => {
    const key = heading === '' || seen.has(heading) ? `${heading}#${i + 1}` : heading;
    seen.add(key);
    return key;
  });
}

export function jsonLineWriter(headings: readonly string[]): (cells: readonly OutputCell[]) => string {
  const keys = keysOf(headings).map((key) => `${JSON.stringify(key)}:`);
  return (cells) => `{${keys.map((key, i) => key + JSON.stringify(plainValue(cells[i]))).join(',')}}\n`;
}
