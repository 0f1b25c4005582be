import { check } from '@realgas/core';
import { matchFluids } from '@realgas/fluids';
import { type Basis, findFluid } from '@realgas/toolkit';
import { inFile } from '@realgas/toolkit/internal';
import { amountUnitOf, decimalMarkFor, labelsOf } from './headings.js';
import { type Cell, isBlank, isNumeric, readNumber } from './numbers.js';
import { openTable, readAllRows, type TableOptions } from './source.js';

const TOTAL = /^\s*(total|sum|summe|σ)\b/i;

const filled = (cells: readonly Cell[]) => cells.filter((cell) => !isBlank(cell));

/** Also `Methane (C1)`, where either part is a name. */
function fluidNameIn(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string') return undefined;
  const bracketed = /^(.*?)\s*\((.*)\)\s*$/.exec(cell.slice(0, 120)) ?? [];
  return [cell, bracketed[1], bracketed[2]].find((name) => name && matchFluids(name).length > 0);
}

const isComponentRow = ([name, amount]: readonly Cell[]) =>
  amount !== undefined && isNumeric(amount) && fluidNameIn(name) !== undefined;

/** A gas analysis: components down one column and their amounts in the next. */
export async function readAnalysisSheet(
  path: string,
  options: TableOptions,
): Promise<{ composition: [string, number][]; basis: Basis | undefined }> {
  const source = await openTable(
    path,
    options,
    (head) => head.map(filled).filter((cells) => cells.length === 2 && isComponentRow(cells)).length,
  );
  const rows = (await readAllRows(source)).map(filled);
  return inFile(path, () => {
    const isHeading = ([, amount]: readonly Cell[]) => amount !== undefined && !isNumeric(amount);
    const known = rows.findIndex(isComponentRow);
    if (known < 0)
      throw check.invalid('No row has a fluid and its amount. An analysis has two columns, such as "methane, 85".');
    // A misspelt first component belongs to the table, not to the title above it.
    let first = known;
    while (first > 0 && rows[first - 1].length === 2 && isNumeric(rows[first - 1][1])) first--;
    const headings = rows
      .slice(0, first)
      .filter((cells) => cells.length > 0)
      .slice(-2)
      .filter((cells) => isHeading(cells) || cells.length === 1);
    const units = headings.flatMap((cells) =>
      labelsOf(cells[cells.length - 1]).flatMap(({ name, unit }) => [name.replace(/^[[(]|[\])]$/g, ''), unit ?? '']),
    );
    const basis = units.map((unit) => amountUnitOf(unit)?.basis).find(Boolean);

    const body = rows
      .map((cells, i) => ({ cells, line: i + 1 }))
      .filter(
        ({ cells, line }) =>
          line > first &&
          cells.length > 0 &&
          !TOTAL.test(String(cells[0])) &&
          (cells.length > 1 || fluidNameIn(cells[0])),
      );
    const amounts = body.map(({ cells }) => String(cells[1] ?? 0).replace(/\s*%\s*$/, ''));
    // No amount reaches a thousand, so a comma in one is a decimal mark.
    const likely = () => (amounts.some((amount) => amount.includes(',')) ? ',' : '.');
    const mark = decimalMarkFor('the amounts', amounts, likely, source, options.decimal);
    const composition = body.map(({ cells, line }, i): [string, number] => {
      const amount = typeof cells[1] === 'number' ? cells[1] : readNumber(amounts[i], mark);
      if (Number.isNaN(amount) || cells.length > 2)
        throw check.invalid(`Line ${line} should hold a fluid and one number, not ${check.show(cells.join(' | '))}.`);
      return [findFluid(fluidNameIn(cells[0]) ?? String(cells[0])).id, amount];
    });
    return { composition, basis };
  });
}
