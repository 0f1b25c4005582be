// Finds the header of a table among its first rows.
import { type Cell, filledIn, isBlankRow, type Row, textOf } from '../cells/cell.js';
import { isNumeric } from '../cells/numbers.js';
import { best, type Head, type Score, type Table, withRows } from '../cells/table.js';
import { LIMITS } from '../limits.js';
import { casesInRows } from './cases-in-columns.js';
import { type Dialect, dialectOf } from './dialects.js';
import { type GroupRow, type Heading, headingsOf, isUnitCell, withoutBrackets } from './heading.js';
import type { Mapping } from './mapping.js';
import { changesMeaning, isQualifierOnly, qualifiersIn } from './qualifiers.js';
import { type QuantityColumns, quantityColumns } from './quantity-columns.js';
import type { Vocabulary } from './vocabulary.js';

/** What a reader looks for. */
export interface Search {
  readonly vocabulary: Vocabulary;
  readonly mapping: Mapping;
  isEnough(found: QuantityColumns): boolean;
}

export interface Header {
  /** The row of the names, and the number of rows before the data. */
  readonly at: number;
  readonly skip: number;
  /** The text of all cells above the names. */
  readonly titles: readonly string[];
  /** Text among the first rows of data that may bear on the headings. */
  readonly footnotes: readonly string[];
  readonly headings: readonly Heading[];
  readonly quantities: QuantityColumns;
  readonly dialect: Dialect | undefined;
  readonly isEnough: boolean;
  readonly score: number;
}

const SCORE_OF_ENOUGH = 100;

const countOf = (cells: Row, test: (cell: Cell) => boolean) => cells.filter(test).length;
const isAllUnits = (cells: Row = []) => countOf(cells, isUnitCell) > Math.max(2, filledIn(cells).length / 2);

/** A row of text under the header may also be a first row of bad readings, so it must show a unit or a qualifier. */
function isUnitRow(cells: Row = []): boolean {
  const isQualifier = (cell: Cell) =>
    /^\S+$/.test(withoutBrackets(cell)) &&
    qualifiersIn(withoutBrackets(cell)).some((one) => /gauge|absolute|standard|actual/.test(one));
  return isAllUnits(cells) || (!cells.some(isNumeric) && cells.some((cell) => isUnitCell(cell) || isQualifier(cell)));
}

const isQualifierRow = (cells: Row = []) =>
  !isBlankRow(cells) && filledIn(cells).every((cell) => isQualifierOnly(textOf(cell).trim()));

/** The row of text right above the names, and the one above that unless it is a title in the first cell. */
function groupRows({ head, spans }: Head, at: number): GroupRow[] {
  const isText = (row: number) => row >= 0 && !head[row].some(isNumeric) && !isBlankRow(head[row]);
  const rows = !isText(at - 1)
    ? []
    : isText(at - 2) && !isBlankRow(head[at - 2].slice(1))
      ? [at - 2, at - 1]
      : [at - 1];
  return rows.map((row) => ({ cells: head[row], spans: spans?.get(row) }));
}

function headerAt(at: number, table: Head, search: Search): Omit<Header, 'titles' | 'footnotes'> {
  const { head } = table;
  const next = head.findIndex((cells, i) => i > at && !isBlankRow(cells));
  const hasUnits = isUnitRow(head[next]);
  const hasUnitsAbove = !hasUnits && isAllUnits(head[at - 1]);
  const units = hasUnits ? head[next] : hasUnitsAbove ? head[at - 1] : [];
  let skip = hasUnits ? next + 1 : at + 1;
  const groups = hasUnitsAbove ? [] : groupRows(table, at);
  // A further row of words such as "gauge" counts as a group over just its own cells.
  if (isQualifierRow(head[skip])) groups.unshift({ cells: head[skip++], spans: new Map() });
  const headings = headingsOf(groups, head[at], units);
  const dialect = dialectOf(headings, table.isCfx);
  // What stands above may be a title, as is "Inlet" over P and T.
  const readings = [true, false].map((usesGroups) => {
    const quantities = quantityColumns(headings, usesGroups, dialect, search);
    const sure = [...quantities.values()].filter((found) => found.some(({ unit }) => unit)).length;
    const isEnough = search.isEnough(quantities);
    const score = quantities.size + sure / headings.length / 4 + (isEnough ? SCORE_OF_ENOUGH : 0);
    return { at, skip, headings, quantities, dialect, isEnough, score };
  });
  return best(readings, ({ score }) => score);
}

/** The row that names the most quantities, with the groups above it and the units below it. */
function findHeader(table: Head, search: Search): Header | undefined {
  const isWord = (cell: unknown) => typeof cell === 'string' && /\p{L}/u.test(cell) && !isNumeric(cell);
  const candidates = table.head
    .slice(0, LIMITS.titleRows + 1)
    .flatMap((cells, at) => (countOf(cells, isWord) < 2 || isAllUnits(cells) ? [] : headerAt(at, table, search)));
  if (candidates.length === 0) return undefined;
  const isAnyKnown = candidates.some(({ score }) => score > 0);
  // Where no heading is known, as among a plant's tags, the header is the first row with the most words.
  const found = best(candidates, ({ score, at }) => (isAnyKnown ? score : countOf(table.head[at], isWord)));
  const isRemark = (cell: Cell, cells: Row) =>
    isWord(cell) && changesMeaning(textOf(cell)) && (cells.length === 1 || isQualifierOnly(textOf(cell)));
  const footnotes = table.head
    .slice(found.skip)
    .map(filledIn)
    .flatMap((cells) => cells.filter((cell) => isRemark(cell, cells)));
  return {
    ...found,
    titles: table.head.slice(0, found.at).flatMap(filledIn).map(textOf),
    footnotes: [...new Set(footnotes.map(textOf))],
  };
}

/** Where only that gives enough, a data sheet is `turned` so that each case is a row. */
function headerEitherWay(table: Head, search: Search): { header: Header | undefined; turned?: Row[] } {
  const header = findHeader(table, search);
  if (header?.isEnough || !table.isWhole || table.head.length >= LIMITS.headRows) return { header };
  const turned = casesInRows(table.head);
  const other = findHeader({ head: turned.slice(0, 4), isWhole: false }, search);
  return other?.at === 1 && other.isEnough ? { header: other, turned } : { header };
}

export const headerScore =
  (search: Search): Score =>
  (table) =>
    headerEitherWay(table, search).header?.score ?? 0;

/** The table with one case in each row, and its header. */
export function readHeader(table: Table, search: Search): { table: Table; header: Header | undefined } {
  const { header, turned } = headerEitherWay(table, search);
  if (!turned) return { table, header };
  const { name, delimiter } = table;
  const notes = [...table.notes, `${name} has its cases in columns. Each becomes a row.`];
  return { table: withRows({ name, delimiter, notes }, turned), header };
}
