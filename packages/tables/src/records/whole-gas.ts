// Whether the columns of components in a log are all of its gas, and not just an analyser or two.
import { check } from '@realgas/core';
import { type AmountUnit, isTraceUnit, LARGEST_MISS } from '@realgas/fluids/internal';
import { type Cell, type Row, textOf } from '../cells/cell.js';
import type { Heading } from '../headings/heading.js';
import { option } from '../options.js';
import { listed } from '../problems.js';
import { readAmountCell } from './amounts.js';

/** Relative: a sum that misses by less than this is taken for rounding, and for no missing component. */
const ROUNDING = 2e-3;
/** Enough to tell by. */
const TELLING_ROWS = 200;

const amountIn = (cell: Cell = '') => readAmountCell(cell, /^\s*\d+,\d+\s*$/.test(textOf(cell)) ? ',' : '.');

/** What the rows sum to, 1 or 100; undefined where they have no such sum, as do flows. `unused` are the other columns. */
export function wholeOf(
  amounts: readonly { readonly column: Heading; readonly unit: AmountUnit | undefined }[],
  unused: readonly Heading[],
  data: readonly Row[],
): number | undefined {
  const main = amounts.filter(({ unit }) => !isTraceUnit(unit));
  const stride = Math.ceil(data.length / TELLING_ROWS);
  const rows = data
    .filter((_, i) => i % stride === 0)
    .flatMap((cells) => {
      const read = main.flatMap(({ column }) => amountIn(cells[column.index]) ?? []);
      return read.length > 0 ? { cells, read, sum: read.reduce((sum, { value }) => sum + value, 0) } : [];
    });
  const shares = new Set(main.map(({ unit }) => unit?.share));
  const hasOwnUnits = rows.some(({ read }) =>
    read.some(({ isBalance, unit }) => isBalance || (unit?.share ?? 0.01) !== 0.01),
  );
  if (rows.length === 0 || hasOwnUnits || main.some(({ unit }) => unit?.flow) || (shares.has(1) && shares.has(0.01)))
    return undefined;
  const rowsAt = (whole: number) => rows.filter(({ sum }) => Math.abs(sum / whole - 1) <= LARGEST_MISS);
  // One analyser that reads 1 % is not a pure fluid.
  const whole = (main.length === 1 && shares.has(0.01) ? [100] : [100, 1]).find((one) => rowsAt(one).length > 0);
  if (whole === undefined && (main.length === 1 || shares.has(undefined)))
    throw check.invalid(
      `The amounts under ${listed(main.map(({ column }) => check.show(column.name)))} sum to ${check.show(rows[0].sum)}, so they are not the whole gas. Give ${option('gas')}. If they are parts of no fixed sum, head them kmol or kg.`,
    );
  if (whole === undefined) return shares.has(1) ? 1 : 100;
  const missOf = (sum: number) => Math.abs(sum / whole - 1);
  const completes = ({ index }: Heading) =>
    rowsAt(whole).every(
      ({ cells, sum }) =>
        missOf(sum) > 2 * ROUNDING && missOf(sum + (amountIn(cells[index])?.value ?? 0)) < ROUNDING / 10,
    );
  const missing = unused.find(completes);
  if (missing)
    throw check.invalid(
      `The column ${check.show(missing.name)} makes up the rest of the gas, but is no known fluid. Name it with ${option('map')}, or leave it out with ${option('ignore', missing.name.trim())}.`,
    );
  return whole;
}
