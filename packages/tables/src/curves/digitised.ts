// The exports of Engauge Digitizer and WebPlotDigitizer: one quantity, with no units.
import { type Cell, isBlank, isBlankRow, type Row, textOf } from '../cells.js';
import { isNumeric } from '../numbers.js';
import type { RawCurve } from './raw-curve.js';

interface Line {
  readonly cells: Row;
  readonly line: number;
}

const widthOf = (cells: Row) => 1 + cells.findLastIndex((cell) => !isBlank(cell));
const isPoint = (cells: Row) => widthOf(cells) >= 2 && cells.every((cell) => isBlank(cell) || isNumeric(cell));
const isAxes = (cells: Row) =>
  widthOf(cells) >= 2 && cells.every((cell, i) => isBlank(cell) || textOf(cell).trim().toLowerCase() === 'xy'[i % 2]);

/** The share of the rows that are points. */
export const shareOfPoints = (rows: readonly Row[]) => rows.filter(isPoint).length / (1 + rows.length);

/** A shared column of flows is filled also where this curve has no value. */
function curveIn(rows: readonly Line[], x: number, y: number, name: Cell | undefined, isShared = false): RawCurve {
  const own = rows.filter(({ cells }) => !isBlank(cells[y]) || !(isShared || isBlank(cells[x])));
  const columnAt = (index: number, heading: string) => ({
    heading,
    unit: undefined,
    cells: own.map(({ cells }) => cells[index] ?? ''),
  });
  return {
    curve: undefined,
    speed: textOf(name).trim(),
    flow: columnAt(x, 'x'),
    values: columnAt(y, 'y'),
    lines: own.map(({ line }) => line),
  };
}

/** Pairs of columns, under a row of names and one of `X,Y` if there are any. */
function sideBySide(rows: readonly Line[], names: Row): RawCurve[] {
  const width = Math.max(...rows.map(({ cells }) => widthOf(cells)));
  return Array.from({ length: Math.ceil(width / 2) }, (_, i) => curveIn(rows, 2 * i, 2 * i + 1, names[2 * i]));
}

/** A row such as `x,9300` and the points below it. A third cell is the mechanical loss, unless the points have one too. */
function block(heading: Row, rows: readonly Line[]): RawCurve[] {
  const width = Math.max(...rows.map(({ cells }) => widthOf(cells)));
  if (width > 2) return Array.from({ length: width - 1 }, (_, i) => curveIn(rows, 0, i + 1, heading[i + 1], true));
  const loss = isBlank(heading[2])
    ? undefined
    : { heading: 'the mechanical loss', unit: undefined, cells: [heading[2]] };
  return [{ ...curveIn(rows, 0, 1, heading[1]), loss }];
}

/** The curves of a digitiser's file; none if it is no such file. */
export function digitisedCurves(table: readonly Row[]): RawCurve[] {
  const margin = Math.min(
    ...table.filter((cells) => !isBlankRow(cells)).map((cells) => cells.findIndex((cell) => !isBlank(cell))),
  );
  const rows = table
    .map((cells, i) => ({ cells: cells.slice(margin), line: i + 1 }))
    .filter(({ cells }) => !isBlankRow(cells));
  const first = rows.findIndex(({ cells }) => isPoint(cells));
  if (first < 0) return [];
  const above = rows[first - 1]?.cells;
  if (!above || widthOf(above) < 2) return sideBySide(rows.slice(first), []);
  if (isAxes(above)) return sideBySide(rows.slice(first), rows[first - 2]?.cells ?? []);
  const isHeading = ({ cells }: Line, i: number) =>
    i >= first - 1 && textOf(cells[0]).trim() === textOf(above[0]).trim() && !isPoint(cells);
  const starts = rows.flatMap((row, i) => (isHeading(row, i) ? [i] : []));
  return starts.flatMap((start, k) => block(rows[start].cells, rows.slice(start + 1, starts[k + 1])));
}
