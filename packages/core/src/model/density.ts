import type { CriticalPoint, Root } from './equation-of-state.js';
import type { Point } from './point.js';

/** What the density solver needs of a model: P, h, s and the derivatives of P from T and v. */
export interface Isotherms {
  readonly critical?: CriticalPoint;
  evaluate(point: Point): void;
}

const MAX_STEPS = 120;
/** Steps back from too dense a start: enough to reach twice the critical density from the densest. */
const MOST_RETREATS = 15;
/** Relative. What remains is corrected to first order, which leaves its square. */
export const DENSITY_TOLERANCE = 3e-11;
/** Relative. On the critical isotherm, pressure is matched to rounding long before density settles. */
const ROUNDING = 4e-15;
/** Relative. A followed root is not corrected, and a liquid's fugacities magnify its error twenty times. */
const FOLLOWED = 2e-14;
/** Above this multiple of the pseudo-critical temperature an isotherm has no loop. */
export const SINGLE_ROOT_TEMPERATURE = 1.08;
/** The longest stride along a looping isotherm, in critical densities. */
const LONGEST_STRIDE = 0.4;

/** Over the ideal gas's dP/drho. A steeper rise in the middle of the dome belongs to a false root. */
const STEEPEST_WIGGLE = 0.1;
/** Likewise. On a looping isotherm a vapor is softer than the ideal gas, so this is far beyond any true one. */
const STEEPEST_VAPOR = 3;

/**
 * Finds the density at T and P for a model with no closed form. Reference equations have false, stable-looking
 * roots inside the dome, so a root counts only if the isotherm rises all the way to it from zero density (gas)
 * or from the compressed liquid (liquid).
 */
export class DensitySolver {
  /** Lowered where the model's own critical temperature is known. */
  singleRootTemperature = SINGLE_ROOT_TEMPERATURE;
  private readonly model: Isotherms;
  private readonly R: number;
  private target = Number.NaN;
  // The last accepted place on the isotherm: density, pressure minus target, and slope.
  private rho = Number.NaN;
  private excess = Number.NaN;
  private slope = Number.NaN;
  private next = Number.NaN;
  /** A density on the other side of the root, when one is known. */
  private bracketEnd = Number.NaN;

  constructor(model: Isotherms, specificGasConstant: number) {
    this.model = model;
    this.R = specificGasConstant;
  }

  /** Reads T and P; leaves the point evaluated at the root. */
  solveVolume(point: Point, root: Root): boolean {
    this.target = point.P;
    const critical = this.model.critical;
    let found: boolean;
    if (critical === undefined || point.T > this.singleRootTemperature * critical.T) {
      this.startFromVacuum(point);
      this.guessSupercritical(point);
      found = this.closeIn(point) || (critical !== undefined && this.stableRoot(point, critical));
    } else if (root === 'gas') found = this.gasRoot(point, critical);
    else if (root === 'liquid') found = this.liquidRoot(point, critical);
    else found = this.stableRoot(point, critical);
    point.P = this.target;
    return found;
  }

  /**
   * Newton's method from the point's v, which is the root for a slightly different composition. It gives up
   * rather than move far enough to reach another branch. On success the point is evaluated at the root.
   */
  followRoot(point: Point): boolean {
    const { P, v: start } = point;
    let found = false;
    let lastRho = Number.NaN;
    let lastSlope = Number.NaN;
    for (let i = 0; i < 6 && !found && Math.abs(point.v / start - 1) < 0.1; i++) {
      this.model.evaluate(point);
      if (!(point.dPdv < 0)) break;
      const rho = 1 / point.v;
      const slope = -point.dPdv * point.v * point.v;
      const step = (P - point.P) / slope;
      found = Math.abs(step) < FOLLOWED * rho;
      // The last two slopes give the curvature, which usually saves an evaluation.
      const bend = i === 0 ? 0 : (step * (slope - lastSlope)) / (2 * slope * (rho - lastRho));
      if (!found) point.v = 1 / (rho + (Math.abs(bend) < 0.1 ? step * (1 - bend) : step));
      lastRho = rho;
      lastSlope = slope;
    }
    point.P = P;
    return found;
  }

  private stableRoot(point: Point, critical: CriticalPoint): boolean {
    if (!this.gasRoot(point, critical)) return this.liquidRoot(point, critical) || this.middleRoot(point, critical);
    const { v, h, s, T } = point;
    if (v * critical.rho < 0.8) return true;
    if (this.liquidRoot(point, critical) && point.v < v * (1 - 1e-8) && point.h - T * point.s < h - T * s) return true;
    point.v = v;
    this.model.evaluate(point);
    return true;
  }

  /** Just below its critical temperature an isotherm may wiggle, so that neither outer branch reaches the target. */
  private middleRoot(point: Point, critical: CriticalPoint): boolean {
    let [low, high] = [0.4 * critical.rho, 2 * critical.rho];
    for (let i = 0; i < 52 && point.T > 0.93 * critical.T; i++) {
      point.v = 2 / (low + high);
      this.model.evaluate(point);
      if (point.P < this.target) low = 1 / point.v;
      else high = 1 / point.v;
    }
    const slope = -point.dPdv * point.v * point.v;
    return (
      high - low < 1e-12 * low &&
      Math.abs(point.P / this.target - 1) < 1e-12 &&
      slope > 0 &&
      slope < STEEPEST_WIGGLE * this.R * point.T
    );
  }

  private startFromVacuum(point: Point): void {
    this.rho = 0;
    this.bracketEnd = Number.NaN;
    this.excess = -this.target;
    this.slope = this.R * point.T;
  }

  /** A few substitutions in a Redlich-Kwong gas of the same critical density: within a few per cent. */
  private guessSupercritical(point: Point): void {
    const ideal = this.target / (this.R * point.T);
    const critical = this.model.critical;
    this.next = ideal;
    if (critical === undefined) return;
    const tau = critical.T / point.T;
    const b = 0.3 / critical.rho;
    const attraction = 4.93 * tau * Math.sqrt(tau);
    const B = b * ideal;
    let y = B / (1 + B);
    for (let i = 0; i < 3; i++) {
      const free = 1 / (1 - y);
      const bound = 1 / (1 + y);
      const slope = free * free - attraction * y * (2 + y) * bound * bound;
      y -= Math.max(-0.12, (y * (free - attraction * y * bound) - B) / slope);
      y = Math.min(y, 0.85);
    }
    if (y > 0) this.next = y / b;
  }

  private gasRoot(point: Point, critical: CriticalPoint): boolean {
    this.startFromVacuum(point);
    return this.walk(point, critical);
  }

  private liquidRoot(point: Point, critical: CriticalPoint): boolean {
    // A little denser than the saturated liquid by the equation of Rackett, J. Chem. Eng. Data 15 (1970) 514.
    const start = Math.max(2.3, 0.2 + 4 ** (Math.max(0, 1 - point.T / critical.T) ** (2 / 7)));
    // Some equations turn over just beyond the densities that they were fitted to.
    // Others end at a closest packing, and give no number beyond it.
    for (let retreat = 0, most = 3; retreat < Math.min(most, MOST_RETREATS); retreat++) {
      this.rho = (start - 0.15 * retreat) * critical.rho;
      point.v = 1 / this.rho;
      this.model.evaluate(point);
      this.excess = point.P - this.target;
      this.slope = -point.dPdv * point.v * point.v;
      if (this.slope > 0) return this.walk(point, critical);
      if (Number.isNaN(this.slope)) most++;
    }
    return false;
  }

  /** Newton steps along the branch, each accepted only if the isotherm rises throughout. */
  private walk(point: Point, critical: CriticalPoint): boolean {
    const longest = LONGEST_STRIDE * critical.rho;
    let stride = longest;
    let barrier = Infinity;
    for (let i = 0; i < MAX_STEPS; i++) {
      const newton = -this.excess / this.slope;
      // A branch flattens toward its spinodal, so the root lies beyond the Newton step.
      if (Math.abs(newton) >= barrier || stride < 1e-9 * longest) return false;
      const step = Math.max(-stride, Math.min(stride, newton), -0.9 * this.rho);
      const rho = this.rho + step;
      point.v = 1 / rho;
      this.model.evaluate(point);
      const excess = point.P - this.target;
      const slope = -point.dPdv / (rho * rho);
      // Fritsch and Carlson's condition for a cubic through both ends to be monotonic, with a little slack
      // for the flat critical isotherm.
      const chord = (excess - this.excess) / step;
      const ends = this.slope + slope;
      const rises = Math.abs(step) < 1e-5 * rho || (chord < ends && ends - Math.sqrt(this.slope * slope) < 3.2 * chord);
      const isFalse = slope <= 0 || (rho < critical.rho && slope > STEEPEST_VAPOR * this.R * point.T);
      if (isFalse || !(slope > 0 && rises)) {
        if (isFalse) barrier = Math.abs(step);
        stride = Math.abs(step) / 2;
        continue;
      }
      if (Math.abs(excess) <= DENSITY_TOLERANCE * rho * slope) return this.finish(point);
      if (Math.abs(excess) <= ROUNDING * this.target) return true;
      const crossed = excess * this.excess < 0;
      if (crossed || Math.abs(excess) < 1e-3 * Math.min(rho * slope, Math.abs(this.excess))) {
        this.next = rho - excess / slope;
        const before = this.rho;
        this.rho = rho;
        this.excess = excess;
        this.slope = slope;
        this.bracketEnd = crossed ? before : Number.NaN;
        return this.closeIn(point);
      }
      this.rho = rho;
      this.excess = excess;
      this.slope = slope;
      barrier -= Math.abs(step);
      stride = Math.min(longest, 2 * stride);
    }
    return false;
  }

  /** Inverse Hermite interpolation from `next`, on a rising stretch, bisecting when it leaves the bracket. */
  private closeIn(point: Point): boolean {
    const bracketed = this.bracketEnd >= 0;
    let low = bracketed ? Math.min(this.rho, this.bracketEnd) : 0;
    let high = bracketed ? Math.max(this.rho, this.bracketEnd) : Infinity;
    let rho = this.next;
    for (let i = 0; i < MAX_STEPS; i++) {
      if (!(rho > low && rho < high)) rho = high < Infinity ? (low + high) / 2 : 1.5 * low;
      point.v = 1 / rho;
      this.model.evaluate(point);
      const excess = point.P - this.target;
      const slope = -point.dPdv / (rho * rho);
      if (!(slope > 0)) return false;
      if (Math.abs(excess) <= DENSITY_TOLERANCE * rho * slope) return this.finish(point);
      if (Math.abs(excess) <= ROUNDING * this.target || high - low < 1e-14 * rho) return true;
      if (excess < 0) low = rho;
      else high = rho;
      const span = this.excess - excess;
      const chord = (this.rho - rho) / span;
      const second = (chord - 1 / slope) / span;
      const third = (1 / this.slope + 1 / slope - 2 * chord) / (span * span);
      const newton = -excess / slope;
      const curvature = excess * excess * (second - third * this.excess);
      this.rho = rho;
      this.excess = excess;
      this.slope = slope;
      rho += Math.min(rho, Math.abs(curvature) < 0.5 * Math.abs(newton) ? newton + curvature : newton);
    }
    return false;
  }

  private finish(point: Point): boolean {
    const dP = this.target - point.P;
    const dv = dP / point.dPdv;
    point.h += point.T * point.dPdT * dv + point.v * dP;
    point.s += point.dPdT * dv;
    point.v += dv;
    return true;
  }
}
