// What the columns, files and sheets of a compressor's curves are called, and their units.
import type { CurveName } from '@realgas/compressor/internal';
import { check } from '@realgas/core';
import { findUnit, type Kind, type Unit, type UnitOptions } from '@realgas/units';
import { keyOf } from '../headings.js';
import { QUANTITIES } from '../rows/quantities.js';

/** The units of curves that do not state their own. */
export interface CurveUnits {
  /** By actual volume, mass or standard volume. */
  readonly flow?: string;
  readonly head?: string;
  /** `%` or `-`. */
  readonly efficiency?: string;
  readonly power?: string;
  readonly pressure?: string;
  readonly temperature?: string;
  /** rpm by default. */
  readonly speed?: string;
}

export const UNIT_KINDS: Readonly<Record<keyof CurveUnits, readonly Kind[]>> = {
  flow: ['volumeFlow', 'massFlow', 'standardVolumeFlow'],
  head: ['head'],
  efficiency: ['fraction'],
  power: ['power'],
  pressure: ['pressure'],
  temperature: ['temperature'],
  speed: ['angularSpeed'],
};

export type Role = CurveName | 'flow' | 'speed' | 'mechanicalLoss';

const kindsOf = (kinds: readonly string[], names: readonly string[]) =>
  kinds.flatMap((kind) => names.flatMap((name) => [kind + name, name + kind]));
const [POLYTROPIC, ISENTROPIC] = [
  ['', 'polytropic', 'poly', 'pol', 'p'],
  ['isentropic', 'adiabatic', 'isen', 'is', 'ad'],
];
const EFFICIENCY = ['efficiency', 'eff', 'eta', 'η'];

/** Each with its group of units, and the headings that mean it besides its own name. */
const ROLES: Readonly<Record<Role, readonly [unit: keyof CurveUnits | undefined, headings: readonly string[]]>> = {
  speed: ['speed', QUANTITIES.speed.headings],
  flow: ['flow', [...QUANTITIES.flow.headings, 'rate']],
  polytropicHead: ['head', kindsOf(POLYTROPIC, ['head', 'h'])],
  isentropicHead: ['head', kindsOf(ISENTROPIC, ['head', 'h'])],
  polytropicEfficiency: ['efficiency', kindsOf(POLYTROPIC, EFFICIENCY)],
  isentropicEfficiency: ['efficiency', kindsOf(ISENTROPIC, EFFICIENCY)],
  power: ['power', ['gaspower']],
  shaftPower: ['power', kindsOf(['shaft', 'brake', 'coupling'], ['power'])],
  dischargePressure: ['pressure', [...QUANTITIES.P2.headings, 'dischp']],
  pressureRatio: [undefined, ['pr', 'ratio', 'compressionratio']],
  dischargeTemperature: ['temperature', [...QUANTITIES.T2.headings, 'discht']],
  mechanicalLoss: ['power', QUANTITIES.mechanicalLoss.headings],
};

export const unitGroupOf = (role: Role) => ROLES[role][0];

export function roleOf(name: string): Role | undefined {
  const key = keyOf(name);
  return (Object.keys(ROLES) as Role[]).find((role) => keyOf(role) === key || ROLES[role][1].includes(key));
}

export const isCurve = (role: Role | undefined): role is CurveName =>
  role !== undefined && !['flow', 'speed', 'mechanicalLoss'].includes(role);

/** The curve that a file or a sheet is named for, as in `stage1-power_shaft.csv`. */
export function curveNamedIn(name: string): CurveName | undefined {
  const words = name.replace(/^.*[\\/]|\.\w+$/g, '').split(/[^\p{L}\d]+/u);
  const pairs = words.slice(1).map((word, i) => words[i] + word);
  return [...pairs, ...words]
    .filter((word) => word.length > 2)
    .map(roleOf)
    .find(isCurve);
}

export function unitIn(role: Role, symbol: string, options: UnitOptions): Unit | undefined {
  const group = unitGroupOf(role);
  const known = /^frac(tion)?$/i.test(symbol) ? '-' : /^percent(age)?$/i.test(symbol) ? '%' : symbol;
  const kinds =
    group === 'speed' ? (['angularSpeed', 'fraction'] as const) : group ? UNIT_KINDS[group] : (['fraction'] as const);
  return kinds.map((kind) => findUnit(known, kind, options)).find(Boolean);
}

export function checkedUnit(role: Role, symbol: string, options: UnitOptions): Unit {
  const unit = unitIn(role, symbol, options);
  if (unit) return unit;
  throw check.invalid(`${check.show(symbol)} is not a unit of ${unitGroupOf(role) ?? 'a ratio'}.`);
}
