// A test sheet is a short log on which a verdict rests, so a row that cannot be read is an error.
import { check, RealGasError, type Warning } from '@realgas/core';
import type { Analysis } from '@realgas/fluids';
import { type Row, textOf } from '../cells/cell.js';
import { rowsOf, type Table } from '../cells/table.js';
import { LIMITS } from '../limits.js';
import { Problems } from '../problems.js';
import { oneCase, type Selection, selectedColumns } from '../records/cases.js';
import { describeLayout } from '../records/layout.js';
import { pointsOf } from '../records/points.js';
import { BadRow, readRecord, type Values } from '../records/record.js';
import { analysisReader } from '../records/row-analysis.js';
import { planLog, type RowOptions, type Wishes } from './plan.js';

export interface SheetPoint {
  /** From a column such as `Point`, or else the first, unless that is a reading. */
  readonly label: string;
  readonly values: Values;
  readonly analysis: Analysis | undefined;
}

export async function readTestSheet(
  opened: Table,
  options: RowOptions & { select?: Selection },
  extras: Wishes['extras'],
) {
  const { table, header, plan } = planLog(opened, options, { readsGas: true, needsSpeed: true, extras });
  const { layout } = plan;
  let rows: Row[] = [];
  for await (const block of table.blocks) {
    rows = rows.concat(rowsOf(block, table));
    const last = rows.findLastIndex((cells) => cells.some((cell) => cell !== ''));
    if (last - header.skip >= LIMITS.testSheetRows)
      throw check.invalid(
        `${table.name} has more than ${LIMITS.testSheetRows} rows, the limit of a test sheet. Average each point's readings.`,
      );
    rows.length = Math.min(rows.length, header.skip + LIMITS.testSheetRows);
  }
  const analysisOf = analysisReader(layout);
  const labels =
    layout.unused.find(({ heading }) => /^(test )?(point|run|label)\b/i.test(heading)) ??
    layout.unused.find(({ index }) => index === 0);
  return Problems.within(table.name, (problems) => {
    const all = pointsOf(rows, header, layout, selectedColumns(layout, options.select));
    const chosen = oneCase(all.points, layout, options.select);
    if (chosen.points.length === 0) problems.add('It has a header but no points.');
    const points = chosen.points.flatMap(({ cells, line }, i): SheetPoint | [] => {
      const [record, analysis] = [readRecord(cells, layout), analysisOf(cells)];
      const isBad = analysis instanceof BadRow || analysis instanceof RealGasError;
      const fault = record instanceof BadRow ? record.message : (record.fault ?? (isBad && analysis.message));
      if (fault) problems.add(`Row ${line}: ${fault}`);
      if (record instanceof BadRow || isBad) return [];
      return {
        label: (labels && textOf(cells[labels.index]).trim()) || String(i + 1),
        values: record.values,
        analysis,
      };
    });
    const described = describeLayout(
      { ...layout, unused: layout.unused.filter((column) => column !== labels) },
      `Read from ${table.name}`,
    );
    const notes = [...table.notes, ...described, ...all.notes, ...chosen.notes, ...plan.conventions];
    const warnings: Warning[] = [...plan.warnings, ...all.warnings];
    return { points, job: plan.job, notes, warnings };
  });
}
