import {
  DensitySolver,
  type FugacityModel,
  type Isotherms,
  Point,
  Residual,
  type Root,
  type TrialPhase,
} from '@realgas/core';
import { type ComponentSet, GERG_GAS_CONSTANT as R, type SparseTerms } from './component-set.js';
import { FoldedMixture } from './fold.js';

/** Fugacity coefficients from the composition derivatives of the residual energy. Everything here is molar. */
export class GergFugacity implements FugacityModel, Isotherms {
  readonly critical = { T: Number.NaN, P: Number.NaN, rho: Number.NaN };
  private readonly set: ComponentSet;
  private readonly folded: FoldedMixture;
  private readonly density = new DensitySolver(this, R);
  private readonly point = new Point();
  private readonly residual = new Residual();
  private readonly shapes: Float64Array;

  constructor(set: ComponentSet) {
    this.set = set;
    this.folded = new FoldedMixture(set);
    this.shapes = new Float64Array(set.layout.size);
  }

  /** As much of the fluid as the density solver needs; h and s leave out what depends on T alone. */
  evaluate(point: Point): void {
    const { T, v } = point;
    const r = this.residual;
    r.tau = this.folded.T / T;
    r.delta = this.folded.v / v;
    this.folded.energy.evaluate(r);
    point.P = ((R * T) / v) * (1 + r.dDelta);
    point.dPdv = ((-R * T) / (v * v)) * (1 + 2 * r.dDelta + r.dDeltaDelta);
    point.dPdT = (R / v) * (1 + r.dDelta - r.dDeltaTau);
    point.h = R * T * (r.dTau + r.dDelta);
    point.s = R * (r.dTau - r.value + Math.log(v));
  }

  solve(phase: TrialPhase, root: Root): boolean {
    const { folded, point, residual: r, set } = this;
    const { T, P, x, lnPhi } = phase;
    folded.setComposition(x);
    this.critical.T = folded.T;
    this.critical.rho = 1 / folded.v;
    point.T = T;
    point.P = P;
    point.v = folded.v / phase.reducedDensity;
    const isOnBranch = root === 'gas' ? phase.reducedDensity < 0.6 : root === 'liquid' && phase.reducedDensity > 1.7;
    if (!(isOnBranch && this.density.followRoot(point))) {
      if (!this.density.solveVolume(point, root)) return false;
      this.evaluate(point);
    }
    folded.energy.shapeValues(this.shapes);

    for (let i = 0; i < x.length; i++) lnPhi[i] = this.sumOf(set.pure[i]);
    for (const { terms, pairs } of set.departures) {
      const value = this.sumOf(terms);
      for (const { i, j, F } of pairs) {
        lnPhi[i] += x[j] * F * value;
        lnPhi[j] += x[i] * F * value;
      }
    }
    let common = r.value - Math.log((P * point.v) / (R * T)) - r.dDelta - 2 * r.dTau;
    for (let i = 0; i < x.length; i++) common -= x[i] * lnPhi[i];
    for (let i = 0; i < x.length; i++) {
      lnPhi[i] += common + (r.dDelta * folded.dvdx[i]) / folded.v + (r.dTau * folded.dTdx[i]) / folded.T;
    }
    phase.molarVolume = point.v;
    phase.reducedDensity = r.delta;
    return true;
  }

  private sumOf({ places, coefficients }: SparseTerms): number {
    let sum = 0;
    for (let k = 0; k < places.length; k++) sum += coefficients[k] * this.shapes[places[k]];
    return sum;
  }
}
