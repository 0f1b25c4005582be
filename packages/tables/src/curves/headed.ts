// A table with a column each for the speed, the flow and the curves, as eCalc, NeqSim and spreadsheets have it.
import { check, type Warning } from '@realgas/core';
import type { UnitOptions } from '@realgas/units';
import { type Cell, isBlank, isBlankRow, type Row, textOf } from '../cells.js';
import { couldBeUnits, keyOf, labelsOf } from '../headings.js';
import { STANDARD_FLOW } from '../rows/quantities.js';
import { isCurve, type Role, roleOf, unitIn } from './kinds.js';
import type { RawColumn, RawCurve } from './raw-curve.js';

interface Column {
  readonly index: number;
  readonly role: Role;
  readonly heading: string;
  readonly unit: string | undefined;
}

const NEQSIM = { headings: 'speed,flow,head,polyeff', units: ['rpm', 'm3/h', 'kJ/kg', '%'] };

const isComment = (cells: Row) => /^\s*#/.test(textOf(cells[0]));
const uncommented = (cell: Cell | undefined) => textOf(cell).replace(/^\s*#/, '');

function columnsOf(names: Row, below: Row, options: UnitOptions): Column[] {
  return names.flatMap((name, index) => {
    const readings = labelsOf(uncommented(name), uncommented(below[index])).flatMap(({ name: bare, unit }) => {
      const role = roleOf(bare);
      const isStandard = STANDARD_FLOW.includes(keyOf(bare)) && /^m[3³]/.test(unit ?? '');
      return role ? [{ index, role, heading: textOf(name).trim(), unit: isStandard ? `S${unit}` : unit }] : [];
    });
    // `Head coefficient` is not a head in a strange unit, but `Head [coefficient]` would be.
    const isClear = (reading: Column) =>
      reading.unit === undefined || /[\])]$/.test(reading.heading) || below.length > 0;
    return (
      readings.find(({ role, unit }) => unit !== undefined && unitIn(role, unit, options)) ??
      readings.find(isClear) ??
      []
    );
  });
}

/** The row that names a flow and a curve, with its columns and where its points start. */
export function headerOf(
  rows: readonly Row[],
  options: UnitOptions,
): { columns: Column[]; at: number; start: number } | undefined {
  for (const [at, names] of rows.entries()) {
    const plain = columnsOf(names, [], options);
    if (!plain.some(({ role }) => role === 'flow') || !plain.some(({ role }) => isCurve(role))) continue;
    const next = rows.findIndex((cells, i) => i > at && !isBlankRow(cells));
    const withUnits = couldBeUnits(rows[next]) ? columnsOf(names, rows[next], options) : [];
    const hasUnits = withUnits.some(
      ({ role, unit }, i) => unit !== undefined && unit !== plain[i]?.unit && unitIn(role, unit, options),
    );
    return { columns: hasUnits ? withUnits : plain, at, start: hasUnits ? next + 1 : at + 1 };
  }
  return undefined;
}

/** The curves of a table; none if it has no such header. A blank speed is that of the row above. */
export function headedCurves(
  rows: readonly Row[],
  options: UnitOptions,
  hasUnits: boolean,
  warnings: Warning[],
): RawCurve[] {
  const header = headerOf(rows, options);
  if (!header) return [];
  let { columns } = header;
  if (!hasUnits && columns.map(({ heading }) => keyOf(heading)).join() === NEQSIM.headings && !columns[1].unit) {
    columns = columns.map((column, i) => ({ ...column, unit: NEQSIM.units[i] }));
    warnings.push({ code: 'assumed', message: `The table is taken as NeqSim's, in ${NEQSIM.units.join(', ')}.` });
  }
  const twice = columns.find(({ role }, i) => role !== 'flow' && columns.findIndex((other) => other.role === role) < i);
  const flows = columns.filter(({ role }) => role === 'flow');
  if (twice)
    throw check.invalid(`Two columns hold the ${twice.role}; the second is ${check.show(twice.heading)}. Keep one.`);
  const flow = flows.find(({ unit = '' }) => unitIn('flow', unit, options)?.kind === 'volumeFlow') ?? flows[0];
  const [speed, loss] = ['speed', 'mechanicalLoss'].map((wanted) => columns.find(({ role }) => role === wanted));

  const bySpeed = new Map<string, number[]>();
  let current = '';
  for (let i = header.start; i < rows.length; i++) {
    const isRepeatedHeader = textOf(rows[i][flow.index]) === textOf(rows[header.at][flow.index]);
    if (isComment(rows[i]) || isRepeatedHeader) continue;
    if (speed && !isBlank(rows[i][speed.index]))
      current = `${textOf(rows[i][speed.index]).trim()} ${speed.unit ?? ''}`.trim();
    if (!isBlankRow(rows[i])) bySpeed.set(current, [...(bySpeed.get(current) ?? []), i]);
  }
  const cellsOf = ({ index, heading, unit }: Column, own: readonly number[]): RawColumn => ({
    heading,
    unit,
    cells: own.map((i) => rows[i][index] ?? ''),
  });
  const filled = ({ index }: Column, own: readonly number[]) => own.filter((i) => !isBlank(rows[i][index]));
  return [...bySpeed].flatMap(([name, own]) =>
    columns.flatMap((column) => {
      const points = filled(column, own);
      if (!isCurve(column.role) || points.length === 0) return [];
      return {
        curve: column.role,
        speed: name,
        loss: loss && filled(loss, own).length > 0 ? cellsOf(loss, filled(loss, own).slice(0, 1)) : undefined,
        flow: cellsOf(flow, points),
        values: cellsOf(column, points),
        lines: points.map((i) => i + 1),
      };
    }),
  );
}
