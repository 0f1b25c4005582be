import { check } from '@realgas/core';
import { findUnit, type Kind } from '@realgas/toolkit';
import { inFile } from '@realgas/toolkit/internal';
import { couldBeUnits, decimalMarkFor, keyOf, labelsOf } from './headings.js';
import { type Cell, decimalMarkOf, isBlank, readNumber } from './numbers.js';
import { openTable, readAllRows, type TableOptions } from './source.js';

function findColumn(rows: readonly Cell[][], at: number, names: readonly string[], kind: Kind) {
  const below = couldBeUnits(rows[at + 1]) ? rows[at + 1] : [];
  return rows[at].flatMap((heading, index) =>
    labelsOf(heading, below[index]).flatMap(({ name, unit }) => {
      const found = unit !== undefined && names.includes(keyOf(name)) ? findUnit(unit, kind) : undefined;
      return found ? [{ heading: String(heading), index, factor: found.factor }] : [];
    }),
  )[0];
}

const columnsAt = (rows: readonly Cell[][], at: number) => [
  findColumn(rows, at, ['x'], 'length'),
  findColumn(rows, at, ['area', 'a'], 'area'),
];
const headerOf = (rows: readonly Cell[][]) => rows.findIndex((_, at) => columnsAt(rows, at).every(Boolean));

/** The shape of a nozzle: a table with the columns `x [cm]` and `area [cm2]`, in any units. */
export async function readAreaTable(path: string, options: TableOptions): Promise<{ x: number[]; area: number[] }> {
  const source = await openTable(path, options, (head) => Number(headerOf(head) >= 0));
  const rows = await readAllRows(source);
  return inFile(path, () => {
    const header = headerOf(rows);
    if (header < 0)
      throw check.invalid('A nozzle needs the columns x and area, with units, such as "x [cm]" and "area [cm2]".');
    const first = header + (couldBeUnits(rows[header + 1]) ? 2 : 1);
    const body = rows
      .map((cells, i) => ({ cells, line: i + 1 }))
      .filter(({ cells, line }) => line > first && !cells.every(isBlank));
    const [x, area] = columnsAt(rows, header).map(({ heading, index, factor }) => {
      const column = body.map(({ cells }) => cells[index] ?? '');
      const mark = decimalMarkFor(
        heading,
        column,
        () => decimalMarkOf(body.flatMap(({ cells }) => cells)),
        source,
        options.decimal,
      );
      return body.map(({ cells, line }, i) => {
        const value = readNumber(column[i], mark);
        if (Number.isNaN(value) || !cells.slice(rows[header].length).every(isBlank))
          throw check.invalid(`Line ${line}: cannot read ${heading} from ${check.show(cells.join(' | '))}.`);
        return value * factor;
      });
    });
    return { x, area };
  });
}
