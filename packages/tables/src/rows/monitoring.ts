// A compressor's log against its maps.
import type { CompressorMap } from '@realgas/compressor';
import { expectationOf } from '@realgas/compressor/internal';
import { attempt, check, type Gas, type Process, RealGasError, type Warning } from '@realgas/core';
import type { Field, ResultCell, Values } from './jobs.js';

/** How much the readings may vary over a row and those before it, for the row to be steady. */
export interface SteadyLimits {
  /** 3 by default. */
  readonly rows?: number;
  /** Highest less lowest, in K; 1 by default. */
  readonly temperature?: number;
  /** Highest less lowest, over the mean; 0.02 by default. */
  readonly pressure?: number;
  /** Likewise; 0.005 by default. */
  readonly speed?: number;
}

const DEFAULT_LIMITS = { rows: 3, temperature: 1, pressure: 0.02, speed: 0.005 };
/** Each block of rows is sent with this many of those before it, at most. */
const LONGEST_WINDOW = 1000;

export function steadyLimitsOf(given: SteadyLimits = {}): Required<SteadyLimits> {
  const fields = check.record('steady', given, Object.keys(DEFAULT_LIMITS));
  const limits = { ...DEFAULT_LIMITS };
  for (const key of Object.keys(limits) as (keyof SteadyLimits)[])
    limits[key] = check.positive(`steady.${key}`, fields[key] ?? limits[key]);
  if (Number.isInteger(limits.rows) && limits.rows >= 2 && limits.rows <= LONGEST_WINDOW) return limits;
  throw check.invalid(`steady.rows must be a whole number from 2 to ${LONGEST_WINDOW}, not ${limits.rows}.`);
}

/** The window has the row itself last, and undefined for a row that could not be read. */
export function isSteady(window: readonly (Values | undefined)[], limits: Required<SteadyLimits>): boolean {
  const isWithin = (name: keyof Values, limit: number, isRelative: boolean) => {
    const values = window.map((row) => row?.[name] ?? Number.NaN);
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return Math.max(...values) - Math.min(...values) <= limit * (isRelative ? mean : 1) * (1 + 1e-9);
  };
  return (
    window.length === limits.rows &&
    isWithin('speed', limits.speed, true) &&
    (['P1', 'P2'] as const).every((name) => isWithin(name, limits.pressure, true)) &&
    (['T1', 'T2'] as const).every((name) => isWithin(name, limits.temperature, false))
  );
}

/** Deviations are measured less expected: in K for T2, as a difference for the efficiency, and otherwise relative. */
export const MONITORING_FIELDS: readonly Field[] = [
  ['expected.polytropicHead', 'head'],
  ['expected.polytropicEfficiency'],
  ['expected.power', 'power'],
  ['expected.P2', 'pressure'],
  ['expected.T2', 'temperature'],
  ['deviation.polytropicHead'],
  ['deviation.polytropicEfficiency'],
  ['deviation.power'],
  ['deviation.P2'],
  ['deviation.T2', 'temperatureDifference'],
  ['surgeMargin'],
  ['chokeMargin'],
  ['map', 'text'],
];

const COMPARED = 10;

/** The cells under `MONITORING_FIELDS`. Off the map there are only the margins. */
export function againstMaps(
  maps: readonly CompressorMap[],
  gas: Gas,
  measured: Process,
  massFlow: number,
  speed: number,
): { cells: ResultCell[]; warnings: readonly Warning[] } {
  const { inlet, outlet, polytropicHead, polytropicEfficiency, work } = measured;
  const found = attempt(() => expectationOf(maps, { gas, inlet }, speed, massFlow * inlet.v));
  if (found instanceof RealGasError)
    return { cells: [], warnings: [{ code: 'left-out', message: `There are no expected values. ${found.message}` }] };
  const { process: expected, surgeMargin, chokeMargin, map, warnings } = found;
  const compared = expected
    ? [
        expected.polytropicHead,
        expected.polytropicEfficiency,
        massFlow * expected.work,
        expected.outlet.P,
        expected.outlet.T,
        polytropicHead / expected.polytropicHead - 1,
        polytropicEfficiency - expected.polytropicEfficiency,
        work / expected.work - 1,
        outlet.P / expected.outlet.P - 1,
        outlet.T - expected.outlet.T,
      ]
    : new Array(COMPARED).fill(undefined);
  return { cells: [...compared, surgeMargin, chokeMargin, map.name ?? `map ${maps.indexOf(map) + 1}`], warnings };
}
