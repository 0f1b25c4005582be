import { REFERENCE_PRESSURE } from '../constants.js';

/**
 * The record that an equation of state fills. The caller owns it and may reuse it. Inputs travel in it too,
 * because V8 allocates for a floating-point argument but not for a field. SI, per kilogram.
 */
export class Point {
  T = Number.NaN;
  v = Number.NaN;
  P = Number.NaN;
  h = Number.NaN;
  s = Number.NaN;
  cp = Number.NaN;
  cv = Number.NaN;
  /** Speed of sound; NaN where the fluid is mechanically unstable. */
  a = Number.NaN;
  /** At constant v. */
  dPdT = Number.NaN;
  /** At constant T. */
  dPdv = Number.NaN;
  /** At constant v. It equals cv unless the model fits cv separately. */
  dudT = Number.NaN;
  /** The specific gas constant. */
  R = Number.NaN;
  /** The ideal gas at T; s0 is at the reference pressure. */
  cp0 = Number.NaN;
  h0 = Number.NaN;
  s0 = Number.NaN;

  /** h minus that of the ideal gas at the same T. */
  get departureEnthalpy(): number {
    return this.h - this.h0;
  }

  /** s minus that of the ideal gas at the same T and P. */
  get departureEntropy(): number {
    return this.s - this.s0 + this.R * Math.log(this.P / REFERENCE_PRESSURE);
  }
}
