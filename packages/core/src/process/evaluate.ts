import type { Accepted } from '../arguments.js';
import { RealGasError } from '../errors.js';
import type { Coordinates } from '../model/volume-solver.js';
import { WET_PATH, wetWarning } from '../phase/wet-path.js';
import { asOwnState } from '../state/adopt.js';
import { type Gas, stateSolver } from '../state/gas.js';
import type { PhaseOption, State, StateSpec } from '../state/state.js';
import type { StateSolver } from '../state/state-solver.js';
import { invalid, oneOf, record, show } from '../validate.js';
import { mergeWarnings, type Warning } from '../warnings.js';
import { approximateHead, type Ends, POLYTROPIC_METHODS, type PolytropicMethod } from './polytropic-head.js';
import { type PathEnd, PolytropicPath } from './polytropic-path.js';

/** Options of compression and expansion. */
export interface ProcessOptions extends PhaseOption {
  /** `path` by default. */
  readonly method?: PolytropicMethod;
}

/** An adiabatic compression or expansion. Work and heads are in J/kg, and positive in both. */
export interface Process {
  /** The work taken in by a compression, or given out by an expansion, in J/kg. */
  readonly work: number;
  /** The polytropic head, in J/kg: the integral of v dP, as `method` finds it. */
  readonly polytropicHead: number;
  /** The polytropic head over the work, as a fraction; for an expansion, the inverse. */
  readonly polytropicEfficiency: number;
  /** The change of enthalpy at constant entropy to the outlet pressure, in J/kg. */
  readonly isentropicHead: number;
  /** The isentropic head over the work, as a fraction; for an expansion, the inverse. */
  readonly isentropicEfficiency: number;
  /** Outlet over inlet pressure. */
  readonly pressureRatio: number;
  /** The state in which the gas enters. */
  readonly inlet: State;
  /** The state in which the gas leaves. */
  readonly outlet: State;
  /** At the outlet pressure and the inlet entropy. */
  readonly isentropicOutlet: State;
  /** How the polytropic head was found. */
  readonly method: PolytropicMethod;
  /** The id of the model that gave this result. */
  readonly model: string;
  /** Those of the states, and those of the process, such as a wet path or a falling entropy. */
  readonly warnings: readonly Warning[];
}

/** +1 for compression, -1 for expansion. */
export type Direction = 1 | -1;

export function checkedPolytropicMethod(options: ProcessOptions): PolytropicMethod {
  return oneOf('method', record('the options', options, ['method', 'phase']).method ?? 'path', POLYTROPIC_METHODS);
}

/**
 * Head and efficiency of a compression between two known states.
 * @throws `invalid-input` unless the pressure rises; `out-of-range`, `two-phase` or `no-solution` where the model has
 * no such state.
 * @example
 * evaluateCompression(gas('CO2'), { P: 75.85e5, T: 309.98 }, { P: 413.71e5, T: 459.98 }).polytropicEfficiency; // => 0.6434
 */
export function evaluateCompression<const Given = never>(
  gas: Gas,
  inlet: StateSpec,
  outlet: StateSpec,
  options?: Accepted<ProcessOptions, Given>,
): Process;
export function evaluateCompression(
  gas: Gas,
  inlet: StateSpec,
  outlet: StateSpec,
  options: ProcessOptions = {},
): Process {
  return evaluate(gas, inlet, outlet, options, 1);
}

/**
 * Head and efficiency of an expansion between two known states.
 * @throws `invalid-input` unless the pressure falls; `out-of-range`, `two-phase` or `no-solution` where the model has
 * no such state.
 * @example
 * evaluateExpansion(gas('N2'), { P: 20e5, T: 400 }, { P: 5e5, T: 290 }).isentropicEfficiency; // => 0.836
 */
export function evaluateExpansion<const Given = never>(
  gas: Gas,
  inlet: StateSpec,
  outlet: StateSpec,
  options?: Accepted<ProcessOptions, Given>,
): Process;
export function evaluateExpansion(
  gas: Gas,
  inlet: StateSpec,
  outlet: StateSpec,
  options: ProcessOptions = {},
): Process {
  return evaluate(gas, inlet, outlet, options, -1);
}

function evaluate(gas: Gas, from: StateSpec, to: StateSpec, options: ProcessOptions, direction: Direction): Process {
  const method = checkedPolytropicMethod(options);
  const solver = stateSolver(gas, options.phase);
  const inlet = asOwnState(solver, 'The inlet', from);
  const outlet = asOwnState(solver, 'The outlet', to);
  checkDirection(inlet, outlet.P, direction);
  // A measured outlet that should have frozen, and has not, is held against a fluid.
  const own = solver.onwardFrom(outlet) === solver ? solver : solver.onwardFrom(inlet);
  return createProcess(own, processEnds(own, inlet, outlet), method);
}

export function processEnds(solver: StateSolver, inlet: State, outlet: State): Ends {
  return { inlet, outlet, isentropicOutlet: solver.state('P', outlet.P, 's', inlet.s, alongIsobar(outlet, inlet.s)) };
}

/** Roughly the state at this one's pressure and the entropy s: a start for Newton's method. */
function alongIsobar(state: State, s: number): Coordinates {
  const { T, P, v, cp, gamma, a } = state;
  const dLnT = (s - state.s) / cp;
  if (state.phase === 'two-phase' || !(Math.abs(dLnT) < 0.2 && gamma > 1 && gamma < 2)) return state;
  const expansion = Math.sqrt((gamma - 1) * cp * T) / a;
  return { T: T * Math.exp(dLnT), P, v: v * Math.exp(expansion * dLnT) };
}

export function checkDirection(inlet: State, P: number, direction: Direction): void {
  if (direction * (P - inlet.P) > 0) return;
  const [kind, side, other] =
    direction > 0 ? ['A compression', 'above', 'expand'] : ['An expansion', 'below', 'compress'];
  const otherEvaluation = direction > 0 ? 'evaluateExpansion' : 'evaluateCompression';
  throw invalid(
    `${kind} needs an outlet pressure ${side} the inlet's ${show(inlet.P)} Pa, not ${show(P)} Pa. For the other direction use ${other} or ${otherEvaluation}.`,
  );
}

/** The integral of v dP by a method, with the path if the method traces one. */
export function headByMethod(
  solver: StateSolver,
  ends: Ends,
  method: PolytropicMethod,
): { head: number; wet?: boolean } {
  if (method !== 'path') return { head: approximateHead(solver, ends, method) };
  const { inlet, outlet } = ends;
  const estimate = approximateHead(solver, ends, 'schultz');
  const path = new PolytropicPath(solver, inlet, outlet.P).through(outlet, estimate);
  if (path) return path;
  throw new RealGasError(
    'no-solution',
    `No path of constant efficiency joins the inlet to T = ${show(outlet.T)} K, P = ${show(outlet.P)} Pa within the model. Collocation failed, and so did shooting from Schultz's head of ${show(estimate)} J/kg. Check the states, or use the sandberg-colby method.`,
  );
}

export function createProcess(solver: StateSolver, ends: Ends, method: PolytropicMethod, known?: PathEnd): Process {
  const { inlet, outlet, isentropicOutlet } = ends;
  const direction = Math.sign(outlet.P - inlet.P);
  const path = known ?? headByMethod(solver, ends, method);
  const work = direction * (outlet.h - inlet.h);
  const polytropicHead = direction * path.head;
  const isentropicHead = direction * (isentropicOutlet.h - inlet.h);
  const polytropicEfficiency = direction > 0 ? polytropicHead / work : work / polytropicHead;
  const isentropicEfficiency = direction > 0 ? isentropicHead / work : work / isentropicHead;
  if (!Number.isFinite(polytropicEfficiency + isentropicEfficiency)) {
    throw new RealGasError(
      'no-solution',
      'The inlet and outlet have the same enthalpy, so there is no efficiency. Check the temperatures.',
    );
  }

  const own = [...wetWarning('inlet', inlet), ...wetWarning('outlet', outlet)];
  if (
    own.length === 0 &&
    (path.wet ?? new PolytropicPath(solver, inlet, outlet.P).isWet(work / polytropicHead, outlet))
  )
    own.push(WET_PATH);
  own.push(...wetWarning('isentropic outlet', isentropicOutlet));
  if (inlet.s - outlet.s > 1e-8 * inlet.cv) {
    const message = `Entropy falls by ${show(inlet.s - outlet.s)} J/(kg K), which no adiabatic machine can do. Suspect the measurements, heat loss or the model.`;
    own.push({ code: 'entropy-falls', message });
  }
  return {
    work,
    polytropicHead,
    polytropicEfficiency,
    isentropicHead,
    isentropicEfficiency,
    pressureRatio: outlet.P / inlet.P,
    inlet,
    outlet,
    isentropicOutlet,
    method,
    model: inlet.model,
    warnings: mergeWarnings(inlet.warnings, outlet.warnings, isentropicOutlet.warnings, own),
  };
}
