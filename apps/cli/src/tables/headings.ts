import { check } from '@realgas/core';
import type { Basis } from '@realgas/toolkit';
import { type Cell, type DecimalMark, decimalMarkOf, isAmbiguous, isBlank, isNumeric } from './numbers.js';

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

/**
 * The ways to read a heading: `P1 [bar]`, `P1 (bar)`, `P1, bar`, `P1 / bar`, `P1 in bar`, `P1_bar`, or a bare
 * name whose unit may stand in the row below.
 */
export function labelsOf(heading: Cell, below?: Cell): Label[] {
  const text = String(heading)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const labels: Label[] = [
    {
      name: text,
      unit: isBlank(below)
        ? undefined
        : String(below)
            .trim()
            .replace(/^[[(](.*)[\])]$/, '$1'),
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

/** The unit of an amount in a composition. */
export interface AmountUnit {
  /** Undefined when the unit does not say, as with a bare `%`. */
  readonly basis: Basis | undefined;
  /** To per cent; undefined when the unit does not say. */
  readonly percent: number | undefined;
}

export function amountUnitOf(unit: string): AmountUnit | undefined {
  const key = keyOf(unit).replace(/[()]/g, '').replace('percent', '%').replace('pct', '%');
  const match = /^(%|ppm)?(mol(?:e|ar)?|vol(?:ume)?|v|mass|wt|weight|w)?(%|ppm|frac(?:tion)?)?$/.exec(
    key.replace(/^(mol\/mol|kg\/kg)$/, (both) => (both[0] === 'm' ? 'molfrac' : 'massfrac')),
  );
  const scale = match?.[1] ?? match?.[3];
  if (!match || (scale === undefined && key !== '')) return undefined;
  const basis = match[2] === undefined ? undefined : /^(mol|v)/.test(match[2]) ? 'mole' : 'mass';
  return { basis, percent: scale === undefined ? undefined : scale === '%' ? 1 : scale === 'ppm' ? 1e-4 : 100 };
}

/** Whether amounts sum to 1 or 100, near enough that an empty one beside them must be a zero. */
export function makesWhole(amounts: readonly number[]): boolean {
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  return Math.abs(total / (total > 10 ? 100 : 1) - 1) <= 1e-3;
}

/** Whether a row is a row of units: it has text, and no number. */
export function couldBeUnits(cells: readonly Cell[] | undefined): boolean {
  return cells !== undefined && !cells.every(isBlank) && !cells.some(isNumeric);
}

/**
 * The decimal mark of a column: the one given, or that its own cells need, or that the table's cells need. With no
 * such evidence `1.234` is read with a point, except in a file of semicolons; `1,234` is an error.
 */
export function decimalMarkFor(
  heading: string,
  column: readonly Cell[],
  table: () => DecimalMark | undefined,
  source: { readonly delimiter: string | undefined },
  given?: DecimalMark,
): DecimalMark | undefined {
  const mark = given ?? decimalMarkOf(column) ?? table();
  if (mark) return mark;
  const doubtful = column.find((cell) => isAmbiguous(cell) && (source.delimiter === ';' || String(cell).includes(',')));
  if (doubtful !== undefined) throw check.invalid(ambiguityMessage(heading, doubtful));
  return column.some(isAmbiguous) ? '.' : undefined;
}

export function ambiguityMessage(heading: string, cell: Cell): string {
  return `In ${check.show(heading)}, ${check.show(cell)} is ambiguous: its mark may be decimal or group thousands. Give --decimal point or --decimal comma.`;
}
