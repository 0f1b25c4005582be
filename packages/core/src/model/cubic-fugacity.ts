import { GAS_CONSTANT } from '../constants.js';
import { CubicIsotherm } from './cubic-isotherm.js';
import type { EnergyDerivatives, FugacityModel, Root, TrialPhase } from './equation-of-state.js';

/** The components of a cubic with b = sum x_i b_i and a = sum x_i x_j sqrt(a_i a_j)(1 - k_ij). */
export interface CubicComponents {
  /** The covolume of each fluid, in m3/mol. */
  readonly b: readonly number[];
  /** A row for each fluid; all 0 by default. */
  readonly kij?: readonly (readonly number[])[];
  /** a_i(T) in Pa m6/mol2. */
  attraction(i: number, T: number): number;
}

/** Relative step in T for the slope of each a_i, which leaves an error of about 1e-10. */
const SLOPE_STEP = 1e-5;

export class CubicFugacity implements FugacityModel {
  private readonly components: CubicComponents;
  private readonly isotherm: CubicIsotherm;
  private readonly b: Float64Array;
  /** 1 - k_ij, row-major. */
  private readonly affinity: Float64Array;
  /** sqrt(a_i) at `T`, and its derivative by ln T at `slopeT`. */
  private readonly roots: Float64Array;
  private readonly rootSlopes: Float64Array;
  private T = Number.NaN;
  private slopeT = Number.NaN;
  /** x_j sqrt(a_j), and its sum over j with the affinities of i. */
  private readonly weights: Float64Array;
  private readonly sums: Float64Array;
  private mixedA = Number.NaN;
  private mixedB = Number.NaN;

  constructor(delta1: number, delta2: number, components: CubicComponents) {
    const n = components.b.length;
    this.components = components;
    this.isotherm = new CubicIsotherm(delta1, delta2, 1);
    this.b = Float64Array.from(components.b);
    this.affinity = new Float64Array(n * n);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++)
        this.affinity[i * n + j] = 1 - ((components.kij?.[i]?.[j] ?? 0) + (components.kij?.[j]?.[i] ?? 0)) / 2;
    this.roots = new Float64Array(n);
    this.rootSlopes = new Float64Array(n);
    this.weights = new Float64Array(n);
    this.sums = new Float64Array(n);
  }

  solve(phase: TrialPhase, root: Root): boolean {
    const { T, P, x, lnPhi } = phase;
    if (T !== this.T) this.setTemperature(T);
    this.mix(x);
    const { isotherm, b, roots, sums, mixedA, mixedB } = this;
    const RT = GAS_CONSTANT * T;
    isotherm.A = (mixedA * P) / (RT * RT);
    isotherm.B = (mixedB * P) / RT;
    if (!isotherm.solve(root)) return false;
    const { B, Z } = isotherm;
    const repulsion = Math.log(Z - B);
    const attraction = (isotherm.attractionIntegral(Z) * P) / (RT * RT);
    const bySize = (Z - 1 + attraction * mixedA) / mixedB;
    for (let i = 0; i < x.length; i++) lnPhi[i] = b[i] * bySize - repulsion - 2 * attraction * roots[i] * sums[i];
    phase.molarVolume = (Z * RT) / P;
    phase.reducedDensity = (isotherm.criticalVolumeRatio * B) / Z;
    return true;
  }

  /** F = -n ln(1 - B/V) - D f(V, B)/(R T), as in Michelsen and Mollerup, Thermodynamic Models, 2007, chapter 3. */
  differentiate(energy: EnergyDerivatives): void {
    const { T, molarVolume: V, x, byMoles, byMolesTwice, byMolesAndLnT } = energy;
    if (T !== this.T) this.setTemperature(T);
    if (T !== this.slopeT) this.setSlopes(T);
    this.mix(x);
    const { b, roots, rootSlopes, sums, weights, affinity, mixedA: D, mixedB: B } = this;
    const { delta1, delta2, criticalVolumeRatio } = this.isotherm;
    const n = x.length;
    const perRT = 1 / (GAS_CONSTANT * T);
    const perFree = 1 / (V - B);
    const [far, near] = [V + delta1 * B, V + delta2 * B];
    const f = far === near ? 1 / near : Math.log1p(((delta1 - delta2) * B) / near) / ((delta1 - delta2) * B);
    const fV = -1 / (far * near);
    const fB = -(f + V * fV) / B;
    const fBV = -(2 * fV + V * (far + near) * fV * fV) / B;
    const fBB = -(2 * fB + V * fBV) / B;
    const repulsion = -Math.log1p(-B / V);
    let DT = 0;
    for (let i = 0; i < n; i++) {
      weights[i] = x[i] * rootSlopes[i];
      DT += 2 * weights[i] * sums[i];
    }
    const bySizes = perFree * perFree - D * fBB * perRT;
    for (let i = 0; i < n; i++) {
      const Di = 2 * roots[i] * sums[i];
      let DiT = 2 * rootSlopes[i] * sums[i];
      const perSize = perFree + b[i] * bySizes - fB * Di * perRT;
      const perRoot = 2 * f * roots[i] * perRT;
      const perSum = 2 * fB * b[i] * perRT;
      for (let j = 0; j < n; j++) {
        const pair = affinity[i * n + j];
        DiT += 2 * roots[i] * pair * weights[j];
        byMolesTwice[i * n + j] = b[i] * perFree + b[j] * perSize - roots[j] * (perRoot * pair + perSum * sums[j]);
      }
      byMoles[i] = repulsion + b[i] * perFree - (D * fB * b[i] + f * Di) * perRT;
      byMolesAndLnT[i] = -((DT - D) * fB * b[i] + f * (DiT - Di)) * perRT;
    }
    energy.P = perFree / perRT + D * fV;
    energy.dPdT = GAS_CONSTANT * perFree + (DT * fV) / T;
    energy.idealPressure = 1 / (perRT * V);
    energy.reducedDensity = (criticalVolumeRatio * B) / V;
  }

  private mix(x: Float64Array): void {
    const { b, roots, weights, sums, affinity } = this;
    const n = x.length;
    let mixedA = 0;
    let mixedB = 0;
    // The matrix is symmetric, so each pair is read once.
    for (let i = 0; i < n; i++) {
      const weight = x[i] * roots[i];
      let sum = 0;
      for (let j = 0, at = i * n; j < i; j++, at++) {
        sum += weights[j] * affinity[at];
        sums[j] += weight * affinity[at];
      }
      weights[i] = weight;
      sums[i] = sum + weight * affinity[i * n + i];
      mixedA += weight * (sum + sums[i]);
      mixedB += x[i] * b[i];
    }
    this.mixedA = mixedA;
    this.mixedB = mixedB;
  }

  private setTemperature(T: number): void {
    for (let i = 0; i < this.roots.length; i++) this.roots[i] = Math.sqrt(this.components.attraction(i, T));
    this.T = T;
  }

  private setSlopes(T: number): void {
    const { components, roots, rootSlopes } = this;
    const [above, below] = [T * (1 + SLOPE_STEP), T * (1 - SLOPE_STEP)];
    for (let i = 0; i < roots.length; i++) {
      const rise = components.attraction(i, above) - components.attraction(i, below);
      rootSlopes[i] = roots[i] > 0 ? rise / (4 * SLOPE_STEP * roots[i]) : 0;
    }
    this.slopeT = T;
  }
}
