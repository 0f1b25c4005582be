import { check } from '@realgas/core';
import { matchFluids } from '@realgas/fluids';
import { type Basis, findFluid } from '@realgas/toolkit';
import { inFile } from '@realgas/toolkit/internal';
import { amountUnitOf, decimalMarkFor, labelsOf, makesWhole } from './headings.js';
import { type Cell, isBlank, isNumeric, readNumber, withoutPercentSign } from './numbers.js';
import { openTable, readAllRows, type Source, type TableOptions } from './source.js';

/** Components with their amounts, and what the headings say these are. */
export interface Analysis {
  readonly composition: [string, number][];
  readonly basis: Basis | undefined;
}

const TOTAL = /^\s*(total|sum)\b/i;

/** Also `Methane (C1)`, where either part is a name. */
function fluidNameIn(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string' || cell.length > 120 || isNumeric(cell)) return undefined;
  const bracketed = /^(.*?)\s*\((.*)\)\s*$/.exec(cell) ?? [];
  return [cell, bracketed[1], bracketed[2]].find((name) => name && matchFluids(name).length > 0);
}

const isComponentRow = (cells: readonly Cell[]) => cells.some(isNumeric) && cells.some(fluidNameIn);

/** A gas analysis: components down one column and their amounts down another. */
export async function readAnalysisSheet(path: string, options: TableOptions): Promise<Analysis> {
  const source = await openTable(path, options, (head) => head.filter(isComponentRow).length);
  const rows = await readAllRows(source);
  return inFile(path, () => analysisOf(rows, source, options));
}

function analysisOf(rows: readonly Cell[][], source: Source, options: TableOptions): Analysis {
  const known = rows.filter(isComponentRow);
  if (known.length === 0)
    throw check.invalid('No row has a fluid and its amount. An analysis has two columns, such as "methane, 85".');
  const names = known[0].findIndex(fluidNameIn);
  const numeric = [...new Set(known.flatMap((cells) => cells.flatMap((cell, i) => (isNumeric(cell) ? [i] : []))))].sort(
    (a, b) => a - b,
  );
  // A first component that is misspelt or has a bad amount belongs to the table, not to the title above it.
  const belongs = (cells: readonly Cell[]) =>
    fluidNameIn(cells[names]) !== undefined || numeric.some((i) => isNumeric(cells[i] ?? ''));
  let first = rows.indexOf(known[0]);
  for (let i = first - 1; i >= 0 && (belongs(rows[i]) || rows[i].every(isBlank)); i--) first = i;

  const above = rows
    .slice(0, first)
    .filter((cells) => !cells.every(isBlank))
    .slice(-2);
  const unitsOf = (column: number) =>
    above
      .flatMap((cells) => labelsOf(cells[column] ?? ''))
      .flatMap(({ name, unit = '' }) =>
        [name.replace(/^[[(]|[\])]$/g, ''), unit].flatMap((text) => (text && amountUnitOf(text)) || []),
      );
  const column = numeric.length === 1 ? numeric[0] : numeric.find((i) => unitsOf(i).length > 0);
  if (column === undefined)
    throw check.invalid('Several columns hold numbers. Head the one with the amounts "mol%" or "mass%".');

  const isEntry = (cells: readonly Cell[]) =>
    !TOTAL.test(String(cells[names])) && (belongs(cells) || (!isBlank(cells[names]) && !isBlank(cells[column])));
  const body = rows
    .map((cells, i) => ({ cells, line: i + 1 }))
    .filter(({ cells, line }) => line > first && isEntry(cells));
  const cells = body.map((entry) => withoutPercentSign(entry.cells[column] ?? ''));
  // No amount reaches a thousand, so a comma in one is a decimal mark.
  const likely = () => (cells.some((cell) => String(cell).includes(',')) ? ',' : '.');
  const mark = decimalMarkFor('the amounts', cells, likely, source, options.decimal);
  const amounts = cells.map((cell) => readNumber(cell, mark));
  const blanksAreZero = makesWhole(amounts.map((amount) => amount || 0));
  const composition = body.map((entry, i): [string, number] => {
    const name = entry.cells[names] ?? '';
    // As when a decimal comma splits a number in a file of commas.
    const overflows =
      numeric.length > 1 && entry.cells.slice(Math.max(...above.map((heading) => heading.length))).some(isNumeric);
    if (overflows || (Number.isNaN(amounts[i]) && !(isBlank(cells[i]) && blanksAreZero))) {
      throw check.invalid(
        `Line ${entry.line} should hold a fluid and its amount, not ${check.show(entry.cells.join(' | '))}.`,
      );
    }
    return [findFluid(fluidNameIn(name) ?? String(name)).id, amounts[i] || 0];
  });
  return { composition, basis: unitsOf(column).find(({ basis }) => basis)?.basis };
}
