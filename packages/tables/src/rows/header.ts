import { amountUnitOf } from '@realgas/fluids/internal';
import { isUnit } from '@realgas/units/internal';
import { isBlank, isBlankRow, type Row, textOf } from '../cells.js';
import { couldBeUnits, groupsOver, withoutBrackets } from '../headings.js';
import { LIMITS } from '../limits.js';
import { isNumeric } from '../numbers.js';
import { best, type Head } from '../table.js';
import { type ColumnOptions, type QuantityColumn, quantityColumns } from './columns.js';
import { type Dialect, dialectOf } from './dialects.js';
import { chooseJob, type JobName, type QuantityName } from './quantities.js';

/** What stands over a column. Each part is empty where there is none. */
export interface Column {
  readonly index: number;
  /** From the row above, such as `Suction`. */
  readonly group: string;
  readonly name: string;
  /** From the row below. */
  readonly unit: string;
}

export interface HeaderOptions extends ColumnOptions {
  readonly jobs: readonly JobName[];
}

export interface Header {
  /** The row of the names. */
  readonly at: number;
  /** Rows before the data. */
  readonly skip: number;
  readonly columns: readonly Column[];
  readonly quantities: ReadonlyMap<QuantityName, readonly QuantityColumn[]>;
  readonly dialect: Dialect | undefined;
  readonly score: number;
}

const QUALIFIER = /^(gauge|gage|abs(olute)?\.?|std\.?|standard|actual)$/i;

export const SCORE_OF_A_JOB = 100;

/** A row of text under the header may also be a first row of bad readings, so it must show a unit. */
function isUnitRow(cells: Row | undefined): cells is Row {
  const isAnyUnit = (text: string) =>
    /[\p{L}%]/u.test(text) && (isUnit(text) || QUALIFIER.test(text) || amountUnitOf(text) !== undefined);
  return (
    couldBeUnits(cells) && (cells ?? []).some((cell) => typeof cell === 'string' && isAnyUnit(withoutBrackets(cell)))
  );
}

function headerAt(
  at: number,
  { head, spans, isCfx = false }: Head & { isCfx?: boolean },
  options: HeaderOptions,
): Header {
  const next = head.findIndex((cells, i) => i > at && !isBlankRow(cells));
  const units = isUnitRow(head[next]) ? head[next] : [];
  const above = at > 0 && !head[at - 1].some(isNumeric) ? head[at - 1] : [];
  const width = Math.max(head[at].length, above.length, units.length);
  const groups = groupsOver(above, width, spans?.get(at - 1));
  const dialect = dialectOf(head[at].map(textOf), isCfx);
  const columns = groups.map((group, index): Column => {
    const own = textOf(head[at][index]);
    // A heading may stand in the upper row alone, or be merged down over the others.
    const name =
      isBlank(own) && !isBlank(above[index]) && above.filter((cell) => !isBlank(cell)).length > 1 ? group : own;
    const unit = textOf(units[index]).trim();
    return { index, name, group: group === name.trim() ? '' : group, unit: unit === name.trim() ? '' : unit };
  });
  const readings = [true, false].map((usesGroups) => {
    const quantities = quantityColumns(columns, usesGroups, dialect, options);
    const sure = [...quantities.values()].filter((found) => found.some(({ isSure }) => isSure)).length;
    const score =
      quantities.size + sure / width / 4 + (chooseJob(new Set(quantities.keys()), options.jobs) ? SCORE_OF_A_JOB : 0);
    return { at, skip: units.length > 0 ? next + 1 : at + 1, columns, quantities, dialect, score };
  });
  return best(readings, ({ score }) => score);
}

/** The row that names the most quantities, with the groups above it and the units below it. */
export function findHeader(table: Head & { isCfx?: boolean }, options: HeaderOptions): Header | undefined {
  const wordsIn = (cells: Row) =>
    cells.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell) && !isNumeric(cell)).length;
  const candidates = table.head
    .slice(0, LIMITS.titleRows + 1)
    .flatMap((cells, at) => (wordsIn(cells) < 2 ? [] : [headerAt(at, table, options)]));
  return candidates.length > 0 ? best(candidates, ({ score }) => score) : undefined;
}
