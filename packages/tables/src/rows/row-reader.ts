import { attempt, check, RealGasError, type Warning } from '@realgas/core';
import { type Analysis, type Basis, resolveComposition } from '@realgas/fluids';
import {
  type Amount,
  analysisOf,
  blend,
  type Component,
  componentOf,
  joinedByCode,
  notDetectedWarnings,
} from '@realgas/fluids/internal';
import type { UnitOptions } from '@realgas/units';
import { isGap, nearestUnit, readAmountCell } from '../analysis/amount-cell.js';
import { makesWhole, missingWarnings } from '../analysis/sums.js';
import { type Cell, isBlank, type Row, textOf } from '../cells.js';
import { isTotal, keyOf, labelsOf } from '../headings.js';
import { ambiguityMessage, isAmbiguous, partsOf, readNumber } from '../numbers.js';
import { unitFor } from './columns.js';
import { BadRow, type Values } from './jobs.js';
import type { Layout, NumberColumn } from './layout.js';

/** A row has results without these. */
const LOST_WITHOUT: Readonly<Record<string, string>> = {
  flow: 'There is no mass flow or power.',
  dP: 'There is no mass flow or power.',
  speed: 'There are no expected values.',
};

function badCell(cell: Cell, { heading }: NumberColumn): string {
  if (isAmbiguous(cell)) return ambiguityMessage(heading, cell);
  return `The cell ${check.show(heading)} ${isBlank(cell) ? 'is empty' : `holds ${check.show(textOf(cell).slice(0, 60))}, not a number`}.`;
}

/** Takes the quantities and the gas from a row's cells. */
export class RowReader {
  private readonly layout: Layout;
  private readonly basis: Basis;
  private readonly options: UnitOptions;
  private readonly components: readonly Component[];

  constructor(layout: Layout, basis: Basis, options: UnitOptions) {
    this.layout = layout;
    this.basis = basis;
    this.options = options;
    this.components = layout.amounts.map(({ component }) => componentOf(component));
  }

  /** The row's quantities in SI, and why its flow is not among them, if it is not. */
  values(cells: Row): { values: Values; warning?: Warning } | BadRow {
    const { quantities, headings } = this.layout;
    if (isTotal(cells.find((cell) => !isBlank(cell)))) return new BadRow('skipped', 'A total is not a point.');
    const surplus = cells.length > headings.length ? cells.slice(headings.length).filter((cell) => !isBlank(cell)) : [];
    if (surplus.length > 0)
      return new BadRow('bad-value', `The row has more cells than the header: ${surplus.map(textOf).join(' | ')}`);
    const values = {} as Values;
    let [faults, warning]: [string | undefined, Warning | undefined] = [undefined, undefined];
    for (const column of quantities) {
      const cell = cells[column.index] ?? '';
      const plain = typeof cell === 'object' ? Number.NaN : readNumber(cell, column.mark);
      const value = Number.isFinite(plain)
        ? plain * column.unit.factor + column.unit.offset
        : this.withOwnUnit(cell, column);
      if (Number.isFinite(value)) values[column.name] = value;
      else if (column.name in LOST_WITHOUT)
        warning = {
          code: 'left-out',
          message: `${warning ? `${warning.message} ` : ''}${badCell(cell, column)} ${LOST_WITHOUT[column.name]}`,
        };
      else faults = `${faults ? `${faults} ` : ''}${badCell(cell, column)}`;
    }
    return faults ? new BadRow('bad-value', faults) : { values, warning };
  }

  /** A cell such as `12 barg`, or one that shows as `90 %`. Its own unit outranks the column's. */
  private withOwnUnit(cell: Cell, { name, unit: usual, mark }: Layout['quantities'][number]): number {
    const { number, unit: symbol } = partsOf(cell);
    const unit = /[%\p{L}]/u.test(symbol) ? unitFor(name, symbol, this.options) : usual;
    const isAlike = unit?.kind === usual.kind && unit.standardConditions?.T === usual.standardConditions?.T;
    return isAlike ? readNumber(number, mark) * unit.factor + unit.offset : Number.NaN;
  }

  /** Why the rows below cannot be read like those above, if this one is a header with other columns or units. */
  changeOfHeader(cells: Row): string | undefined {
    const { quantities } = this.layout;
    const unitsIn = (cell: Cell) =>
      typeof cell === 'string' ? [cell, ...labelsOf(cell).flatMap(({ unit }) => unit ?? [])] : [];
    const changed = quantities.find(({ name, index, unit, heading }) => {
      const cell = cells[index] ?? '';
      if (/^\W*\d/.test(textOf(cell)) || unit.kind === 'fraction' || keyOf(heading).includes(keyOf(textOf(cell))))
        return false;
      return quantities.some((other) =>
        unitsIn(cell).some((symbol) => {
          const own = unitFor(other.name, symbol, this.options);
          return (
            own && own.kind !== 'fraction' && (other.name !== name || own.symbol !== unit.symbol || symbol !== cell)
          );
        }),
      );
    });
    const isText = quantities.every(({ index, mark }) => Number.isNaN(readNumber(cells[index] ?? '', mark)));
    return changed && isText
      ? `a new header starts, with ${check.show(textOf(cells[changed.index]))} in place of ${check.show(changed.heading)}. Put each table in a file of its own.`
      : undefined;
  }

  /** Equal for rows of the same gas. */
  gasKey(cells: Row): string {
    const { amounts, gasNames } = this.layout;
    if (gasNames !== undefined) return textOf(cells[gasNames]);
    let key = '';
    for (const { index } of amounts)
      key += `${typeof cells[index] === 'object' ? JSON.stringify(cells[index]) : (cells[index] ?? '')}\n`;
    return key;
  }

  analysis(cells: Row): Analysis | BadRow | RealGasError {
    const { amounts: columns, gasNames, unusedNumbers, headings } = this.layout;
    if (gasNames !== undefined) {
      if (isBlank(cells[gasNames]))
        return new BadRow('bad-value', `The cell ${check.show(headings[gasNames])} is empty.`);
      return attempt(() => analysisOf(resolveComposition(textOf(cells[gasNames]), this.basis)));
    }
    const amounts: Amount[] = [];
    const noneFound: [string, string][] = [];
    const [gaps, faults]: string[][] = [[], []];
    columns.forEach((column, i) => {
      const cell = cells[column.index] ?? '';
      const amount = readAmountCell(cell, column.mark);
      if (!amount) (isGap(cell) ? gaps : faults).push(badCell(cell, column));
      else if (amount.value < 0)
        faults.push(
          `The cell ${check.show(column.heading)} holds ${check.show(amount.value)}, and an amount cannot be negative.`,
        );
      else if (amount.isNoneFound) noneFound.push([column.component, textOf(cell)]);
      else
        amounts.push({
          component: this.components[i],
          value: amount.value,
          unit: amount.unit ? nearestUnit(amount.unit, column.unit) : column.unit,
        });
    });
    if (faults.length === 0 && !makesWhole(amounts)) faults.push(...gaps.slice(0, 3));
    if (faults.length > 0) return new BadRow('bad-value', faults.join(' '));
    const result = attempt(() => blend(amounts, this.basis));
    if (result instanceof RealGasError) return result;
    const warnings = [
      ...result.warnings,
      ...missingWarnings(result, 'columns', unusedNumbers),
      ...notDetectedWarnings(noneFound),
    ];
    return analysisOf({ mixture: result.mixture, warnings: joinedByCode(warnings) });
  }
}
