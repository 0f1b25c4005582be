/** A cell of a workbook or a Parquet file that is more than a plain number or text. */
export type TypedCell =
  | {
      /** A `percent` holds 0.9 for 90 %, and a `date` the days since 1899-12-30, in no time zone. */
      readonly type: 'number' | 'percent' | 'date';
      readonly value: number;
      /** As in a workbook, such as `0.0%`. */
      readonly format: string;
    }
  | { readonly type: 'error' | 'boolean'; readonly value: string };

export type Cell = string | number | TypedCell;
export type Row = readonly Cell[];

const DAY = 86_400_000;
const DAYS_TO_1970 = 25569;
/** The last day that a workbook can show, 9999-12-31. */
const LAST_DAY = 2958466;

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '');
}

export const isBlankRow = (cells: Row) => cells.every(isBlank);

/** A format without its literal text, colours and locale. */
export function codesOf(format: string): string {
  return format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|e[-+]/gi, '').toLowerCase();
}

/** Whether a format shows a day of the calendar, and not just a time or a duration. */
export function showsDay(format: string): boolean {
  const codes = codesOf(format);
  return /[yd]/.test(codes) || !/[hs[]/.test(codes);
}

export function dateCell(milliseconds: number, format = 'yyyy-mm-dd hh:mm:ss'): TypedCell {
  return { type: 'date', value: milliseconds / DAY + DAYS_TO_1970, format };
}

function dateText(days: number, format: string): string {
  if (Math.abs(days) >= LAST_DAY) return String(days);
  const time = Math.round(days * DAY);
  const iso = (at: number) =>
    new Date(at - DAYS_TO_1970 * DAY)
      .toISOString()
      .replace(/(\.000)?Z$/, '')
      .split('T');
  const codes = codesOf(format);
  if (codes.includes('[') || (!showsDay(format) && days >= 0 && days < 2)) {
    const hours = String(Math.floor(Math.abs(time) / (DAY / 24))).padStart(2, '0');
    return `${time < 0 ? '-' : ''}${hours}${iso(Math.abs(time))[1].slice(2)}`;
  }
  // Workbooks count a 29 February 1900 that never was.
  const [date, clock] = iso(days >= 1 && days < 60 ? time + DAY : time);
  return time % DAY === 0 && !/[hs]/.test(codes) ? date : `${date} ${clock}`;
}

/** The cell as text, with every digit: `85%`, `2024-03-01 12:00:00`, `30:00:00`, `#N/A`. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return String(cell ?? '');
  if (cell.type === 'percent') return `${Number((100 * cell.value).toPrecision(15))}%`;
  return cell.type === 'date' ? dateText(cell.value, cell.format) : String(cell.value);
}

/** Columns become rows. */
export function transposed(rows: readonly Row[]): Cell[][] {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? ''));
}
