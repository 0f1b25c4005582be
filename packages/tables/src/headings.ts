import { type Cell, isBlank, isBlankRow, type Row, textOf } from './cells.js';
import { isNumeric } from './numbers.js';

/** A heading, taken apart. */
export interface Label {
  readonly name: string;
  readonly unit: string | undefined;
}

/** Without case, spacing, punctuation or invisible characters. */
export function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.:\p{Pd}\p{Cf}]/gu, '');
}

export const withoutBrackets = (cell: Cell | undefined) =>
  textOf(cell)
    .trim()
    .replace(/^[[(](.*)[\])]$/, '$1')
    .trim();

/**
 * The ways to read a heading: `P1 [bar]`, `P1 (bar)`, `P1, bar`, `P1 / bar`, `P1 in bar`, `P1_bar`, or a bare
 * name whose unit may stand in the row below.
 */
export function labelsOf(heading: Cell, below?: Cell): Label[] {
  const text = textOf(heading)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const labels: Label[] = [
    {
      name: text,
      unit: isBlank(below) ? undefined : withoutBrackets(below),
    },
  ];
  if (text.length > 120) return labels;
  for (const { index, 0: separator } of text.matchAll(/ ?[[({]|, ?| \/ | in |[ _/]/g)) {
    const rest = text.slice(index + separator.length);
    const unit = /[[({]$/.test(separator) ? /^(.*)[\])}]$/.exec(rest)?.[1] : rest;
    if (index > 0 && unit) labels.push({ name: text.slice(0, index), unit: unit.trim() });
  }
  return labels;
}

/** Whether a row is a row of units: it has text, and no number. */
export function couldBeUnits(cells: Row | undefined): boolean {
  return cells !== undefined && !isBlankRow(cells) && !cells.some(isNumeric);
}

/** Whether a label is that of a sum, such as `Totals` or `Grand total:`. `Total sulfur` is not. */
export function isTotal(label: Cell | undefined): boolean {
  return (
    typeof label === 'string' &&
    /^\s*((grand|sub|(un-?)?normali[sz]ed|raw)[ -]?)?(totals?|sum|summe|Σ)\s*(mol(es)?|mass|wt|vol|of components|flow)?\s*([%:([].*)?$/i.test(
      label,
    )
  );
}

/**
 * The heading that stands over each column. Where the merged cells are known, it reaches as far as its own;
 * otherwise to the next heading.
 */
export function groupsOver(cells: Row, width: number, spans?: ReadonlyMap<number, number>): string[] {
  let [group, end] = ['', 0];
  return Array.from({ length: width }, (_, column) => {
    if (!isBlank(cells[column]))
      [group, end] = [textOf(cells[column]).trim(), spans ? column + (spans.get(column) ?? 1) : width];
    return column < end ? group : '';
  });
}
