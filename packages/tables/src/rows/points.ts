import { RealGasError } from '@realgas/core';
import type { Analysis } from '@realgas/fluids';
import { isBlankRow, textOf } from '../cells.js';
import { Problems, rowsOf, type Table } from '../table.js';
import type { RowPlan } from './evaluator.js';
import { BadRow, type Values } from './jobs.js';
import { RowReader } from './row-reader.js';

/** One row of a short sheet, in SI. */
export interface SheetPoint {
  /** Its first cell, unless that is a reading. */
  readonly label: string;
  readonly values: Values;
  readonly analysis: Analysis | undefined;
}

/** Every row of a sheet on which a verdict rests, so one that cannot be read is an error. */
export async function pointsOf(
  table: Table,
  { layout, basis, atmosphere }: Omit<RowPlan, 'models' | 'format'>,
): Promise<SheetPoint[]> {
  const rows = [];
  for await (const block of table.blocks) rows.push(...rowsOf(block, table.delimiter, table.name));
  const reader = new RowReader(layout, basis, { atmosphere });
  const isNamed = ![...layout.quantities, ...layout.amounts].some(({ index }) => index === 0);
  const problems = new Problems();
  const points: SheetPoint[] = [];
  for (const [i, cells] of rows.entries()) {
    if (i < layout.skip || isBlankRow(cells)) continue;
    const read = reader.values(cells);
    const analysis = layout.amounts.length > 0 || layout.gasNames !== undefined ? reader.analysis(cells) : undefined;
    if (read instanceof BadRow) problems.add(`Row ${i + 1}: ${read.message}`);
    else if (read.warning) problems.add(`Row ${i + 1}: ${read.warning.message}`);
    else if (analysis instanceof BadRow || analysis instanceof RealGasError)
      problems.add(`Row ${i + 1}: ${analysis.message}`);
    else
      points.push({
        label: (isNamed && textOf(cells[0]).trim()) || String(points.length + 1),
        values: read.values,
        analysis,
      });
  }
  if (rows.slice(layout.skip).every(isBlankRow)) problems.add('It has a header but no rows.');
  problems.throwIfAny(table.name);
  return points;
}
