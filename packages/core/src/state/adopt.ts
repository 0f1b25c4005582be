import { RealGasError } from '../errors.js';
import { frozen } from '../frozen.js';
import { invalid, positive, record, show } from '../validate.js';
import { mergeWarnings, type Warning } from '../warnings.js';
import { findInputPair, INPUT_NAMES } from './input-pairs.js';
import type { State, StateSpec } from './state.js';
import type { StateSolver } from './state-solver.js';
import { Target } from './target.js';

const FOREIGN: Warning = /* @__PURE__ */ frozen({
  code: 'foreign-state',
  message: 'A state came from another gas or model; it was evaluated anew at its P and T.',
});

/** Far above what solving leaves in a and cv, even at the critical point, and far below what tells two gases apart. */
const SAME_DERIVATIVES = 1e-5;

/** Whether the state is a single-phase state of this gas. If so, the scratch point is left evaluated there. */
export function loadOwnState({ point, eos }: StateSolver, given: StateSpec): given is State {
  const { T, v, P, h, s, a, cv, split } = (given ?? {}) as State;
  if (!(T > 0 && v > 0)) return false;
  point.T = T;
  point.v = v;
  eos.evaluate(point);
  return (
    Math.abs(point.P - P) * v + Math.abs(point.h - h) + Math.abs(point.s - s) * T < 1e-8 * point.a * point.a &&
    Math.abs(point.a - a) * cv + Math.abs(point.cv - cv) * a < SAME_DERIVATIVES * a * cv &&
    split === undefined
  );
}

/** The state as one of this gas. A pair of properties is solved for, and a state of another gas is evaluated at its P and T. */
export function asOwnState(solver: StateSolver, name: string, given: StateSpec): State {
  if (loadOwnState(solver, given) && Array.isArray(given.warnings)) return given;
  const fields = record(name, given);
  const { split, solidFraction, s, v } = given as State;
  if ((split ?? solidFraction) !== undefined) {
    const own = split ? solver : solver.onwardFrom(given as State);
    const state = own.toState(own.solve(new Target().setInput(['P', 'h'], fields.P, fields.h), given as State));
    if (Math.abs(state.s - s) < 1e-7 * state.cv && Math.abs(state.v / v - 1) < 1e-6) return given as State;
    throw invalid(`${name} is a two-phase state of another gas or model. Make it with this gas.`);
  }
  if (v === undefined && (fields.P === undefined || fields.T === undefined)) return stateFromPair(solver, name, fields);
  const state = stateAt(solver, positive('P', fields.P), positive('T', fields.T));
  return v === undefined ? heldAgainstOthers(name, state, fields) : withWarnings(state, [FOREIGN]);
}

/** P and T fix the state, and may come in an object with any other keys. Those that describe a state must not contradict it. */
function heldAgainstOthers(name: string, state: State, fields: Readonly<Record<string, unknown>>): State {
  const { phase, quality, h, s, rho, u } = fields;
  if ((phase ?? quality ?? h ?? s ?? rho ?? u) === undefined) return state;
  const wanted = phase ?? (quality === 1 ? 'gas' : quality === 0 ? 'liquid' : undefined);
  if ((wanted === 'gas' || wanted === 'liquid') && state.phase !== wanted && state.phase !== 'supercritical')
    throw invalid(
      `${name} is ${state.phase} at its P and T, not ${wanted}. Give a quality with only one of the two, or \`phase\` among the options.`,
    );
  const unused = INPUT_NAMES.filter((key) => fields[key] !== undefined && fields[key] !== state[key]);
  const message = `${name} is taken at its P and T, without its ${unused.join(' and ')}.`;
  return unused.length > 0 ? withWarnings(state, [{ code: 'left-out', message }]) : state;
}

/** For what cannot be done with a solid in the stream. */
export function withoutSolid(state: State): State {
  if (state.solidFraction === undefined) return state;
  throw new RealGasError(
    'two-phase',
    `The state holds a solid, ${show(state.solidFraction)} of its mass; this is for fluids only.`,
  );
}

function stateFromPair(solver: StateSolver, name: string, fields: Readonly<Record<string, unknown>>): State {
  const pair = findInputPair(fields, name);
  if (fields.phase !== undefined) throw invalid(`${name} cannot impose a phase. Give \`phase\` among the options.`);
  return solver.toState(solver.solve(new Target().setInput(pair, fields[pair[0]], fields[pair[1]])));
}

function stateAt(solver: StateSolver, P: number, T: number): State {
  solver.point.P = P;
  solver.point.T = T;
  return solver.solveOrdinary() ? solver.factory.ordinaryState(solver.point) : solver.state('P', P, 'T', T);
}

export function withWarnings(state: State, ...lists: (readonly Warning[])[]): State {
  const warnings = mergeWarnings(state.warnings, ...lists);
  return warnings.length === state.warnings.length ? state : { ...state, warnings };
}
