import { GAS_CONSTANT } from '../constants.js';
import { CubicIsotherm } from './cubic-isotherm.js';
import type { FugacityModel, Root, TrialPhase } from './equation-of-state.js';

/** The components of a cubic with b = sum x_i b_i and a = sum x_i x_j sqrt(a_i a_j)(1 - k_ij). */
export interface CubicComponents {
  /** m3/mol */
  readonly b: readonly number[];
  readonly kij: readonly (readonly number[])[];
  /** a_i(T) in Pa m6/mol2. */
  attraction(i: number, T: number): number;
}

export class CubicFugacity implements FugacityModel {
  private readonly components: CubicComponents;
  private readonly isotherm: CubicIsotherm;
  private readonly cross: Float64Array;
  private T = Number.NaN;

  constructor(delta1: number, delta2: number, components: CubicComponents) {
    this.components = components;
    this.isotherm = new CubicIsotherm(delta1, delta2, 1);
    this.cross = new Float64Array(components.b.length ** 2);
  }

  solve(phase: TrialPhase, root: Root): boolean {
    const { T, P, x, lnPhi } = phase;
    const { isotherm, cross } = this;
    const covolumes = this.components.b;
    const n = x.length;
    if (T !== this.T) this.setTemperature(T);
    let a = 0;
    let b = 0;
    for (let i = 0; i < n; i++) {
      let row = 0;
      for (let j = 0; j < n; j++) row += x[j] * cross[i * n + j];
      lnPhi[i] = row;
      a += x[i] * row;
      b += x[i] * covolumes[i];
    }
    const RT = GAS_CONSTANT * T;
    isotherm.A = (a * P) / (RT * RT);
    isotherm.B = (b * P) / RT;
    if (!isotherm.solve(root)) return false;
    const { B, Z } = isotherm;
    const repulsion = Math.log(Z - B);
    const attraction = (isotherm.attractionIntegral(Z) * P) / (RT * RT);
    for (let i = 0; i < n; i++) {
      const size = covolumes[i] / b;
      lnPhi[i] = size * (Z - 1) - repulsion - attraction * (2 * lnPhi[i] - a * size);
    }
    phase.molarVolume = (Z * RT) / P;
    phase.reducedDensity = (isotherm.criticalVolumeRatio * B) / Z;
    return true;
  }

  private setTemperature(T: number): void {
    const { b, kij } = this.components;
    const roots = b.map((_, i) => Math.sqrt(this.components.attraction(i, T)));
    for (let i = 0; i < b.length; i++) {
      for (let j = 0; j < b.length; j++) this.cross[i * b.length + j] = roots[i] * roots[j] * (1 - kij[i][j]);
    }
    this.T = T;
  }
}
