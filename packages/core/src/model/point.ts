import { REFERENCE_PRESSURE } from '../constants.js';

/**
 * The record that an equation of state fills. The caller owns it and may reuse it. Inputs travel in it too,
 * because V8 allocates for a floating-point argument but not for a field. SI, per kilogram.
 */
export class Point {
  /** The temperature, in K. */
  T = Number.NaN;
  /** The specific volume, in m3/kg. */
  v = Number.NaN;
  /** The pressure, in Pa. */
  P = Number.NaN;
  /** The enthalpy, in J/kg. */
  h = Number.NaN;
  /** The entropy, in J/(kg K). */
  s = Number.NaN;
  /** The heat capacity at constant pressure, in J/(kg K). */
  cp = Number.NaN;
  /** The heat capacity at constant volume, in J/(kg K). */
  cv = Number.NaN;
  /** The speed of sound, in m/s; NaN where the fluid is mechanically unstable. */
  a = Number.NaN;
  /** The derivative of P by T at constant v, in Pa/K. */
  dPdT = Number.NaN;
  /** The derivative of P by v at constant T, in Pa kg/m3. */
  dPdv = Number.NaN;
  /** The derivative of u by T at constant v, in J/(kg K). It equals cv unless the model fits cv separately. */
  dudT = Number.NaN;
  /** The specific gas constant, in J/(kg K). */
  R = Number.NaN;
  /** The ideal gas's cp at T, in J/(kg K). */
  cp0 = Number.NaN;
  /** The ideal gas's enthalpy at T, in J/kg. */
  h0 = Number.NaN;
  /** The ideal gas's entropy at T and 101325 Pa, with that of mixing, in J/(kg K). */
  s0 = Number.NaN;

  /** h minus that of the ideal gas at the same T, in J/kg. */
  get departureEnthalpy(): number {
    return this.h - this.h0;
  }

  /** s minus that of the ideal gas at the same T and P, in J/(kg K). */
  get departureEntropy(): number {
    return this.s - this.s0 + this.R * Math.log(this.P / REFERENCE_PRESSURE);
  }
}
