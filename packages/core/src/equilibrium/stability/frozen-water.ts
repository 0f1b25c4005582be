import { GAS_CONSTANT, REFERENCE_PRESSURE } from '../../constants.js';
import type { EquationOfState, FugacityModel, Root, TrialPhase } from '../../model/equation-of-state.js';
import type { Point } from '../../model/point.js';
import type { Trial } from './trial-phase.js';

/** Over Tc: 235 K, where supercooled water freezes by itself. Reference equations lose their liquid just below. */
export const FREEZING_TEMPERATURE = 0.3632;
/** Over R, in K: that of ice, 51.06 kJ/mol, which hardly changes with temperature. */
const HEAT_OF_SUBLIMATION = 6141;
/** Pa, roughly that of ice. */
const BULK_MODULUS = 9e9;
/** Keeps every other component out. */
const FOREIGN_LN_PHI = 100;

/** At 235 K, the vapor pressure of supercooled water over that of ice. */
const SUPERCOOLED_OVER_ICE = 22.89 / 15.81;

/**
 * The frost point of a gas from which the stand-in would condense at T. Ice is more stable than the supercooled water
 * that the stand-in is tied to (Murphy and Koop, Q. J. R. Meteorol. Soc. 131 (2005) 1539).
 */
export function frostPointFromStandIn(T: number): number {
  return 1 / (1 / T - Math.log(SUPERCOOLED_OVER_ICE) / HEAT_OF_SUBLIMATION);
}

/**
 * Stands in for condensed water below a model's liquid: a pure phase that meets the liquid at the freezing temperature
 * and continues by Clausius and Clapeyron. Its Gibbs energy is continuous with the model's, so every solver can use it.
 */
export class FrozenWater implements FugacityModel {
  private readonly water: number;
  private readonly T: number;
  private readonly molarVolume: number;
  private readonly reducedDensity: number;
  /** At zero pressure: ln of the fugacity in Pa at `T`. */
  private readonly lnFugacity: number;

  /** `liquid` is the model's pure water at the freezing temperature and a low pressure. */
  constructor(water: number, liquid: Trial) {
    const { T, P, molarVolume } = liquid;
    const poynting = (P * molarVolume) / (GAS_CONSTANT * T);
    this.water = water;
    this.T = T;
    this.molarVolume = molarVolume;
    this.reducedDensity = liquid.reducedDensity;
    this.lnFugacity = Math.log(P) + liquid.lnPhi[water] - poynting;
  }

  solve(phase: TrialPhase, _root: Root): boolean {
    const { T, P } = phase;
    phase.lnPhi.fill(FOREIGN_LN_PHI);
    phase.lnPhi[this.water] =
      this.lnFugacity - Math.log(P) + HEAT_OF_SUBLIMATION / this.T + this.residualEnthalpy(P) / T;
    phase.molarVolume = this.molarVolume * Math.exp(-P / BULK_MODULUS);
    phase.reducedDensity = this.reducedDensity;
    return true;
  }

  /** Reads T and P and fills the rest. `eos` is the model bound to the phase, and gives the ideal gas. */
  evaluate(point: Point, eos: EquationOfState): void {
    const { P } = point;
    point.v = 1e9;
    eos.evaluate(point);
    point.P = P;
    point.v = (this.molarVolume * Math.exp(-P / BULK_MODULUS)) / eos.molarMass;
    point.h = point.h0 + point.R * this.residualEnthalpy(P);
    point.s = point.s0 - point.R * (this.lnFugacity - Math.log(REFERENCE_PRESSURE) + HEAT_OF_SUBLIMATION / this.T);
    point.cp = point.cv = point.dudT = point.cp0;
    point.dPdT = 0;
    point.dPdv = -BULK_MODULUS / point.v;
    point.a = Math.sqrt(BULK_MODULUS * point.v);
  }

  /** Over R, in K. */
  private residualEnthalpy(P: number): number {
    return (-this.molarVolume * BULK_MODULUS * Math.expm1(-P / BULK_MODULUS)) / GAS_CONSTANT - HEAT_OF_SUBLIMATION;
  }
}
