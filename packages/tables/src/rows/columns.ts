import { check } from '@realgas/core';
import { findUnit, type Unit, type UnitOptions, unitOf } from '@realgas/units';
import { prefixDoubt } from '@realgas/units/internal';
import { keyOf, type Label, labelsOf } from '../headings.js';
import type { Dialect } from './dialects.js';
import type { Column } from './header.js';
import { columnsMeant, type Mapping } from './mapping.js';
import { QUANTITIES, type QuantityName, quantitiesHeaded, STANDARD_FLOW } from './quantities.js';

export interface ColumnOptions extends UnitOptions {
  readonly mapping: Mapping;
}

/** A column that holds a quantity. */
export interface QuantityColumn {
  readonly column: Column;
  /** Whether it has a unit that fits. */
  readonly isSure: boolean;
  /** Whether it is its group that makes it this quantity. */
  readonly usesGroup: boolean;
  /** Its unit, and what is in doubt about that. It throws if it has none that fits. `inCells` is what they are written with. */
  unit(inCells: string | undefined): { unit: Unit; doubt?: string };
}

const PLAIN: Unit = { symbol: '-', kind: 'fraction', factor: 1, offset: 0 };
const SI: Readonly<Record<string, string>> = {
  pressure: 'Pa',
  temperature: 'K',
  density: 'kg/m3',
  velocity: 'm/s',
  massFlux: 'kg/m2/s',
  specificEnergy: 'J/kg',
  specificEntropy: 'J/kg/K',
};

export function unitFor(name: QuantityName, symbol: string | undefined, { atmosphere }: UnitOptions): Unit | undefined {
  const { kinds } = QUANTITIES[name];
  if (kinds.length === 0) return symbol === undefined || keyOf(symbol) === '' ? PLAIN : findUnit(symbol, 'fraction');
  return symbol === undefined ? undefined : kinds.map((kind) => findUnit(symbol, kind, { atmosphere })).find(Boolean);
}

function standardUnit(unit: Unit): Unit | undefined {
  return unit.kind === 'volumeFlow'
    ? findUnit(unit.symbol === 'acfm' ? 'scfm' : `S${unit.symbol}`, 'standardVolumeFlow')
    : unit;
}

/** What an export's habits say of a column whose unit the user has not given. */
function dialectDoubt(name: QuantityName, column: Column, dialect: Dialect, hasUnit: boolean): string | undefined {
  const heading = check.show(column.name.trim());
  const isRelative = QUANTITIES[name].kinds[0] === 'pressure' && !/abs/i.test(column.name);
  if (isRelative && dialect.datum) {
    const { name: datum, isUsuallyZero } = dialect.datum;
    const target = `${name}=${labelsOf(column.name).at(-1)?.name ?? ''}`;
    const advice = `Export the absolute pressure, or give --map "${target}:Pag" and --atmosphere for the ${datum}; if that is 0, --map "${target}:Pa".`;
    if (!isUsuallyZero) throw check.invalid(`${dialect.name} measures ${heading} from the ${datum}. ${advice}`);
    return `${dialect.name} measures ${heading} from the ${datum}, which is taken as 0.`;
  }
  return !hasUnit && dialect.si === 'usually'
    ? `The ${dialect.name} export has no units, and is taken as SI with absolute pressures.`
    : undefined;
}

function quantityColumn(
  name: QuantityName,
  column: Column,
  label: Label,
  dialect: Dialect | undefined,
  options: UnitOptions,
  usesGroup = false,
): QuantityColumn {
  const [kind = 'fraction'] = QUANTITIES[name].kinds;
  const implied = dialect?.si && SI[kind];
  const unitBy = (symbol: string | undefined) => {
    const unit = unitFor(name, symbol, options);
    return unit && STANDARD_FLOW.includes(keyOf(label.name)) ? standardUnit(unit) : unit;
  };
  return {
    column,
    usesGroup,
    isSure: unitBy(label.unit ?? implied) !== undefined,
    unit(inCells) {
      const symbol = label.unit ?? (kind === 'fraction' ? undefined : (inCells ?? implied));
      const unit = unitBy(symbol);
      if (unit)
        return {
          unit,
          doubt:
            (dialect && kind !== 'fraction'
              ? dialectDoubt(name, column, dialect, label.unit !== undefined)
              : undefined) ?? prefixDoubt(symbol ?? '', unit),
        };
      const heading = check.show(column.name);
      const fix = `--map ${check.show(`${name}=${column.name.trim()}:UNIT`)}`;
      if (symbol === undefined)
        throw check.invalid(
          `The column ${heading} has no unit. Add one to its heading, like "${name} [unit]", or give ${fix}.`,
        );
      if (name === 'flow')
        throw check.invalid(
          `In the column ${heading}, "${symbol}" is not a unit of flow, such as kg/s, m3/h, Sm3/h, Nm3/h, MMscfd or kmol/h. To say so, give ${fix}.`,
        );
      try {
        return { unit: unitOf(symbol, kind) };
      } catch (error) {
        throw check.invalid(`In the column ${heading}, ${(error as Error).message} To say so, give ${fix}.`);
      }
    },
  };
}

/** `Suction` over `Pressure [bar]`, or `Pressure [bar]` over `Suction`. */
function labelsUnderGroup({ group, name, unit }: Column): (Label & { isClear: boolean })[] {
  const place = group.replace(/\b(conditions?|side|flange|data|state)\b|:/gi, '');
  return labelsOf(place).flatMap((upper, i) =>
    labelsOf(name, unit).flatMap((lower, j) =>
      [upper.name + lower.name, lower.name + upper.name].map((joined) => ({
        name: joined,
        unit: lower.unit ?? upper.unit,
        isClear: i + j === 0,
      })),
    ),
  );
}

function readingOf(column: Column, usesGroups: boolean, dialect: Dialect | undefined, options: UnitOptions) {
  const isBracketed = /[\])]\s*$/.test(column.name);
  const own = labelsOf(column.name, column.unit).map((label, i) => ({ ...label, isClear: i === 0 || isBracketed }));
  // A group that says more than the place, as does "Inlet" over "P1", is left aside.
  const grouped =
    usesGroups && column.group !== '' && column.name.trim().length > 0
      ? labelsUnderGroup(column).filter(({ name }) => keyOf(name).length > 3)
      : [];
  for (const labels of [grouped, own]) {
    const readings = labels.flatMap((label) =>
      quantitiesHeaded(label.name)
        // In a flow field, u is a velocity.
        .filter((quantity) => !(dialect && quantity === 'u' && keyOf(label.name) === 'u'))
        .map((quantity) => ({
          quantity,
          isClear: label.isClear,
          found: quantityColumn(quantity, column, label, dialect, options, labels === grouped),
        })),
    );
    // `P ratio` is not a pressure in a strange unit, but `P [ratio]` would be.
    const reading = readings.find(({ found }) => found.isSure) ?? readings.findLast(({ isClear }) => isClear);
    if (reading) return reading;
  }
  return undefined;
}

/** The columns that each quantity might be in. */
export function quantityColumns(
  columns: readonly Column[],
  usesGroups: boolean,
  dialect: Dialect | undefined,
  options: ColumnOptions,
): Map<QuantityName, QuantityColumn[]> {
  const readings = columns.flatMap((column) => readingOf(column, usesGroups, dialect, options) ?? []);
  const found = new Map<QuantityName, QuantityColumn[]>();
  for (const [name, target] of options.mapping.quantities) {
    const fits = (symbol: string | undefined) => symbol !== undefined && unitFor(name, symbol, options) !== undefined;
    const usual = readings.flatMap(({ quantity, found: { column } }) => (quantity === name ? [column] : []));
    const { columns: meant, symbol } = columnsMeant(target, columns, fits, usual);
    const mapped = meant.map((column) => {
      const labels = labelsOf(column.name, column.unit);
      const label = labels.find(({ unit }) => fits(unit)) ?? labels[0];
      return quantityColumn(
        name,
        column,
        { name: label.name, unit: symbol ?? label.unit },
        symbol ? undefined : dialect,
        options,
      );
    });
    if (mapped.length > 0) found.set(name, mapped);
  }
  const taken = new Set([...found.values()].flat().map(({ column }) => column));
  for (const { quantity, found: one } of readings) {
    if (!taken.has(one.column) && !options.mapping.quantities.has(quantity))
      found.set(quantity, [...(found.get(quantity) ?? []), one]);
  }
  return found;
}
