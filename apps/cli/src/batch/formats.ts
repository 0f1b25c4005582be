import { type Cell, isNumeric } from '../tables/numbers.js';

export const FORMATS = ['csv', 'jsonl', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/** An output cell; undefined is empty. */
export type OutputCell = Cell | undefined;

const NEEDS_CARE = /[",;\t\n\r]|^[-+=@\s＝＋－＠]/;
const STARTS_FORMULA = /^(?:\s*[-+=@＝＋－＠]|[\t\r])/;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. Numbers and bare dashes need none. */
function csvCell(cell: OutputCell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (!NEEDS_CARE.test(cell)) return cell;
  const isHarmless = !STARTS_FORMULA.test(cell) || /^\s*-*\s*$/.test(cell) || (isNumeric(cell) && !cell.includes('='));
  const text = isHarmless ? cell : `'${cell}`;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly OutputCell[]): string {
  let line = csvCell(cells[0]);
  for (let i = 1; i < cells.length; i++) line += `,${csvCell(cells[i])}`;
  return `${line}\n`;
}

/** Text that is a number and would be written back the same becomes one; `007` stays text. */
export function typed(cell: OutputCell): OutputCell {
  if (cell === '') return undefined;
  return typeof cell === 'string' && Number.isFinite(Number(cell)) && String(Number(cell)) === cell
    ? Number(cell)
    : cell;
}

/** Writes rows as JSON objects, with a key of its own for a column whose heading is empty or repeated. */
export function jsonLineWriter(headings: readonly string[]): (cells: readonly OutputCell[]) => string {
  const seen = new Set<string>();
  const keys = headings.map((heading, i) => {
    const key = heading === '' || seen.has(heading) ? `${heading}#${i + 1}` : heading;
    seen.add(key);
    return `${JSON.stringify(key)}:`;
  });
  return (cells) => `{${keys.map((key, i) => key + JSON.stringify(cells[i] ?? null)).join(',')}}\n`;
}
