import { check } from '@realgas/core';
import { findUnit, type Kind } from '@realgas/units';
import { isBlankRow, type Row, textOf } from './cells.js';
import { couldBeUnits, keyOf, labelsOf } from './headings.js';
import { decimalMarkFor, decimalMarkOf, readNumber } from './numbers.js';
import { readWhole, type TableContent } from './open.js';
import { Problems, type TableOptions } from './table.js';

function findColumn(rows: readonly Row[], at: number, names: readonly string[], kind: Kind) {
  const below = couldBeUnits(rows[at + 1]) ? rows[at + 1] : [];
  return rows[at].flatMap((heading, index) =>
    labelsOf(heading, below[index]).flatMap(({ name, unit }) => {
      const found = unit !== undefined && names.includes(keyOf(name)) ? findUnit(unit, kind) : undefined;
      return found ? [{ heading: textOf(heading), index, factor: found.factor }] : [];
    }),
  )[0];
}

const columnsAt = (rows: readonly Row[], at: number) => [
  findColumn(rows, at, ['x'], 'length'),
  findColumn(rows, at, ['area', 'a'], 'area'),
];
const headerOf = (rows: readonly Row[]) => rows.findIndex((_, at) => columnsAt(rows, at).every(Boolean));

/** The shape of a nozzle: a table with the columns `x [cm]` and `area [cm2]`, in any units. */
export function readAreaTable(
  content: TableContent,
  options: TableOptions,
): { x: number[]; area: number[]; notes: string[] } {
  const { head: rows, name, delimiter, notes } = readWhole(content, options, ({ head }) => Number(headerOf(head) >= 0));
  const header = headerOf(rows);
  if (header < 0)
    throw check.invalid(
      `${name}: A nozzle needs the columns x and area, with units, such as "x [cm]" and "area [cm2]".`,
    );
  const first = header + (couldBeUnits(rows[header + 1]) ? 2 : 1);
  const body = rows
    .map((cells, i) => ({ cells, line: i + 1 }))
    .filter(({ cells, line }) => line > first && !isBlankRow(cells));
  const problems = new Problems();
  const [x, area] = columnsAt(rows, header).map(({ heading, index, factor }) => {
    const column = body.map(({ cells }) => cells[index] ?? '');
    const markOfTable = () => decimalMarkOf(body.flatMap(({ cells }) => cells));
    const mark = problems.of(() =>
      decimalMarkFor(heading, column, markOfTable, { delimiter, decimal: options.decimal }),
    );
    return body.map(({ cells, line }, i) => {
      const value = readNumber(column[i], mark);
      if (Number.isNaN(value) || !isBlankRow(cells.slice(rows[header].length)))
        problems.add(`Line ${line}: cannot read ${heading} from ${check.show(cells.map(textOf).join(' | '))}.`);
      return value * factor;
    });
  });
  problems.throwIfAny(name);
  return { x, area, notes };
}
