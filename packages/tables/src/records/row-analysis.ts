// From the cells of a row to its gas.
import { attempt, check, type RealGasError } from '@realgas/core';
import { type Analysis, resolveComposition } from '@realgas/fluids';
import {
  type Amount,
  analysisOf,
  blend,
  componentOf,
  joinedByCode,
  notDetectedWarnings,
} from '@realgas/fluids/internal';
import { isBlank, type Row, textOf } from '../cells/cell.js';
import { nearestUnit } from '../headings/amount-units.js';
import { type AmountCell, isGap, makesWhole, missingWarnings, readAmountCell, withBalance } from './amounts.js';
import type { Layout } from './layout.js';
import { BadRow, whyBad } from './record.js';

/** Equal for rows of the same gas. */
export function gasKey(cells: Row, { amounts, gasNames }: Layout): string {
  let key = gasNames === undefined ? '' : textOf(cells[gasNames]);
  for (const { index } of amounts)
    key += `${typeof cells[index] === 'object' ? JSON.stringify(cells[index]) : (cells[index] ?? '')}\n`;
  return key;
}

/** For rows that bring no gas, it gives undefined. */
export function analysisReader(layout: Layout): (cells: Row) => Analysis | BadRow | RealGasError | undefined {
  const { amounts: columns, gasNames, headings, basis } = layout;
  if (gasNames !== undefined)
    return (cells) =>
      isBlank(cells[gasNames])
        ? new BadRow('bad-value', `The cell ${check.show(headings[gasNames])} is empty.`)
        : attempt(() => analysisOf(resolveComposition(textOf(cells[gasNames]), basis)));
  if (columns.length === 0) return () => undefined;
  const components = columns.map(({ component }) => componentOf(component));
  const leftOut = layout.unused.flatMap(({ heading, hasNumbers }) => (hasNumbers ? heading : []));
  return (cells) => {
    const amounts: (Amount & AmountCell)[] = [];
    const noneFound: [string, string][] = [];
    const [gaps, faults]: string[][] = [[], []];
    columns.forEach((column, i) => {
      const cell = cells[column.index] ?? '';
      const amount = readAmountCell(cell, column.mark);
      if (!amount) (isGap(cell) ? gaps : faults).push(whyBad(cell, column));
      else if (amount.value < 0)
        faults.push(`The cell ${check.show(column.heading)} holds ${amount.value}, and an amount cannot be negative.`);
      else if (amount.isNoneFound) noneFound.push([column.component, textOf(cell)]);
      else {
        const unit = amount.unit ? nearestUnit(amount.unit, column.unit) : column.unit;
        amounts.push({ component: components[i], value: amount.value, unit, isBalance: amount.isBalance });
      }
    });
    if (faults.length === 0 && !makesWhole(amounts)) faults.push(...gaps.slice(0, 3));
    if (faults.length > 0) return new BadRow('bad-value', faults.join(' '));
    return attempt(() => {
      const result = blend(withBalance(amounts), basis);
      const warnings = [
        ...result.warnings,
        ...missingWarnings(result, 'columns', leftOut),
        ...notDetectedWarnings(noneFound),
      ];
      return analysisOf({ mixture: result.mixture, warnings: joinedByCode(warnings) });
    });
  };
}
