import type { FugacityModel, Root, TrialPhase } from '../../model/equation-of-state.js';
import { copyVector, newVector } from '../../numerics/vector.js';

/** Fractions stay above this, so that their logarithms and roots exist. */
export const LEAST_FRACTION = 1e-200;

/** A phase whose composition is being iterated. */
export class Trial implements TrialPhase {
  T: number;
  P: number;
  readonly x: Float64Array;
  readonly lnPhi: Float64Array;
  molarVolume = Number.NaN;
  reducedDensity = Number.NaN;
  /** Its share of the moles, in a flash. */
  amount = 1;
  /** After a stability test: the tangent-plane distance of the phase nearest to forming; NaN if there was none. */
  stabilityMargin = Number.NaN;
  /** The branch that it keeps to while that exists. */
  root: Root;
  readonly model: FugacityModel;

  constructor(model: FugacityModel, at: { T: number; P: number; x: ArrayLike<number> }, root: Root) {
    this.model = model;
    this.T = at.T;
    this.P = at.P;
    this.x = copyVector(at.x);
    this.lnPhi = newVector(at.x.length);
    this.root = root;
  }

  /** Updates the fugacities; false where the model has no root at all. */
  solve(): boolean {
    const { model, root } = this;
    return model.solve(this, root) || (root !== 'stable' && model.solve(this, 'stable'));
  }

  /** Takes the composition of these positive amounts and solves. */
  solveAtAmounts(amounts: Float64Array): boolean {
    let total = 0;
    for (let i = 0; i < amounts.length; i++) total += amounts[i];
    const { x } = this;
    const scale = 1 / total;
    for (let i = 0; i < x.length; i++) x[i] = Math.max(amounts[i] * scale, LEAST_FRACTION);
    return this.solve();
  }

  /** An independent copy that keeps to the branch this phase is on. */
  copy(amount = this.amount): Trial {
    const copy = new Trial(this.model, this, this.reducedDensity > 1 ? 'liquid' : 'gas');
    for (let i = 0; i < this.x.length; i++) copy.lnPhi[i] = this.lnPhi[i];
    copy.molarVolume = this.molarVolume;
    copy.reducedDensity = this.reducedDensity;
    copy.amount = amount;
    return copy;
  }

  /** ln(f_i/P) */
  lnFugacities(out = newVector(this.x.length)): Float64Array {
    for (let i = 0; i < out.length; i++) out[i] = Math.log(this.x[i]) + this.lnPhi[i];
    return out;
  }

  /** For close phases, the squared distance in the logarithms of composition and volume; above 1 for the rest. */
  distanceTo(other: Trial): number {
    let sum = squaredLog(this.molarVolume / other.molarVolume);
    for (let i = 0; i < this.x.length && sum < 1; i++) sum += squaredLog(this.x[i] / other.x[i]);
    return sum;
  }
}

/** ln² to third order, without the logarithm. */
function squaredLog(ratio: number): number {
  return (ratio - 1) * (1 - 1 / ratio);
}
