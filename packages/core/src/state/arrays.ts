import type { PhaseRule } from '../equilibrium/phase-rule.js';
import { attempt, type ErrorCode, RealGasError } from '../errors.js';
import { frozen } from '../frozen.js';
import { invalid, record } from '../validate.js';
import { mergeWarnings, type Warning } from '../warnings.js';
import { type Gas, solverOf } from './gas.js';
import { type InputPair, type PropertyPair, pairOf } from './input-pairs.js';
import {
  BLOCK,
  FIELDS,
  keep,
  type Phase,
  type PhaseOption,
  PROPERTY_NAMES,
  type State,
  type StateProperty,
  writeColumns,
} from './state.js';
import type { StateSolver } from './state-solver.js';
import { propertyOf } from './target.js';

/** The meaning of the numbers in `StateArrays.status`. */
export const STATUS_CODES: readonly ('ok' | ErrorCode)[] = /* @__PURE__ */ frozen([
  'ok',
  'invalid-input',
  'unknown-fluid',
  'unknown-model',
  'unsupported',
  'out-of-range',
  'two-phase',
  'no-solution',
]);

/** The meaning of the numbers in `StateArrays.phase`. */
export const PHASE_CODES: readonly (Phase | 'failed')[] = /* @__PURE__ */ frozen([
  'gas',
  'liquid',
  'supercritical',
  'two-phase',
  'failed',
]);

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

const BYTE_COLUMNS = ['phase', 'status', 'warned'];

/** A call takes the buffer while it runs, since a plugin may itself call `states`. */
let spareBuffer: Float64Array | undefined;

/**
 * States over arrays; a single number stands for a constant array. A row that fails is marked by NaN and its status,
 * and the rest carry on.
 * @throws `invalid-input` for an unknown pair, or arrays of different lengths. A bad row throws nothing.
 * @example
 * states(gas('CO2'), { P: [10e5, 20e5], T: 320 }).rho[1]; // => 36.06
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
  const { reuse } = record('the options', options, ['reuse']);
  const out = {
    ...(reuse === undefined ? allocate(length) : reusable(reuse, length)),
    warnings: gas.warnings,
    model: gas.model,
  };
  out.status.fill(0);
  out.warned.fill(0);
  const fill = pair.join() === 'P,T' ? fillFromPT : fillFromPair;
  const solved = spareBuffer ?? new Float64Array(BLOCK * FIELDS);
  spareBuffer = undefined;
  for (let from = 0; from < length; from += BLOCK) {
    const end = Math.min(length, from + BLOCK);
    const others: [row: number, state: State | RealGasError][] = [];
    for (
      let i = fill(solver, solved, first, second, from, end, pair);
      i < end;
      i = fill(solver, solved, first, second, i + 1, end, pair)
    ) {
      const [a, b] = [first[i], second[i]];
      others.push([i, attempt(() => solver.stateOf(solver.solve(solver.target.setInput(pair, a, b))))]);
    }
    writeColumns(out, solved, from, end);
    writePhases(out, from, end, solver.rule);
    for (const [i, state] of others) {
      writeState(out, i, state);
      if (state instanceof RealGasError || state.warnings.length === gas.warnings.length) continue;
      out.warned[i] = 1;
      out.warnings = mergeWarnings(out.warnings, state.warnings);
    }
  }
  spareBuffer = solved;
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
  return Object.fromEntries([
    ...[...PROPERTY_NAMES, 'quality'].map((name) => [name, new Float64Array(length)]),
    ...BYTE_COLUMNS.map((name) => [name, new Uint8Array(length)]),
  ]);
}

function reusable(given: unknown, length: number): StateArrays {
  const fields = record('reuse', given);
  for (const name of [...PROPERTY_NAMES, 'quality', ...BYTE_COLUMNS]) {
    const column = fields[name] as Float64Array;
    if (!ArrayBuffer.isView(column)) throw invalid(`reuse must be an earlier result; it has no array ${name}.`);
    if (column.length !== length) throw invalid(`reuse has ${column.length} rows; the input has ${length}.`);
  }
  return given as StateArrays;
}

/** Fills ordinary rows without allocating, and returns the first row that needs more care. */
function fillFromPT(
  solver: StateSolver,
  solved: Float64Array,
  P: Float64Array,
  T: Float64Array,
  from: number,
  end: number,
): number {
  const { point } = solver;
  for (let i = from; i < end; i++) {
    point.P = P[i];
    point.T = T[i];
    if (!solver.solveQuietly()) return i;
    keep(solved, point, i);
  }
  return end;
}

function fillFromPair(
  solver: StateSolver,
  solved: Float64Array,
  first: Float64Array,
  second: Float64Array,
  from: number,
  end: number,
  pair: InputPair,
): number {
  const target = solver.target.set(propertyOf(pair[0]), 0, propertyOf(pair[1]), 0);
  for (let i = from; i < end; i++) {
    target.firstValue = target.first === 'v' ? 1 / first[i] : first[i];
    target.secondValue = target.second === 'v' ? 1 / second[i] : second[i];
    if (!solver.solveQuietlyFor(target)) return i;
    keep(solved, solver.point, i);
  }
  return end;
}

function writePhases({ T, P, v, phase, quality }: StateArrays, from: number, end: number, rule: PhaseRule): void {
  for (let i = from; i < end; i++) {
    const code = rule.phaseCode(T[i], P[i], v[i]);
    phase[i] = code;
    quality[i] = 1 - (code & 1);
  }
}

function writeState(out: StateArrays, i: number, state: State | RealGasError): void {
  const failed = state instanceof RealGasError;
  for (const name of PROPERTY_NAMES) out[name][i] = failed ? Number.NaN : state[name];
  out.quality[i] = failed ? Number.NaN : (state.quality ?? (state.phase === 'liquid' ? 0 : 1));
  out.phase[i] = PHASE_CODES.indexOf(failed ? 'failed' : state.phase);
  out.status[i] = failed ? STATUS_CODES.indexOf(state.code) : 0;
}
