import { LIMITS } from '../../limits.js';
import { type Entry, textsOf } from '../../source/archive.js';
import { type Cell, dateCell, type Row } from '../cell.js';
import type { NumberStyle } from './styles.js';
import { type Attributes, parseXml, unescaped } from './xml.js';

/** What the sheets of a workbook share. */
export interface Shared {
  readonly texts: readonly string[];
  readonly styles: readonly NumberStyle[];
  /** Whether the workbook asks to be calculated when it is opened, as those that programs write do. */
  readonly awaitsCalculation: boolean;
}

/** Merged cells. Rows and columns count from 0. */
export interface Merge {
  readonly row: number;
  readonly column: number;
  readonly lastRow: number;
  readonly width: number;
}

/** What must be known of a sheet before its rows are read, though the file tells it only after them. */
export interface Survey {
  /** Rows with nothing in them may be among them. */
  readonly rowCount: number;
  readonly merges: readonly Merge[];
  readonly hidesCells: boolean;
}

function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++) column = 26 * column + (address.charCodeAt(i) & 31);
  return column - 1;
}

/** Runs through a sheet quickly, which also shows that it is undamaged. */
export function surveySheet(entry: Entry): Survey {
  const merges: Merge[] = [];
  let [rowCount, hidesCells, rest] = [0, false, ''];
  for (const piece of textsOf(entry)) {
    const text = rest + piece;
    const end = text.lastIndexOf('>') + 1;
    const tags = text.slice(0, end);
    rest = text.slice(end);
    if (rest.length > LIMITS.lineLength)
      throw new Error(`a cell is longer than the limit of ${LIMITS.lineLength} characters`);
    rowCount += tags.match(/<\/(?:\w+:)?row>/g)?.length ?? 0;
    hidesCells ||= / hidden=["'](1|true)/.test(tags);
    for (const [, left, top, right, bottom] of tags.matchAll(/mergeCell ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)/g))
      merges.push({
        row: Number(top) - 1,
        column: columnOf(left),
        lastRow: Number(bottom) - 1,
        width: columnOf(right) - columnOf(left) + 1,
      });
  }
  return { rowCount, merges, hidesCells };
}

function cellOf({ t: type, s: style }: Attributes, stored: string, hasFormula: boolean, shared: Shared): Cell {
  const { texts, styles, awaitsCalculation } = shared;
  if (type === 'inlineStr' || (type === 'str' && stored !== '')) return unescaped(stored);
  // A program that writes a formula leaves its value empty or 0, for the spreadsheet to work out.
  if (hasFormula && type !== 'str' && (stored === '' || (stored === '0' && awaitsCalculation)))
    return '#NOT-CALCULATED';
  if (stored === '') return '';
  if (type === 'e') return { type: 'error', value: stored };
  if (type === 'b') return { type: 'boolean', value: /^(1|true)$/.test(stored) ? 'TRUE' : 'FALSE' };
  if (type === 'd') {
    const local = stored.replace(/^T?(?=\d\d:)/, '1899-12-30T').replace(/Z$|(?<=T.*)[-+]\d\d:\d\d$/, '');
    const time = Date.parse(local.includes('T') ? `${local}Z` : local);
    const shown = styles[Number(style)]?.(0);
    return Number.isNaN(time)
      ? stored
      : dateCell(time, typeof shown === 'object' && shown.type === 'date' ? shown.format : undefined);
  }
  const value = type === 's' ? texts[Number(stored)] : Number(stored);
  if (value === undefined) throw new Error('a cell refers to a text that it lacks');
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? (styles[Number(style ?? 0)]?.(value) ?? value) : stored;
}

/** The rows of a sheet, some at a time. Cells merged down a column each get the value. */
export function* sheetRows(entry: Entry, { merges }: Survey, shared: Shared): Generator<Row[]> {
  const downward = merges.filter(({ row, lastRow }) => lastRow > row).sort((a, b) => b.row - a.row);
  let reaching: { merge: Merge; value: Cell }[] = [];
  let rows: Row[] = [];
  let cells: Cell[] = [];
  let [count, column, stored, isValue, isPhonetic, hasFormula] = [0, 0, '', false, false, false];
  let cell: Attributes = {};
  const put = (at: number, value: Cell) => {
    if (!(at >= 0 && at < LIMITS.columns)) throw new Error(`it has more than ${LIMITS.columns} columns`);
    while (cells.length < at) cells.push('');
    cells[at] = value;
  };
  const endRow = () => {
    for (const { merge, value } of reaching) if (value !== '') put(merge.column, value);
    for (let merge = downward.at(-1); merge && merge.row <= count; merge = downward.at(-1))
      reaching.push({ merge: downward.pop() as Merge, value: cells[merge.column] ?? '' });
    if (reaching.length > 0) reaching = reaching.filter(({ merge }) => merge.lastRow > count);
    if (++count > LIMITS.workbookRows) throw new Error(`it has more than ${LIMITS.workbookRows} rows`);
    rows.push(cells);
    [cells, column] = [[], 0];
  };
  const pieces = parseXml(entry, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        stored = '';
        hasFormula = false;
        if (cell.r) column = columnOf(cell.r);
      } else if (name === 'v') isValue = stored === '';
      else if (name === 't') isValue = !isPhonetic;
      // An inline string may follow a value that repeats it.
      else if (name === 'is') stored = '';
      else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'row') for (const number = Number(attributes().r); count < number - 1; ) endRow();
    },
    text(text) {
      if (isValue) stored += text;
    },
    close(name) {
      isValue = false;
      if (name === 'c') {
        const value = cellOf(cell, stored, hasFormula, shared);
        if (value !== '') put(column, value);
        column++;
      } else if (name === 'rPh') isPhonetic = false;
      else if (name === 'row') endRow();
    },
  });
  for (const _ of pieces) {
    if (rows.length > 0) yield rows;
    rows = [];
  }
}
