import { RealGasError } from '../errors.js';
import type { Branch } from '../flow/isentrope.js';
import { type FlowOptions, methodOf } from '../flow/isentropic.js';
import { type Motion, staticState, totalState } from '../flow/total-static.js';
import { type Gas, solverOf } from '../state/gas.js';
import { type InputPair, type PropertyPair, pairOf } from '../state/input-pairs.js';
import type { State } from '../state/state.js';
import type { StateSolver } from '../state/state-solver.js';
import { exactlyOne, invalid, oneOf, record } from '../validate.js';
import { fill, type Rows } from './fill.js';
import { AT_A, AT_H, AT_WANTED_H } from './layout.js';
import { type Column, PHASE_CODES, STATUS_CODES, type StateArrays, type StatesOptions } from './state-arrays.js';
import { pairColumnsOf, stateFrom } from './states.js';

/** How fast the gas moves in each row: velocities in m/s, or Mach numbers. */
export type Motions = { readonly velocity: Column } | { readonly mach: Column };

/** What fixes the static state of each row, as for a single one. */
export type StaticConditions =
  Motions | { readonly P: Column } | { readonly massFlux: Column; readonly branch?: Branch };

/** Options of {@link totalStates} and {@link staticStates}. */
export interface FlowStatesOptions extends FlowOptions, StatesOptions {}

type GivenStates = PropertyPair<Column> | StateArrays;

const AT_P_AND_T: InputPair = ['P', 'T'];

/** The state of a row. In a result of `states`, a failed row stays failed, and P and T do not fix a wet one. */
function originOf(gas: Gas, solver: StateSolver, given: GivenStates, pair: InputPair, [first, second]: Float64Array[]) {
  const { status, phase, h, model } = given as Partial<StateArrays>;
  if (status && model !== gas.model) throw invalid(`The states are of the ${model} model. Give only their P and T.`);
  const { point, factory } = solver;
  return (row: number): State => {
    const code = STATUS_CODES[status?.[row] ?? 0];
    if (code !== 'ok') throw new RealGasError(code, 'The row has no state.');
    if (h && status && PHASE_CODES[phase?.[row] ?? 0] === 'two-phase')
      return stateFrom(solver, ['P', 'h'], first[row], h[row]);
    point.P = first[row];
    point.T = second[row];
    const isOrdinary = pair === AT_P_AND_T && solver.solveQuietly();
    return isOrdinary ? factory.quietState(point) : stateFrom(solver, pair, first[row], second[row]);
  };
}

/** Leaves an ordinary state in the solver's point, and returns any other. */
function unlessOrdinary({ point, factory }: StateSolver, state: State): State | undefined {
  if (state.split || state.warnings.length > factory.standing.length) return state;
  point.T = state.T;
  point.P = state.P;
  point.v = state.v;
  point.h = state.h;
  point.s = state.s;
  point.cp = state.cp;
  point.cv = state.cv;
  point.a = state.a;
  point.R = (state.P * state.v) / (state.Z * state.T);
  return undefined;
}

/** `sign` is +1 toward the total state. */
function convertAll(gas: Gas, given: GivenStates, condition: object, options: FlowStatesOptions, sign: 1 | -1) {
  const { reuse, ...own } = record('the options', options, ['method', 'phase', 'reuse']) as FlowStatesOptions;
  const solver = solverOf(gas, own.phase);
  const names = sign > 0 ? ['velocity', 'mach'] : ['velocity', 'mach', 'P', 'massFlux'];
  const { branch, ...fields } = record('the condition', condition, sign > 0 ? names : [...names, 'branch']);
  const name = exactlyOne('The condition', fields, names);
  if (branch !== undefined && oneOf('branch', branch, ['subsonic', 'supersonic']) && name !== 'massFlux')
    throw invalid('branch goes with massFlux only.');
  const isResult = 'status' in record('The states', given);
  if (!isResult && 'phase' in given) throw invalid('Give phase among the options.');
  const found = isResult ? AT_P_AND_T : pairOf(given);
  const pair = found.join() === 'P,T' ? AT_P_AND_T : found;
  const [first, second, values] = pairColumnsOf(pair, given, { [`the ${name}`]: fields[name] });
  const originAt = originOf(gas, solver, given, pair, [first, second]);
  const wet = isResult ? (given as StateArrays).phase : undefined;

  const byKernel: Rows['byKernel'] = (kernel, from, end) => {
    const { numbers } = kernel;
    kernel.solve(first, second, from, end);
    for (let row = 0; row < end - from; row++) {
      const velocity = values[from + row] * (name === 'mach' ? numbers[AT_A + row] : 1);
      const isTried = velocity >= 0 && !(wet && PHASE_CODES[wet[from + row]] === 'two-phase');
      numbers[AT_WANTED_H + row] = isTried ? numbers[AT_H + row] + 0.5 * sign * velocity * velocity : Number.NaN;
    }
    kernel.moveAlongIsentropes(first, second, from, end);
  };
  const fixesEnthalpy = name === 'velocity' || (name === 'mach' && sign > 0);
  const convert = sign > 0 ? totalState : staticState;
  const passed = Object.keys(own).length > 0 ? own : undefined;
  const conditionAt = (value: number) =>
    (name === 'velocity' ? { velocity: value } : { [name]: value, ...(branch !== undefined && { branch }) }) as Motion;
  const rows: Rows = {
    length: values.length,
    byKernel: methodOf(own) === 'newton' && fixesEnthalpy && pair === AT_P_AND_T ? byKernel : undefined,
    solve: (row) => unlessOrdinary(solver, convert(gas, originAt(row), conditionAt(values[row]), passed)),
  };
  return fill(gas, solver, rows, reuse);
}

/**
 * {@link totalState} over arrays. The static states are any input pair of arrays or numbers, or a result of
 * {@link states} for this gas. A row that fails is marked by NaN and its status, and the rest carry on.
 * @throws `invalid-input` for an unknown pair, motion or option, or arrays of different lengths.
 * @example
 * totalStates(gas('CO2'), { P: 90e5, T: 340 }, { velocity: [0, 100] }).P[1] / 1e5; // => 101.24
 */
export function totalStates(
  gas: Gas,
  statics: PropertyPair<Column> | StateArrays,
  motion: Motions,
  options: FlowStatesOptions = {},
): StateArrays {
  return convertAll(gas, statics, motion, options, 1);
}

/**
 * {@link staticState} over arrays, as {@link totalStates} is for the other way.
 * @throws What {@link totalStates} throws.
 * @example
 * staticStates(gas('CO2'), { P: 230e5, T: 410 }, { mach: [0.5, 1] }).P[0] / 1e5; // => 185.7
 */
export function staticStates(
  gas: Gas,
  totals: PropertyPair<Column> | StateArrays,
  condition: StaticConditions,
  options: FlowStatesOptions = {},
): StateArrays {
  return convertAll(gas, totals, condition, options, -1);
}
