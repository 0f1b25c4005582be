import { matchFluids } from '@realgas/fluids';
import { type AmountUnit, amountUnitOf, type ComponentLabel, readLabel, unitsNamedIn } from '@realgas/fluids/internal';
import { isUnit } from '@realgas/units/internal';
import { type Cell, isBlank, isBlankRow, type Row, textOf } from '../cells.js';
import { groupsOver, isTotal, labelsOf } from '../headings.js';
import { isNumeric } from '../numbers.js';
import { looksLikeAmount, nearestUnit } from './amount-cell.js';

/** A column that may hold the amounts of an analysis. */
export interface AmountsColumn {
  readonly index: number;
  /** What stands over it, from the top down. */
  readonly headings: readonly string[];
  readonly unit: AmountUnit | undefined;
  /** The column that gives each line its unit. */
  readonly unitColumn: number | undefined;
  /** Its heading names something else, such as a molar mass or an uncertainty. */
  readonly isOther: boolean;
}

/** Where an analysis stands in its rows. */
export interface Frame {
  readonly names: number;
  readonly labels: readonly (ComponentLabel | undefined)[];
  /** The first row below the headings. */
  readonly first: number;
  /** The last row that names a component. */
  readonly last: number;
  /** How many columns the headings have room for. */
  readonly width: number;
  readonly columns: readonly AmountsColumn[];
  /** What titles and footnotes say of all amounts. */
  readonly statedUnits: readonly AmountUnit[];
}

const HEADING_ROWS = 3;
export const MOLAR_MASS =
  /\bm[./ ]? ?wt?\b|\bmol(ar|ecular|e)?\.? ?(mass|weight|wt|wgt)\b(?! ?%)|g\/mol|kg\/kmol|lb\/lb.?mol/i;
/** What reports list beside or below the amounts. */
const PROPERTY =
  /heat|calor|wobbe|densit|gravity|compressib|dew ?p|btu|mj\/|kj\/|kwh|kcal|viscos|press|temp|acentric|factor|index|number|^#|date|time|year|sample|method|(?<![\p{L}\p{M}])([gnhl][chg]v|gpm|sg|[tpz]c?|cp|omega|no|id|cas)(?![\p{L}\p{M}])/iu;
const NO_AMOUNT = /uncert|±|\+\/-|deviation|\b(r?sd|lo[dq]|m?dl|lv|area)\b|limit|precision|liq|range|retention/i;

/** Whether a label is that of a property, by its words or by a unit such as bar. */
export function isProperty(text: string): boolean {
  const isOtherUnit = (unit = '') => unit.length > 1 && isUnit(unit) && !amountUnitOf(unit);
  return MOLAR_MASS.test(text) || PROPERTY.test(text) || labelsOf(text).some(({ unit }) => isOtherUnit(unit));
}

/** The label in a cell, if it names a component. `Dew point (H2O)` does not. */
export function componentIn(cell: Cell | undefined): ComponentLabel | undefined {
  if (typeof cell !== 'string' || isBlank(cell) || isNumeric(cell)) return undefined;
  const label = readLabel(cell);
  return label.name !== undefined && !label.rest.some(isProperty) ? label : undefined;
}

export const isComponentRow = (cells: Row) => cells.some(looksLikeAmount) && cells.some(componentIn);

const unitIn = (text: string) => nearestUnit(...unitsNamedIn(text));

function nameColumnOf(rows: readonly Row[]): number {
  const counts: number[] = [];
  for (const cells of rows)
    cells.forEach((cell, i) => {
      const label = componentIn(cell);
      // A formula that fits several isomers is a worse name than one that does not.
      counts[i] = (counts[i] ?? 0) + (label ? (label.warning ? 0.5 : 1) : 0);
    });
  return counts.indexOf(Math.max(...counts));
}

/** Whatever its heading, a column with each fluid's molar mass, to 1 %, holds no amounts. */
function holdsMolarMasses(listed: readonly Row[], names: number, index: number): boolean {
  const matches = listed.filter((cells) => {
    const [fluid] = matchFluids(componentIn(cells[names])?.name ?? '');
    return fluid && Math.abs(Number(textOf(cells[index]).replace(',', '.')) / (1000 * fluid.molarMass) - 1) < 0.01;
  });
  return matches.length > Math.max(1, listed.length / 2);
}

/** Undefined when no row has a component and an amount. */
export function frameOf(rows: readonly Row[]): Frame | undefined {
  const known = rows.filter(isComponentRow);
  if (known.length === 0) return undefined;
  const names = nameColumnOf(known);
  const labels = rows.map((cells) => componentIn(cells[names]));
  const listed = known.filter((cells) => componentIn(cells[names]));
  const indices = [
    ...new Set(
      listed.flatMap((cells) => cells.flatMap((cell, i) => (i !== names && looksLikeAmount(cell) ? [i] : []))),
    ),
  ].sort((a, b) => a - b);
  // A first component that is misspelt or has a bad amount belongs to the table, and a heading such as 2024 does not.
  const isHeading = (cells: Row) =>
    /^\s*((gas )?comp(onent|ound)|constituent|species|name|fluid|substance|parameter|stream|case)s?\b[^,:]*$|^\s*$/i.test(
      textOf(cells[names]),
    );
  const belongs = (i: number) =>
    labels[i] || isBlankRow(rows[i]) || (!isHeading(rows[i]) && indices.some((at) => looksLikeAmount(rows[i][at])));
  let first = rows.indexOf(listed[0]);
  while (first > 0 && belongs(first - 1)) first--;

  const filled = (cells: Row) => cells.filter((cell) => !isBlank(cell)).length;
  const above = rows.slice(0, first).filter((cells) => !isBlankRow(cells));
  const headings = above.slice(-HEADING_ROWS);
  const reach = Math.max(...listed.map((cells) => cells.length));
  const headingsOver = (index: number) =>
    headings
      .map((cells, row) => {
        const isGroup =
          row < headings.length - 1 &&
          !isBlank(headings[row + 1][index]) &&
          cells.findLastIndex((cell) => !isBlank(cell)) > names;
        return isGroup ? groupsOver(cells.with(names, ''), reach)[index] : textOf(cells[index]).trim();
      })
      .filter(Boolean);
  const unitColumns = Array.from({ length: reach }, (_, i) => i).filter(
    (i) =>
      i !== names &&
      !indices.includes(i) &&
      (/^units?\b/i.test(headingsOver(i).at(-1) ?? '') || listed.some((cells) => amountUnitOf(textOf(cells[i])))),
  );
  const columns = indices.map((index): AmountsColumn => {
    const own = headingsOver(index);
    const nearest = own.slice(-2).join(' ');
    const unit = MOLAR_MASS.test(nearest) ? undefined : nearestUnit(...own.toReversed().map(unitIn));
    return {
      index,
      headings: own,
      unit,
      unitColumn: unitColumns.find((i) => i === index + 1) ?? unitColumns.findLast((i) => i < index) ?? unitColumns[0],
      isOther:
        NO_AMOUNT.test(nearest) || holdsMolarMasses(listed, names, index) || (!unit && isProperty(own.at(-1) ?? '')),
    };
  });

  const last = labels.findLastIndex(Boolean);
  const isRemark = (cells: Row) => !cells.some(looksLikeAmount) && filled(cells) <= 2 && !isTotal(cells[names]);
  const titles = above.filter((cells) => isRemark(cells) && !(cells === above.at(-1) && filled(cells) > 1));
  const remarks = [
    ...titles,
    ...rows.slice(last + 1).filter(isRemark),
    ...headings.slice(-1).map((cells) => [cells[names] ?? '']),
  ];
  const statedUnits = remarks.flatMap((cells) => unitsStatedIn(cells.map(textOf).join(' ')));
  const width = headings.some((cells) => cells.length > 1)
    ? Math.max(...headings.map((cells) => cells.length))
    : Infinity;
  return { names, labels, first, last, width, columns, statedUnits };
}

/** The units that a sentence gives for all amounts: `Composition (wt %)` or `Basis: mass`, but not `Mass spectrometer`. */
export function unitsStatedIn(text: string): AmountUnit[] {
  if (MOLAR_MASS.test(text)) return [];
  const namesBasis = amountUnitOf(text) !== undefined || /\b(by|basis|composition|analysis|flows?)\b/i.test(text);
  const hasFigure = /\d\s*(%|pp[mb]|kg|[mw]\w{1,3} ?%)/i.test(text);
  return unitsNamedIn(text).filter(
    ({ share, flow, basis }) => !hasFigure && (share !== undefined || flow !== undefined || (basis && namesBasis)),
  );
}
