// Whether the columns of components in a log are all of its gas, and not just an analyser or two.
import { check } from '@realgas/core';
import { type AmountUnit, isTraceUnit, LARGEST_MISS } from '@realgas/fluids/internal';
import { type Cell, type Row, textOf } from '../cells/cell.js';
import type { Heading } from '../headings/heading.js';
import { option } from '../options.js';
import { listed } from '../problems.js';
import { type AmountCell, readAmountCell } from './amounts.js';

/** Relative. A column that brings a sum from beyond `NOTICEABLE` to within this, in every row, does not do so by chance. */
const ROUNDING = 2e-4;
/** Relative: what an analyser's unnormalised sum may miss by. */
const NOTICEABLE = 4e-3;
/** Enough to tell by. */
const TELLING_ROWS = 200;

const amountIn = (cell: Cell = '') => readAmountCell(cell, /^\s*\d+,\d+\s*$/.test(textOf(cell)) ? ',' : '.');

/** In the unit of the main amounts, of which `whole` make the gas. */
const sumOf = (amounts: readonly AmountCell[], whole: number) =>
  amounts.reduce((sum, { value, unit }) => sum + value * (isTraceUnit(unit) ? (unit?.share ?? 0) * whole : 1), 0);

const missOf = (amounts: readonly AmountCell[], whole: number) => Math.abs(sumOf(amounts, whole) / whole - 1);
const isWhole = (amounts: readonly AmountCell[], whole: number) => missOf(amounts, whole) <= LARGEST_MISS * (1 + 1e-9);

/** An analyser that drops out leaves amounts that are no gas, however they are scaled. */
export function whyNotWhole(amounts: readonly AmountCell[], wholes: readonly number[]): string | undefined {
  if (
    wholes.length === 0 ||
    amounts.some(({ isBalance }) => isBalance) ||
    wholes.some((whole) => isWhole(amounts, whole))
  )
    return undefined;
  return `The amounts of the gas sum to ${check.show(sumOf(amounts, wholes[0]))}, not ${wholes.join(' or ')}.`;
}

/** What a row's amounts may sum to, as the first rows show. It throws if they are not the gas. `unused` are the other columns. */
export function wholesOf(
  columns: readonly { readonly column: Heading; readonly unit: AmountUnit | undefined }[],
  unused: readonly Heading[],
  data: readonly Row[],
): number[] {
  const main = columns.filter(({ unit }) => !isTraceUnit(unit));
  const stride = Math.ceil(data.length / TELLING_ROWS);
  const rows = data
    .filter((_, i) => i % stride === 0)
    .map((cells) => ({
      cells,
      amounts: columns.flatMap(({ column, unit }) => {
        const amount = amountIn(cells[column.index]);
        return amount ? { ...amount, unit: amount.unit ?? unit } : [];
      }),
    }));
  const units = [...main, ...rows.flatMap(({ amounts }) => amounts)].map(({ unit }) => unit);
  const isInPerCent = units.some((unit) => unit?.share === 0.01);
  const isMixed = isInPerCent && units.some((unit) => unit?.share === 1);
  const hasBalance = rows.some(({ amounts }) => amounts.some(({ isBalance }) => isBalance));
  if (main.length === 0 || isMixed || hasBalance || units.some((unit) => unit?.flow)) return [];
  // One analyser that reads 1 % is not a pure fluid.
  const possible = main.length === 1 && isInPerCent ? [100] : [100, 1];
  const whole = possible.find((one) => rows.some(({ amounts }) => isWhole(amounts, one)));
  if (whole === undefined) {
    const complete = rows.find(({ amounts }) => amounts.length === columns.length);
    if (!complete || (main.length > 1 && main.every(({ unit }) => unit?.share))) return possible;
    throw check.invalid(
      `The amounts under ${listed(main.map(({ column }) => check.show(column.name)))} sum to ${check.show(sumOf(complete.amounts, 0))}, so they are not the whole gas. Give ${option('gas')}. If they are parts of no fixed sum, head them kmol or kg.`,
    );
  }
  const good = rows.filter(({ amounts }) => isWhole(amounts, whole));
  const missing = unused.find(({ index }) =>
    good.every(
      ({ cells, amounts }) =>
        missOf(amounts, whole) > NOTICEABLE &&
        missOf([...amounts, { value: amountIn(cells[index])?.value ?? 0 }], whole) < ROUNDING,
    ),
  );
  if (!missing) return [whole];
  throw check.invalid(
    `The column ${check.show(missing.name)} makes up the rest of the gas, but is no known fluid. Name it with ${option('map')}, or leave it out with ${option('ignore', missing.name.trim())}.`,
  );
}
