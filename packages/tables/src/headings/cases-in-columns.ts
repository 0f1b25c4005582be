import { amountUnitOf } from '@realgas/fluids/internal';
import { isBlank, isBlankRow, type Row, textOf, transposed } from '../cells/cell.js';
import { isNumeric } from '../cells/numbers.js';
import { countOf } from './header-rows.js';
import { isUnitCell, withoutBrackets } from './heading.js';
import { isRemark } from './remarks.js';

/**
 * A data sheet, with its cases in columns, as a table with one in each row: groups, names, units, and the cases.
 * A line with a label and no values, such as "Inlet conditions", is the group of the lines below it, unless it
 * is a remark on the whole sheet.
 */
export function casesInRows(rows: readonly Row[]): { rows: Row[]; remarks: string[] } {
  const lines = transposed(
    transposed(rows.filter((cells) => !isBlankRow(cells))).filter((cells) => !isBlankRow(cells)),
  );
  const columns = transposed(lines);
  // Some sheets number their lines in the first column.
  const labels = Math.max(
    0,
    columns.findIndex(
      (cells) => countOf(cells, (cell) => !isBlank(cell) && !isNumeric(cell)) > countOf(cells, isNumeric),
    ),
  );
  const units = columns.findIndex((cells, i) => i > labels && countOf(cells, isUnitCell) > countOf(cells, isNumeric));
  const valuesOf = (cells: Row) => cells.filter((_, i) => i > labels && i !== units);
  let group = '';
  const remarks: string[] = [];
  const turned = lines.flatMap((cells) => {
    const unit = isUnitCell(cells[units]) || valuesOf(cells).some(isNumeric) ? (cells[units] ?? '') : '';
    if (isBlankRow(valuesOf(cells))) {
      const isSection =
        !isBlank(cells[labels]) && (isBlank(unit) || amountUnitOf(withoutBrackets(unit))?.share !== undefined);
      const text = `${textOf(cells[labels])} ${textOf(unit)}`.trim();
      if (isRemark(text)) remarks.push(text);
      else if (isSection) group = text;
      return [];
    }
    const name = isBlank(cells[labels]) ? 'case' : cells[labels];
    return [[group, name, /^units?$/i.test(textOf(unit).trim()) ? '' : unit, ...valuesOf(cells)]];
  });
  return { rows: transposed(turned), remarks };
}
