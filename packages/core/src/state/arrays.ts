import { attempt, type ErrorCode, RealGasError } from '../errors.js';
import type { Point } from '../model/point.js';
import { invalid } from '../validate.js';
import { mergeWarnings, type Warning } from '../warnings.js';
import { type Gas, solverOf } from './gas.js';
import type { Phase, PhaseOption, PropertyPair, State } from './state.js';
import type { StateSolver } from './state-solver.js';
import { type InputPair, pairOf, propertyOf } from './target.js';

/** The meaning of the numbers in `StateArrays.status`. */
export const STATUS_CODES: readonly ('ok' | ErrorCode)[] = [
  'ok',
  'invalid-input',
  'unknown-fluid',
  'unknown-model',
  'unsupported',
  'out-of-range',
  'two-phase',
  'no-solution',
];

/** The meaning of the numbers in `StateArrays.phase`. */
export const PHASE_CODES: readonly (Phase | 'failed')[] = ['gas', 'liquid', 'supercritical', 'two-phase', 'failed'];

/** The numeric properties of a state. */
export type StateProperty = 'T' | 'P' | 'rho' | 'v' | 'Z' | 'h' | 's' | 'u' | 'cp' | 'cv' | 'gamma' | 'kappa' | 'a';

/** Many states, one array a property. A row that failed is NaN in all of them. */
export interface StateArrays extends Readonly<Record<StateProperty, Float64Array>> {
  /** Vapor mass fraction: 0 for a liquid, 1 for a gas or a supercritical fluid. */
  readonly quality: Float64Array;
  /** Indices into {@link PHASE_CODES}. */
  readonly phase: Uint8Array;
  /** Indices into {@link STATUS_CODES}: 0 for a good row. */
  readonly status: Uint8Array;
  /** 1 where the row has a warning of its own. */
  readonly warned: Uint8Array;
  /** The first warning of each kind. */
  readonly warnings: readonly Warning[];
  readonly model: string;
}

/** Options of {@link states}. */
export interface StatesOptions {
  /** An earlier result of the same length, whose arrays are overwritten in place of new ones. */
  readonly reuse?: StateArrays;
}

const PROPERTIES: readonly StateProperty[] = [
  'T',
  'P',
  'rho',
  'v',
  'Z',
  'h',
  's',
  'u',
  'cp',
  'cv',
  'gamma',
  'kappa',
  'a',
];
const BLOCK = 4096;

/**
 * States over arrays; a single number stands for a constant array. A row that fails is marked by NaN and its
 * status, and the rest carry on.
 */
export function states(
  gas: Gas,
  input: PropertyPair<ArrayLike<number> | number> & PhaseOption,
  options: StatesOptions = {},
): StateArrays {
  const pair = pairOf(input);
  const solver = solverOf(gas, input.phase);
  const [first, second] = columnsOf(pair, input);
  const { length } = first;
  if (options.reuse && options.reuse.T.length !== length)
    throw invalid(`reuse has ${options.reuse.T.length} rows; the input has ${length}.`);
  const out = { ...(options.reuse ?? allocate(length)), warnings: gas.warnings, model: gas.model };
  out.status.fill(0);
  out.warned.fill(0);
  const fill = pair.join() === 'P,T' ? fillFromPT : fillFromPair;
  for (let i = 0; i < length; ) {
    // Short runs let V8 optimise the loop as an ordinary function.
    const end = Math.min(length, i + BLOCK);
    i = fill(solver, first, second, out, i, end, pair);
    if (i === end) continue;
    const [a, b] = [first[i], second[i]];
    const state = attempt(() => solver.stateOf(solver.solve(solver.target.setInput(pair, a, b))));
    writeState(out, i, state);
    if (!(state instanceof RealGasError) && state.warnings.length > gas.warnings.length) {
      out.warned[i] = 1;
      out.warnings = mergeWarnings(out.warnings, state.warnings);
    }
    i++;
  }
  return out;
}

function columnsOf(pair: InputPair, input: object): Float64Array[] {
  const given = pair.map((name) => {
    const value = (input as Record<string, unknown>)[name];
    if (typeof value === 'number' || value instanceof Float64Array) return value;
    if (!Array.isArray(value) && !ArrayBuffer.isView(value))
      throw invalid(`${name} must be an array of numbers, or one number.`);
    return Float64Array.from(value as unknown[], (item) => (typeof item === 'number' ? item : Number.NaN));
  });
  const lengths = given.flatMap((value) => (typeof value === 'number' ? [] : [value.length]));
  if (lengths.length === 2 && lengths[0] !== lengths[1]) {
    throw invalid(`${pair[0]} has ${lengths[0]} values and ${pair[1]} has ${lengths[1]}; they must be equally long.`);
  }
  return given.map((value) => (typeof value === 'number' ? new Float64Array(lengths[0] ?? 1).fill(value) : value));
}

function allocate(length: number): Omit<StateArrays, 'warnings' | 'model'> {
  const doubles = [...PROPERTIES, 'quality'].map((name) => [name, new Float64Array(length)]);
  return Object.fromEntries([
    ...doubles,
    ...['phase', 'status', 'warned'].map((name) => [name, new Uint8Array(length)]),
  ]);
}

/** Fills ordinary rows without allocating, and returns the first row that needs more care. */
function fillFromPT(
  solver: StateSolver,
  P: Float64Array,
  T: Float64Array,
  out: StateArrays,
  from: number,
  end: number,
): number {
  const { point } = solver;
  for (let i = from; i < end; i++) {
    point.P = P[i];
    point.T = T[i];
    if (!solver.solveQuietly()) return i;
    writePoint(out, i, point, solver);
  }
  return end;
}

function fillFromPair(
  solver: StateSolver,
  first: Float64Array,
  second: Float64Array,
  out: StateArrays,
  from: number,
  end: number,
  pair: InputPair,
): number {
  const target = solver.target.set(propertyOf(pair[0]), 0, propertyOf(pair[1]), 0);
  for (let i = from; i < end; i++) {
    target.firstValue = target.first === 'v' ? 1 / first[i] : first[i];
    target.secondValue = target.second === 'v' ? 1 / second[i] : second[i];
    if (!solver.solveQuietlyFor(target)) return i;
    writePoint(out, i, solver.point, solver);
  }
  return end;
}

function writePoint(out: StateArrays, i: number, point: Point, { factory }: StateSolver): void {
  const { T, P, v, h, cp, cv, a } = point;
  const Pv = P * v;
  const phase = factory.phaseOf(point);
  out.T[i] = T;
  out.P[i] = P;
  out.rho[i] = 1 / v;
  out.v[i] = v;
  out.Z[i] = Pv / (point.R * T);
  out.h[i] = h;
  out.s[i] = point.s;
  out.u[i] = h - Pv;
  out.cp[i] = cp;
  out.cv[i] = cv;
  out.gamma[i] = cp / cv;
  out.kappa[i] = (a * a) / Pv;
  out.a[i] = a;
  out.quality[i] = phase === 'liquid' ? 0 : 1;
  out.phase[i] = phase === 'gas' ? 0 : phase === 'liquid' ? 1 : 2;
}

function writeState(out: StateArrays, i: number, state: State | RealGasError): void {
  const failed = state instanceof RealGasError;
  for (const name of PROPERTIES) out[name][i] = failed ? Number.NaN : state[name];
  out.quality[i] = failed ? Number.NaN : (state.quality ?? (state.phase === 'liquid' ? 0 : 1));
  out.phase[i] = PHASE_CODES.indexOf(failed ? 'failed' : state.phase);
  out.status[i] = failed ? STATUS_CODES.indexOf(state.code) : 0;
}
