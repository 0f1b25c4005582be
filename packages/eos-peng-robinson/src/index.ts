/**
 * The equation of Peng and Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59.
 * @module
 */
import {
  type Attraction,
  type CubicComponents,
  type CubicConstants,
  cubicEquation,
  type EosPlugin,
  frozen,
  GAS_CONSTANT,
  hasCriticalConstants,
  type Mixture,
  type RealFluid,
} from '@realgas/core';
import { type InteractionParameters, interactionMatrix, pairSourceOf } from './interaction.js';
import { MATCHED_AT, translationOf, type VolumeTranslation } from './translation.js';

export type { InteractionParameters, VolumeTranslation };

/** Options of the Peng-Robinson model. */
export interface PengRobinsonOptions {
  readonly kij?: InteractionParameters;
  /** Moves densities, and leaves phase equilibrium alone. None by default. */
  readonly volumeTranslation?: VolumeTranslation;
}

const OMEGA_A = 0.4572355289213822;
const OMEGA_B = 0.07779607390388846;

/** sqrt(a_i) = |intercept - slope sqrt(T)| */
function rootAttractionOf({ Tc, Pc, omega }: RealFluid): { intercept: number; slope: number } {
  const kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega * omega;
  const critical = GAS_CONSTANT * Tc * Math.sqrt(OMEGA_A / Pc);
  return { intercept: critical * (1 + kappa), slope: (critical * kappa) / Math.sqrt(Tc) };
}

/**
 * The mixing sum folds into a = constant + byRoot sqrt(T) + byT T. It changes only at the few very high
 * temperatures where a component's sqrt(a_i) passes through zero.
 */
class PengRobinsonConstants implements CubicConstants {
  readonly delta1 = 1 + Math.SQRT2;
  readonly delta2 = 1 - Math.SQRT2;
  readonly b: number;
  readonly components: Required<CubicComponents>;
  readonly translation: readonly number[] | undefined;
  private readonly x: readonly number[];
  private readonly roots: readonly { intercept: number; slope: number }[];
  private constant = Number.NaN;
  private byRoot = Number.NaN;
  private byT = Number.NaN;
  // The span of sqrt(T) in which the fold holds.
  private from = Number.NaN;
  private to = Number.NaN;

  constructor({ fluids, moleFractions }: Mixture<RealFluid>, options: PengRobinsonOptions) {
    const kij = interactionMatrix(fluids, options.kij);
    const b = fluids.map(({ Tc, Pc }) => (OMEGA_B * GAS_CONSTANT * Tc) / Pc);
    const roots = fluids.map(rootAttractionOf);
    this.b = b.reduce((sum, value, i) => sum + moleFractions[i] * value, 0);
    this.components = { b, kij, attraction: (i, T) => (roots[i].intercept - roots[i].slope * Math.sqrt(T)) ** 2 };
    const { volumeTranslation = false } = options;
    const matched = (i: number) => this.components.attraction(i, MATCHED_AT * fluids[i].Tc);
    this.translation = volumeTranslation === false ? undefined : translationOf(fluids, volumeTranslation, matched, b);
    this.x = moleFractions;
    this.roots = roots;
  }

  attraction(term: Attraction): void {
    const rootT = Math.sqrt(term.T);
    if (!(rootT >= this.from && rootT < this.to)) this.fold(term);
    const inverse = 1 / term.T;
    const rootTerm = this.byRoot * rootT;
    term.a = this.constant + rootTerm + this.byT * term.T;
    term.dadT = 0.5 * rootTerm * inverse + this.byT;
    term.d2adT2 = -0.25 * rootTerm * inverse * inverse;
  }

  private fold({ T }: Attraction): void {
    const rootT = Math.sqrt(T);
    this.from = this.constant = this.byRoot = this.byT = 0;
    this.to = Infinity;
    const weights = this.roots.map(({ intercept, slope }, i) => {
      const zero = intercept / slope;
      if (zero > rootT) this.to = Math.min(this.to, zero);
      else this.from = Math.max(this.from, zero);
      return zero > 0 && zero <= rootT === intercept > 0 ? -this.x[i] : this.x[i];
    });
    const { roots } = this;
    for (let i = 0; i < roots.length; i++) {
      const kij = this.components.kij[i];
      for (let j = 0; j < roots.length; j++) {
        const weight = weights[i] * weights[j] * (1 - kij[j]);
        this.constant += weight * roots[i].intercept * roots[j].intercept;
        this.byRoot -= 2 * weight * roots[i].intercept * roots[j].slope;
        this.byT += weight * roots[i].slope * roots[j].slope;
      }
    }
  }
}

/** With the 1976 kappa for every omega, and van der Waals mixing with k_ij. */
export const pengRobinson: EosPlugin<PengRobinsonOptions> = /* @__PURE__ */ frozen({
  id: 'peng-robinson',
  name: 'Peng-Robinson',
  description: 'Cubic with interaction parameters; any mixture, with dew points and flashes',
  optionNames: ['kij', 'volumeTranslation'],
  cost: 1,
  supports: hasCriticalConstants,
  create: (mixture: Mixture<RealFluid>, options = {}) =>
    cubicEquation(mixture, new PengRobinsonConstants(mixture, options)),
  pairSource: (first, second, options) => pairSourceOf(first, second, options?.kij),
});
