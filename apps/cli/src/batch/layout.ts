import { check } from '@realgas/core';
import type { Basis, Unit, UnitOptions } from '@realgas/toolkit';
import { couldBeUnits, decimalMarkFor } from '../tables/headings.js';
import { LIMITS } from '../tables/limits.js';
import { type Cell, type DecimalMark, decimalMarkOf, isBlank } from '../tables/numbers.js';
import type { Source } from '../tables/source.js';
import { amountColumns, type Mapping, type QuantityColumn, quantityColumns } from './columns.js';
import { chooseJob, type JobName, type QuantityName } from './quantities.js';

/** A column of numbers that the job reads. */
export interface NumberColumn {
  readonly index: number;
  readonly heading: string;
  readonly mark: DecimalMark | undefined;
}

/** Where everything is in a table. It is plain data, to be sent to the workers. */
export interface Layout {
  readonly job: JobName;
  /** Of the input columns, with their units. */
  readonly headings: readonly string[];
  /** Rows before the data. */
  readonly skip: number;
  readonly quantities: readonly (NumberColumn & { readonly name: QuantityName; readonly unit: Unit })[];
  /** `scale` makes the columns comparable where their units differ. */
  readonly amounts: readonly (NumberColumn & { readonly fluid: string; readonly scale: number })[];
  readonly basis: Basis | undefined;
}

export interface LayoutOptions extends UnitOptions {
  readonly mapping: Mapping;
  readonly jobs: readonly JobName[];
  readonly decimal: DecimalMark | undefined;
  /** False when one gas is given for all rows. */
  readonly readsComposition: boolean;
}

/** The row that names the most quantities, with the row of units below it if there is one. */
export function findHeader(head: readonly Cell[][], options: LayoutOptions) {
  const candidates = head.slice(0, LIMITS.titleRows + 1).flatMap((header, at) => {
    if (header.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).length < 2) return [];
    const next = head.findIndex((cells, i) => i > at && !cells.every(isBlank));
    const read = (units: readonly Cell[]) => {
      const columns = quantityColumns(header, units, options.mapping, options);
      const sure = [...columns.values()].flat().filter(({ isSure }) => isSure).length;
      return { at, header, units, columns, sure, skip: units.length > 0 ? next + 1 : at + 1 };
    };
    const bare = read([]);
    if (bare.columns.size === 0 || !couldBeUnits(head[next])) return [bare];
    // A row of text under the header may also be a first row of bad readings.
    const looksLikeUnits = quantityColumns(
      header.map(() => 'P'),
      head[next],
      new Map(),
      options,
    )
      .get('P')
      ?.some(({ isSure }) => isSure);
    const withUnits = read(head[next]);
    return [withUnits.sure > bare.sure || looksLikeUnits ? withUnits : bare];
  });
  const score = ({ columns }: (typeof candidates)[number]) =>
    columns.size + (chooseJob(new Set(columns.keys()), options.jobs) ? 100 : 0);
  const best = candidates.reduce<(typeof candidates)[number] | undefined>(
    (kept, next) => (kept && score(kept) >= score(next) ? kept : next),
    undefined,
  );
  return best && { ...best, score: score(best) };
}

function onlyColumn(name: QuantityName, columns: readonly QuantityColumn[], header: readonly Cell[]): QuantityColumn {
  const sure = columns.filter(({ isSure }) => isSure);
  const candidates = sure.length > 0 ? sure : columns;
  if (candidates.length === 1) return candidates[0];
  const names = candidates.map(({ index }) => `${check.show(header[index])} (#${index + 1})`).join(' and ');
  throw check.invalid(
    `${names} could each be ${name}. Choose one, such as with --map "${name}=#${candidates[0].index + 1}".`,
  );
}

function noJobError(source: Source, found: ReturnType<typeof findHeader>, { mapping }: LayoutOptions) {
  const header = found?.header ?? source.head.find((cells) => !cells.every(isBlank)) ?? [];
  const shown = header
    .filter((cell) => !isBlank(cell))
    .slice(0, 12)
    .map((cell) => check.show(String(cell).slice(0, 40)))
    .join(', ');
  const lost = [...mapping].find(([name]) => !found?.columns.has(name));
  if (lost) return check.invalid(`There is no column for ${lost[0]}=${lost[1]}. The headings are: ${shown}.`);
  const known = [...(found?.columns.keys() ?? [])].join(', ') || 'no quantity';
  return check.invalid(
    `The headings (${shown}) give ${known}. A compressor needs P1, T1, P2 and T2; a state two properties such as P and T; a flow also a velocity. Name the columns with --map, like --map P1=PT-101:kPa.`,
  );
}

export function layoutOf(source: Source, options: LayoutOptions): Layout {
  const found = findHeader(source.head, options);
  const choice = found && chooseJob(new Set(found.columns.keys()), options.jobs);
  if (!found || !choice || [...options.mapping.keys()].some((name) => !found.columns.has(name)))
    throw noJobError(source, found, options);
  const { header, units, columns, skip } = found;
  const data = source.head.slice(skip);
  const lastFilled = (cells: readonly Cell[]) => cells.findLastIndex((cell) => !isBlank(cell));
  // Cells past the last heading count only where the header row has room for them.
  const width = 1 + Math.max(lastFilled(header), ...data.map((cells) => lastFilled(cells.slice(0, header.length))));
  const headings = header.slice(0, width).map((cell, i) => {
    const unit = isBlank(units[i]) ? '' : String(units[i]).trim();
    return unit === '' ? String(cell) : `${cell} ${/^[[(]/.test(unit) ? unit : `[${unit}]`}`;
  });

  const used = choice.uses.map((name) => ({ name, ...onlyColumn(name, columns.get(name) ?? [], header) }));
  const amounts = options.readsComposition ? amountColumns(header, units, new Set(used.map(({ index }) => index))) : [];
  const bases = new Set(amounts.flatMap(({ basis }) => basis ?? []));
  if (bases.size > 1) throw check.invalid('Some columns of the composition are by mole and some by mass.');
  const twice = amounts.find(({ fluid }, i) => amounts.findIndex((other) => other.fluid === fluid) < i);
  if (twice) throw check.invalid(`Two columns hold ${twice.fluid}.`);
  const scales = new Set(amounts.flatMap(({ percent }) => percent ?? []));

  let tableMark: { mark: DecimalMark | undefined } | undefined;
  const markOfTable = () => {
    tableMark ??= { mark: decimalMarkOf(data.flat()) };
    return tableMark.mark;
  };
  const numbersAt = (index: number): NumberColumn => {
    const column = data.map((cells) => cells[index] ?? '');
    return {
      index,
      heading: headings[index].trim(),
      mark: decimalMarkFor(headings[index], column, markOfTable, source, options.decimal),
    };
  };
  return {
    job: choice.job,
    headings,
    skip,
    quantities: used.map(({ name, index, unit }) => ({ name, unit: unit(), ...numbersAt(index) })),
    amounts: amounts.map(({ index, fluid, percent = 1 }) => ({
      fluid,
      scale: scales.size > 1 || scales.has(1e-4) ? percent : 1,
      ...numbersAt(index),
    })),
    basis: [...bases][0],
  };
}
