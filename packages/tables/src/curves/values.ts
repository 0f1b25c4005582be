// From a file's cells to curves in SI.
import type { CurveName } from '@realgas/compressor/internal';
import { check, type Warning } from '@realgas/core';
import type { Unit } from '@realgas/units';
import { type Cell, isBlank, textOf } from '../cells.js';
import { type DecimalMark, decimalMarkFor, decimalMarkOf, partsOf, readNumber } from '../numbers.js';
import type { Problems, TableOptions } from '../table.js';
import { type CurveUnits, checkedUnit, type Role, unitGroupOf, unitIn } from './kinds.js';
import type { RawColumn, RawCurve } from './raw-curve.js';

/** How to read curves where their files do not say. */
export interface CurveOptions extends TableOptions {
  readonly units?: CurveUnits;
  /** rad/s, in the order of the curves that do not name their speed. */
  readonly speeds?: readonly number[];
  /** rad/s: what speeds in per cent are of. */
  readonly fullSpeed?: number;
  /** What gauge pressures are measured from, in Pa; 101325 by default. */
  readonly atmosphere?: number;
}

export interface Curve {
  readonly curve: CurveName;
  readonly angularSpeed: number;
  readonly mechanicalLoss: number | undefined;
  readonly flowUnit: Unit;
  readonly flows: readonly number[];
  readonly values: readonly number[];
}

/** A smaller number in a curve's name is no speed, as in `Dataset 2`. */
const LEAST_SPEED = 50;
const SPEED_IN_NAME =
  /(?<![\p{L}\d.,])(\d[\d.,'\s]*?(?:e[-+]?\d+)?)\s*(%|rpm|1\/min|r\/min|rad\/s)?\s*(?:[-–(][^\d]*|\p{L}*)$/iu;
/** No efficiency is this high as a fraction, and none this low in per cent. */
const LEAST_PERCENT = 2;

/** Reads the curves of one table. */
export class CurveReader {
  private readonly options: CurveOptions;
  private readonly raw: readonly RawCurve[];
  private readonly delimiter: string | undefined;
  private readonly problems: Problems;
  private readonly warnings: Warning[];
  private mark: DecimalMark | undefined;
  private unnamed = 0;

  constructor(
    raw: readonly RawCurve[],
    delimiter: string | undefined,
    options: CurveOptions,
    problems: Problems,
    warnings: Warning[],
  ) {
    this.raw = raw;
    this.delimiter = delimiter;
    this.options = options;
    this.problems = problems;
    this.warnings = warnings;
    this.mark = decimalMarkOf(raw.flatMap(({ flow, values }) => [...flow.cells, ...values.cells]));
  }

  read({ speed, loss, flow, values, lines }: RawCurve, curve: CurveName): Curve {
    const flowUnit = this.unitOf('flow', flow);
    return {
      curve,
      angularSpeed: this.speedOf(speed),
      mechanicalLoss: loss && this.numbersOf('mechanicalLoss', loss, lines, this.unitOf('mechanicalLoss', loss))[0],
      flowUnit,
      flows: this.numbersOf('flow', flow, lines, flowUnit),
      values: this.numbersOf(curve, values, lines, this.unitOf(curve, values)),
    };
  }

  private speedOf(name: string): number {
    const { speeds = [], fullSpeed, units } = this.options;
    const [, digits = '', symbol = units?.speed ?? 'rpm'] = SPEED_IN_NAME.exec(name) ?? [];
    // No machine turns at 9.300 rpm.
    const isGrouped = symbol !== '%' && /^\d{1,2}[.,]\d{3}$/.test(digits);
    const value = isGrouped ? Number(digits.replace(/[.,]/, '')) : readNumber(digits, decimalMarkOf([digits]) ?? '.');
    if (symbol === '%' && value > 0) {
      if (fullSpeed === undefined)
        throw check.invalid(`The speed ${check.show(name)} is in per cent. Give the full speed (--full-speed).`);
      return (fullSpeed * value) / 100;
    }
    if (value >= LEAST_SPEED) return value * checkedUnit('speed', symbol, {}).factor;
    const order = [...new Set(this.raw.map((raw, i) => (raw.curve ? raw.speed : i)))];
    const given = speeds[order.length === 1 || this.raw[0].curve ? Math.max(0, order.indexOf(name)) : this.unnamed++];
    if (given !== undefined) return given;
    throw check.invalid(
      `${name ? `The curve ${check.show(name)}` : 'A curve'} names no speed. Give the speeds in the order of the curves (--speeds).`,
    );
  }

  private unitOf(role: Role, column: RawColumn): Unit {
    const { units, atmosphere } = this.options;
    const group = unitGroupOf(role);
    const written = column.cells
      .map((cell) => partsOf(cell).unit)
      .find((symbol) => unitIn(role, symbol, { atmosphere }));
    const [own, given] = [column.unit ?? written, group && units?.[group]].map((symbol) =>
      symbol ? checkedUnit(role, symbol, { atmosphere }) : undefined,
    );
    if (own && given && own.symbol !== given.symbol)
      throw check.invalid(
        `${check.show(column.heading)} is in ${own.symbol}, but the unit of ${group} is given as ${given.symbol}.`,
      );
    const unit = own ?? given;
    if (unit) return unit;
    if (group !== undefined && group !== 'efficiency')
      throw check.invalid(
        `The unit of ${group} is not stated. Give it in a heading, or among the units (--curve-units).`,
      );
    const isPercent =
      group !== undefined && column.cells.every((cell) => !(readNumber(cell, this.mark ?? '.') < LEAST_PERCENT));
    if (isPercent)
      this.warnings.push({ code: 'assumed', message: 'The efficiencies are above 1, and are taken as per cent.' });
    return checkedUnit(role, isPercent ? '%' : '-', {});
  }

  private numbersOf(role: Role, { heading, cells }: RawColumn, lines: readonly number[], usual: Unit): number[] {
    const { decimal, atmosphere } = this.options;
    const parts = cells.map(partsOf);
    const mark = decimalMarkFor(
      heading,
      parts.map(({ number }) => number),
      () => this.mark,
      { delimiter: this.delimiter, decimal },
    );
    return parts.map(({ number, unit: symbol }, i) => {
      const unit = /[%\p{L}]/u.test(symbol) ? unitIn(role, symbol, { atmosphere }) : usual;
      const value = unit?.kind === usual.kind ? readNumber(number, mark) * unit.factor + unit.offset : Number.NaN;
      const fault = faultOf(role, cells[i], value);
      if (fault) this.problems.add(`Line ${lines[i]}: ${check.show(heading)} ${fault}.`);
      return value;
    });
  }
}

function faultOf(role: Role, cell: Cell, value: number): string | undefined {
  const shown = check.show(textOf(cell).trim().slice(0, 40));
  if (!Number.isFinite(value)) return isBlank(cell) ? 'is empty' : `holds ${shown}, not a number`;
  if (unitGroupOf(role) === 'efficiency' && value > 1) return `holds ${shown}, an efficiency above 1`;
  return value > 0 || (value === 0 && role === 'mechanicalLoss') ? undefined : `holds ${shown}, which is not above 0`;
}
