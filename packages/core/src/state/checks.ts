// What a gas is told from outside its own equation. Core knows no other model; the toolkit has the answers.
import type { Part } from '../equilibrium/flash/index.js';
import { RealGasError } from '../errors.js';
import type { Mixture } from '../model/mixture.js';
import type { Point } from '../model/point.js';
import type { SolidsHook } from '../model/solids.js';
import type { Warning } from '../warnings.js';
import type { Gas } from './gas.js';

/** What a gas's states are checked against. `gas()` gives them all. */
export interface GasChecks {
  /** Tells where solids form and where water condenses. Without it, the gas knows of no solid. */
  readonly solids?: SolidsHook;
  /** @internal */
  readonly doubts?: (gas: Gas) => ModelDoubts;
  /** @internal The gas that these amounts make when no model is named. */
  readonly defaultGas?: (mixture: Mixture) => Gas;
}

/** Asks the same of the gas under another model, and puts the answer in words. */
export type Question = (other: Gas) => { readonly inWords: string; readonly warnings: readonly Warning[] };

/** Where a gas's model is known to be poor. */
export interface ModelDoubts {
  /** Of its liquid at T in K and P in Pa. */
  ofLiquid(T: number, P: number): readonly Warning[];
  /** Of phases in equilibrium, lightest first. */
  ofPhases(phases: readonly Part[], question?: Question): readonly Warning[];
  /** Whether either of those has anything to say of a pure fluid, where this is its saturated vapor. */
  isPoorAtSaturation(vapor: Point): boolean;
  /** A sentence that names a model which has an answer, if one has. */
  otherAnswer(question: Question): string | undefined;
}

const DEPENDS_ON_MODEL = ['out-of-range', 'no-solution', 'two-phase', 'unsupported'];

/** A refusal, with the name of a model that would not give it. */
export function withOtherAnswer(error: unknown, gas: Gas, question: Question): unknown {
  if (!(error instanceof RealGasError && DEPENDS_ON_MODEL.includes(error.code))) return error;
  const answer = gas.checks?.doubts?.(gas).otherAnswer(question);
  return answer ? new RealGasError(error.code, `${error.message} ${answer}`) : error;
}
