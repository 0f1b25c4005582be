// What stands over a column, and how its text comes apart. Every reader starts from here.
import { amountUnitOf } from '@realgas/fluids/internal';
import { isUnit } from '@realgas/units/internal';
import { type Cell, isBlank, type Row, textOf, widest } from '../cells/cell.js';

/** Each part is empty where there is none. */
export interface Heading {
  readonly index: number;
  /** From the rows above, such as `Suction`, from the top down. */
  readonly groups: readonly Group[];
  readonly name: string;
  /** From the row below. */
  readonly unit: string;
}

export interface Group {
  readonly text: string;
  /** It stands further left, and nothing shows where it ends. */
  readonly mayNotReach: boolean;
}

/** A row of groups, with the widths of its merged cells where the file has them. */
export interface GroupRow {
  readonly cells: Row;
  readonly spans?: ReadonlyMap<number, number>;
}

/** The text of a heading, taken apart. */
export interface Label {
  readonly name: string;
  readonly unit: string | undefined;
}

const LONGEST_LABEL = 120;
/** A header may be written as a comment. */
export const uncommented = (cell: Cell | undefined) => textOf(cell).replace(/^\s*(#+\s*|% +)(?=[\p{L}[(])/u, '');

/** All that stands over a column. */
export const textOver = ({ groups, name, unit }: Heading) =>
  [...groups.map(({ text }) => text), name, unit].join(' ').trim();

/** Without case, spacing, punctuation or invisible characters. */
export function normalisedName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.:\p{Pd}\p{Cf}]/gu, '');
}

export const withoutBrackets = (cell: Cell | undefined) =>
  uncommented(cell)
    .replace(/^\s*[[(](.*)[\])]\s*$/, '$1')
    .trim();

export function isUnitCell(cell: Cell | undefined): boolean {
  const text = typeof cell === 'string' ? withoutBrackets(cell) : '';
  return /[\p{L}%]/u.test(text) && (isUnit(text) || amountUnitOf(text) !== undefined);
}

/**
 * The ways to read a heading: `P1 [bar]`, `P1 (bar)`, `P1, bar`, `P1 / bar`, `P1 in bar`, `P1_bar`, or a bare
 * name whose unit may stand in the row below.
 */
export function nameAndUnitReadings(heading: Cell, below?: Cell): Label[] {
  const text = uncommented(heading)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const labels: Label[] = [{ name: text, unit: isBlank(below) ? undefined : withoutBrackets(below) }];
  if (text.length > LONGEST_LABEL) return labels;
  for (const { index, 0: separator } of text.matchAll(/ ?[[({]|, ?| \/ | in |[ _/]/g)) {
    const rest = text.slice(index + separator.length);
    const unit = /[[({]$/.test(separator) ? /^(.*)[\])}]$/.exec(rest)?.[1] : rest;
    // In `flow (dry) [m3/h]` the first bracket has closed before the unit.
    if (index > 0 && unit && !/^[^[(]*[\])]/.test(unit)) labels.push({ name: text.slice(0, index), unit: unit.trim() });
  }
  // The unit may come before a word in brackets, as in `Flow [m3/h] (std)`.
  const [, before, unit, word] = /^(.+?) ?\[([^\]]+)\] ?(\(\p{L}+\))$/u.exec(text) ?? [];
  if (word) labels.push({ name: `${before} ${word}`, unit });
  // With the unit below, brackets may hold a symbol, as in `Inlet pressure (P1)`.
  const [, named] = /^(.+?) ?\([A-Z](?:\d\w?|[a-z])?\)$/.exec(text) ?? [];
  return named && !isBlank(below) ? [...labels, { name: named, unit: labels[0].unit }] : labels;
}

/** The group over each column. It reaches as far as its merged cells, or else to the next group. */
function spread({ cells, spans }: GroupRow, width: number): (Group | undefined)[] {
  const last = cells.findLastIndex((cell) => !isBlank(cell));
  let [text, end] = ['', 0];
  return Array.from({ length: width }, (_, column) => {
    if (!isBlank(cells[column]))
      [text, end] = [textOf(cells[column]).trim(), spans ? column + (spans.get(column) ?? 1) : width];
    return column < end ? { text, mayNotReach: !spans && column > last } : undefined;
  });
}

export function headingsOf(above: readonly GroupRow[], names: Row, units: Row = []): Heading[] {
  const width = widest([names, units, ...above.map(({ cells }) => cells)]);
  const spreads = above.map((row) => spread(row, width));
  const nearest = above.at(-1)?.cells.filter((cell) => !isBlank(cell)) ?? [];
  return Array.from({ length: width }, (_, index) => {
    // A heading may stand in the upper row alone, or be merged down over the others.
    const raised = isBlank(names[index]) && nearest.length > 1 ? above.at(-1)?.cells[index] : undefined;
    const name = textOf(raised ?? names[index]);
    const unit = textOf(units[index]).trim();
    const groups = spreads
      .flatMap((row, i) => (isBlank(name) && isBlank(above[i].cells[index]) ? [] : (row[index] ?? [])))
      .filter(({ text }) => text !== name.trim());
    return { index, groups, name, unit: unit === name.trim() ? '' : unit };
  });
}
