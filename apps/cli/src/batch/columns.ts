import { check } from '@realgas/core';
import { matchFluids } from '@realgas/fluids';
import { findFluid, findUnit, type Unit, type UnitOptions, unitOf } from '@realgas/toolkit';
import { suggestion } from '@realgas/toolkit/internal';
import { type AmountUnit, amountUnitOf, keyOf, labelsOf } from '../tables/headings.js';
import type { Cell } from '../tables/numbers.js';
import { QUANTITIES, QUANTITY_NAMES, type QuantityName } from './quantities.js';

/** What the user said of a quantity: `P1=PT-101:kPa`. */
export type Mapping = ReadonlyMap<QuantityName, string>;

/** A column that holds a quantity. `unit` throws if it has none that fits. */
export interface QuantityColumn {
  readonly index: number;
  readonly unit: () => Unit;
  /** Whether it has a unit that fits. */
  readonly isSure: boolean;
}

export interface AmountColumn extends AmountUnit {
  readonly index: number;
  readonly fluid: string;
}

const PLAIN: Unit = { symbol: '-', kind: 'fraction', factor: 1, offset: 0 };
const BY_HEADING = new Map<string, QuantityName[]>();
for (const name of QUANTITY_NAMES) {
  for (const key of new Set([keyOf(name), ...QUANTITIES[name].headings]))
    BY_HEADING.set(key, [...(BY_HEADING.get(key) ?? []), name]);
}

/** Reads `P1=TAG:kPa` entries; later ones override earlier ones. */
export function mappingOf(entries: readonly string[]): Mapping {
  const pairs = entries
    .flatMap((entry) => entry.split(/,(?=\s*\w+=)/))
    .map((entry): [QuantityName, string] => {
      const [, given, column] = /^\s*([^=]+?)\s*=(.+)$/s.exec(entry) ?? [];
      if (!column) throw check.invalid(`--map: write "${entry}" like P1=PT-101:kPa.`);
      const name = QUANTITY_NAMES.find((known) => keyOf(known) === keyOf(given)) ?? BY_HEADING.get(keyOf(given))?.[0];
      if (!name)
        throw check.invalid(
          `--map: "${given}" is no quantity.${suggestion(given, QUANTITY_NAMES)} They are: ${QUANTITY_NAMES.join(', ')}.`,
        );
      return [name, column];
    });
  return new Map(pairs);
}

function unitFor(name: QuantityName, symbol: string | undefined, { atmosphere }: UnitOptions): Unit | undefined {
  const { kinds } = QUANTITIES[name];
  if (kinds.length === 0) return symbol === undefined || keyOf(symbol) === '' ? PLAIN : findUnit(symbol, 'fraction');
  return symbol === undefined ? undefined : kinds.map((kind) => findUnit(symbol, kind, { atmosphere })).find(Boolean);
}

function columnOf(
  name: QuantityName,
  index: number,
  heading: Cell,
  symbols: readonly (string | undefined)[],
  options: UnitOptions,
): QuantityColumn {
  const found = symbols.map((symbol) => unitFor(name, symbol, options)).find(Boolean);
  const unit = () => {
    if (found) return found;
    const [kind = 'fraction'] = QUANTITIES[name].kinds;
    const symbol = symbols.find(Boolean);
    const fix = `--map ${check.show(`${name}=${String(heading).trim()}:UNIT`)}`;
    if (symbol === undefined)
      throw check.invalid(
        `The column ${check.show(heading)} has no unit. Add one to its heading, like "${name} [unit]", or give ${fix}.`,
      );
    try {
      return unitOf(symbol, kind);
    } catch (error) {
      throw check.invalid(`In the column ${check.show(heading)}, ${(error as Error).message} To say so, give ${fix}.`);
    }
  };
  return { index, unit, isSure: found !== undefined };
}

/** The columns that a mapping means: by heading, by heading without its unit, or as `#3` by number. */
function mappedColumns(
  name: QuantityName,
  target: string,
  header: readonly Cell[],
  units: readonly Cell[],
  options: UnitOptions,
): QuantityColumn[] {
  // A tag may hold colons, so the whole is tried as a heading first.
  const cut = target.lastIndexOf(':');
  const readings = [
    [target, undefined],
    ...(cut < 0 ? [] : [[target.slice(0, cut) || name, target.slice(cut + 1)]]),
  ] as [string, string?][];
  for (const [wanted, symbol] of readings) {
    const exact = (heading: Cell) => String(heading).trim() === wanted.trim();
    const loose = (heading: Cell) => keyOf(String(heading)) === keyOf(wanted);
    const withUnit = (heading: Cell) =>
      labelsOf(heading).some(
        (label) =>
          keyOf(label.name) === keyOf(wanted) &&
          (/[\])]\s*$/.test(String(heading)) || unitFor(name, label.unit, options)),
      );
    for (const matches of [exact, loose, withUnit, (_: Cell, index: number) => wanted === `#${index + 1}`]) {
      const indices = header.flatMap((heading, index) => (matches(heading, index) ? [index] : []));
      const symbolsAt = (index: number) =>
        symbol
          ? [symbol]
          : labelsOf(header[index], units[index]).flatMap(({ unit }, i) =>
              i === 0 || unitFor(name, unit, options) ? [unit] : [],
            );
      if (indices.length > 0)
        return indices.map((index) => columnOf(name, index, header[index], symbolsAt(index), options));
    }
  }
  return [];
}

/** The columns that each quantity might be in. */
export function quantityColumns(
  header: readonly Cell[],
  units: readonly Cell[],
  mapping: Mapping,
  options: UnitOptions,
): Map<QuantityName, QuantityColumn[]> {
  const columns = new Map(
    [...mapping].map(([name, target]) => [name, mappedColumns(name, target, header, units, options)]),
  );
  const taken = new Set([...columns.values()].flat().map(({ index }) => index));
  header.forEach((heading, index) => {
    const readings = labelsOf(heading, units[index]).flatMap(({ name, unit }, i) =>
      (BY_HEADING.get(keyOf(name)) ?? []).map((quantity) => ({
        quantity,
        column: columnOf(quantity, index, heading, [unit], options),
        isClear: i === 0 || /[\])]\s*$/.test(String(heading)),
      })),
    );
    // `P ratio` is not a pressure in a strange unit, but `P [ratio]` would be.
    const reading = readings.find(({ column }) => column.isSure) ?? readings.findLast(({ isClear }) => isClear);
    if (reading && !taken.has(index) && !mapping.has(reading.quantity))
      columns.set(reading.quantity, [...(columns.get(reading.quantity) ?? []), reading.column]);
  });
  return new Map([...columns].filter(([, found]) => found.length > 0));
}

/** The columns that hold the composition. One with a unit such as mol% must name a known fluid. */
export function amountColumns(
  header: readonly Cell[],
  units: readonly Cell[],
  taken: ReadonlySet<number>,
): AmountColumn[] {
  return header.flatMap((heading, index) => {
    const readings = labelsOf(heading, units[index]).flatMap(({ name, unit }) => {
      const amount = amountUnitOf(unit ?? '');
      return amount && !taken.has(index) && keyOf(name) !== '' && !/^(total|sum)$/.test(keyOf(name))
        ? [{ name, ...amount }]
        : [];
    });
    const reading =
      readings.find(({ name }) => matchFluids(name).length > 0) ?? readings.find(({ basis }) => basis !== undefined);
    return reading
      ? [{ index, fluid: findFluid(reading.name).id, basis: reading.basis, percent: reading.percent }]
      : [];
  });
}
