import type { FugacityModel, Root } from '../model/equation-of-state.js';
import type { RealFluid } from '../model/fluid.js';
import { solveSymmetric } from '../numerics/linear.js';
import { Trial } from './trial-phase.js';
import { lnReducedVaporPressure } from './vapor-pressure.js';

/** A stationary point of the tangent-plane distance. Where the distance is negative, this phase would form. */
export interface Incipient {
  readonly phase: Trial;
  readonly distance: number;
}

/** Distances above this are rounding. */
export const UNSTABLE = -2e-11;
const SUBSTITUTIONS_BEFORE_NEWTON = 10;
const MAX_STEPS = 80;

/** Small, strongly associating molecules such as water, which tend to form a liquid of their own. */
export function isPolar(fluid: RealFluid): boolean {
  return fluid.zc < 0.25 && fluid.molarMass < 0.07;
}

/** The tangent-plane stability test of Michelsen, Fluid Phase Equilib. 9 (1982) 1. */
export class StabilityTest {
  private readonly model: FugacityModel;
  private readonly fluids: readonly RealFluid[];

  constructor(model: FugacityModel, fluids: readonly RealFluid[]) {
    this.model = model;
    this.fluids = fluids;
  }

  /** The lowest stationary point other than `phases`, which are in equilibrium, lightest first. */
  lowest(phases: readonly Trial[]): Incipient | undefined {
    const [first] = phases;
    const plane = Array.from(first.x, (x, i) => Math.log(x) + first.lnPhi[i]);
    let lowest: Incipient | undefined;
    for (const [amounts, root] of this.startingPoints(phases)) {
      const found = new Descent(new Trial(this.model, first, root), plane, phases).from(amounts);
      if (found && !(lowest && lowest.distance <= found.distance)) lowest = found;
    }
    return lowest;
  }

  private startingPoints(phases: readonly Trial[]): [amounts: number[], root: Root][] {
    const { fluids } = this;
    const { T, P, x, reducedDensity } = phases[0];
    const K = fluids.map((fluid) => (fluid.Pc / P) * Math.exp(lnReducedVaporPressure(fluid, T)));
    const nearlyPure = (chosen: number) => fluids.map((_, i) => (i === chosen ? 1 : 1e-6 * x[i]));
    const starts: [number[], Root][] = [
      [fluids.map((fluid, i) => (isPolar(fluid) ? 1e-6 : 1) * (x[i] / K[i])), 'liquid'],
    ];
    // Below its triple point a component such as CO2 dissolves poorly in the others.
    const frozen = fluids.map((fluid, i) => (T < (fluid.Tmin ?? 0) && x[i] > 0.1 * K[i] && !isPolar(fluid) ? x[i] : 0));
    const mostFrozen = Math.max(...frozen);
    if (mostFrozen > 0) starts.push([nearlyPure(frozen.indexOf(mostFrozen)), 'liquid']);
    fluids.forEach((fluid, i) => {
      // A second liquid is rich in a polar component, or in a plentiful one that is close to condensing alone.
      const plentiful = x[i] > 0.02 && x[i] > 0.3 * K[i] && (phases.length > 1 || reducedDensity > 1);
      if (T < 1.05 * fluid.Tc && (isPolar(fluid) || plentiful)) starts.push([nearlyPure(i), 'liquid']);
    });
    if (reducedDensity > 0.4) starts.push([fluids.map((_, i) => x[i] * K[i]), 'gas']);
    // Between a vapor and a heavy liquid, a light liquid may hide close to the vapor's composition.
    if (phases.length > 1 || reducedDensity > 0.4)
      starts.push([fluids.map((_, i) => x[i] / Math.cbrt(K[i])), 'liquid']);
    return starts;
  }
}

/** Lowers the distance of one trial phase: successive substitution, then Newton's method if that is slow. */
class Descent {
  private readonly trial: Trial;
  private readonly plane: readonly number[];
  private readonly known: readonly Trial[];
  private amounts: number[] = [];
  private gradient: number[] = [];
  private distance = Number.NaN;

  constructor(trial: Trial, plane: readonly number[], known: readonly Trial[]) {
    this.trial = trial;
    this.plane = plane;
    this.known = known;
  }

  from(start: number[]): Incipient | undefined {
    if (!this.moveTo(start)) return undefined;
    for (let step = 0; step < MAX_STEPS; step++) {
      if (step > 0 && this.isTrivial()) return undefined;
      const size = Math.max(...this.gradient.map(Math.abs));
      // The distance is stationary, so its error is the square of the gradient.
      if (size < 1e-5 * Math.min(1, Math.abs(this.distance) ** 0.75) + 1e-11) break;
      const substitution = this.gradient.map((g) => -g);
      if (step === 0 && !this.moveTo(this.scaled(substitution, 1))) return undefined;
      const newton = step >= SUBSTITUTIONS_BEFORE_NEWTON ? this.newtonStep() : undefined;
      if (step > 0 && !(newton && this.descend(newton)) && !this.descend(substitution)) break;
    }
    return this.isTrivial() || Number.isNaN(this.distance) ? undefined : { phase: this.trial, distance: this.distance };
  }

  private scaled(logSteps: readonly number[], share: number, from = this.amounts): number[] {
    return from.map((W, i) => Math.max(1e-200, W * Math.exp(share * logSteps[i])));
  }

  /** Takes as much of the step as lowers the distance. */
  private descend(logSteps: readonly number[]): boolean {
    const { amounts, distance } = this;
    for (let share = 1; share > 1e-3; share /= 3) {
      const moved = this.moveTo(this.scaled(logSteps, share, amounts));
      if (moved && this.distance <= distance + 1e-13 * (1 + Math.abs(distance))) return true;
    }
    this.moveTo(amounts);
    return false;
  }

  private moveTo(amounts: number[]): boolean {
    if (!this.trial.solveFor(amounts)) return false;
    this.amounts = amounts;
    this.gradient = amounts.map((W, i) => Math.log(W) + this.trial.lnPhi[i] - this.plane[i]);
    this.distance = amounts.reduce((sum, W, i) => sum + W * (this.gradient[i] - 1), 1);
    return true;
  }

  private newtonStep(): number[] | undefined {
    const n = this.amounts.length;
    const roots = Array.from(this.trial.x, Math.sqrt);
    const hessian = this.trial.compositionJacobian();
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) hessian[i * n + j] = (i === j ? 1 : 0) + roots[i] * roots[j] * hessian[i * n + j];
    }
    const step = solveSymmetric(
      hessian,
      roots.map((root, i) => -root * this.gradient[i]),
    );
    if (!step) return undefined;
    const logSteps = roots.map((root, i) => step[i] / root);
    const longest = Math.max(1, ...logSteps.map(Math.abs));
    return logSteps.map((value) => value / longest);
  }

  /** Whether the trial has reached a known phase, or is in the quadratic bowl around one. */
  private isTrivial(): boolean {
    return this.known.some((phase) => {
      const separation = this.trial.distanceTo(phase);
      if (separation < 1e-9) return true;
      if (separation > 1e-2 || !(this.distance > 0)) return false;
      const slope = this.amounts.reduce((sum, W, i) => sum + (W - phase.x[i]) * this.gradient[i], 0);
      return this.distance < 1e-3 && Math.abs((2 * this.distance) / slope - 1) < 0.02;
    });
  }
}
