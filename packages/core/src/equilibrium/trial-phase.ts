import type { FugacityModel, Root, TrialPhase } from '../model/equation-of-state.js';

const STEP = 2e-7;

/** A phase whose composition is being iterated. */
export class Trial implements TrialPhase {
  T: number;
  P: number;
  readonly x: Float64Array;
  readonly lnPhi: Float64Array;
  molarVolume = Number.NaN;
  reducedDensity = Number.NaN;
  /** Its share of the moles, in a flash. */
  amount = 0.5;
  /** The branch that it keeps to while that exists. */
  root: Root;
  private readonly model: FugacityModel;

  constructor(model: FugacityModel, at: { T: number; P: number; x: ArrayLike<number> }, root: Root) {
    const n = at.x.length;
    const buffer = new Float64Array(2 * n);
    this.model = model;
    this.T = at.T;
    this.P = at.P;
    this.x = buffer.subarray(0, n);
    this.lnPhi = buffer.subarray(n);
    this.x.set(at.x);
    this.root = root;
  }

  /** Updates the fugacities; false where the model has no root at all. */
  solve(): boolean {
    const { model, root } = this;
    return model.solve(this, root) || (root !== 'stable' && model.solve(this, 'stable'));
  }

  /** Takes the composition of these positive amounts and solves. */
  solveFor(amounts: ArrayLike<number>): boolean {
    let total = 0;
    for (let i = 0; i < amounts.length; i++) total += amounts[i];
    for (let i = 0; i < amounts.length; i++) this.x[i] = Math.max(amounts[i] / total, 1e-200);
    return this.solve();
  }

  /** An independent copy that keeps to the branch this phase is on. */
  copy(): Trial {
    const copy = new Trial(this.model, this, this.reducedDensity > 1 ? 'liquid' : 'gas');
    copy.lnPhi.set(this.lnPhi);
    copy.molarVolume = this.molarVolume;
    copy.reducedDensity = this.reducedDensity;
    copy.amount = this.amount;
    return copy;
  }

  /** The squared distance in the logarithms of composition and volume. */
  distanceTo(other: Trial): number {
    let sum = Math.log(this.molarVolume / other.molarVolume) ** 2;
    for (let i = 0; i < this.x.length && sum < 1; i++) sum += Math.log(this.x[i] / other.x[i]) ** 2;
    return sum;
  }

  /** The derivatives of ln phi by ln T or ln P. */
  sensitivity(variable: 'T' | 'P'): Float64Array {
    const [up, down] = [1 + 10 * STEP, 1 - 10 * STEP].map((factor) => {
      const moved = this.copy();
      moved[variable] *= factor;
      moved.solve();
      return moved.lnPhi;
    });
    return up.map((value, i) => (value - down[i]) / (20 * STEP));
  }

  /** n times the derivative of ln phi_i by n_j, row-major, by differences. */
  compositionJacobian(): Float64Array {
    const { x, lnPhi } = this;
    const n = x.length;
    const J = new Float64Array(n * n);
    const moved = this.copy();
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) moved.x[i] = (x[i] + (i === j ? STEP : 0)) / (1 + STEP);
      moved.solve();
      for (let i = 0; i < n; i++) {
        const half = (moved.lnPhi[i] - lnPhi[i]) / (2 * STEP);
        J[i * n + j] += half;
        J[j * n + i] += half;
      }
    }
    // Impose Gibbs-Duhem (J x = 0) exactly: the amount of a vanishing phase is fixed by what remains.
    const drift = x.map((_, i) => x.reduce((sum, xj, j) => sum + J[i * n + j] * xj, 0));
    const mean = x.reduce((sum, xi, i) => sum + xi * drift[i], 0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) J[i * n + j] += mean - drift[i] - drift[j];
    }
    return J;
  }
}
