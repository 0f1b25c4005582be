import { GAS_CONSTANT, REFERENCE_PRESSURE } from '../constants.js';
import type { EquationOfState, FugacityModel, Root, TrialPhase } from '../model/equation-of-state.js';
import type { Point } from '../model/point.js';
import { slopesOf } from './phase-slopes.js';
import type { Trial } from './trial-phase.js';

/** Over Tc: 235 K, where supercooled water freezes by itself. Reference equations lose their liquid just below. */
export const FREEZING_TEMPERATURE = 0.3632;
/** Over R Tc: 4.3 kJ/mol at that temperature, which gives ice its heat of sublimation of 51 kJ/mol. */
const HEAT_OF_FUSION = 0.8;
/** Pa, roughly that of ice. */
const BULK_MODULUS = 9e9;
/** Keeps every other component out. */
const FOREIGN_LN_PHI = 100;

/** 1/K: ln(22.9 Pa/15.8 Pa), water's vapor pressure over ice's at 235 K, divided by the heat of sublimation over R. */
const FROST_OFFSET = 6.03e-5;

/**
 * The frost point of a gas from which the stand-in would condense at T. Ice is more stable than the supercooled water
 * that the stand-in is tied to (Murphy and Koop, Q. J. R. Meteorol. Soc. 131 (2005) 1539).
 */
export function frostPointOf(T: number): number {
  return 1 / (1 / T - FROST_OFFSET);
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
  /** At zero pressure: ln of the fugacity in Pa at `T`, and the heat of sublimation over R. */
  private readonly lnFugacity: number;
  private readonly heat: number;

  /** `liquid` is the model's pure water at the freezing temperature and a low pressure. */
  constructor(water: number, liquid: Trial) {
    const { T, P, molarVolume } = liquid;
    const poynting = (P * molarVolume) / (GAS_CONSTANT * T);
    this.water = water;
    this.T = T;
    this.molarVolume = molarVolume;
    this.reducedDensity = liquid.reducedDensity;
    this.lnFugacity = Math.log(P) + liquid.lnPhi[water] - poynting;
    this.heat = T * (slopesOf(liquid).byLnT[water] + poynting + HEAT_OF_FUSION / FREEZING_TEMPERATURE);
  }

  solve(phase: TrialPhase, _root: Root): boolean {
    const { T, P } = phase;
    phase.lnPhi.fill(FOREIGN_LN_PHI);
    phase.lnPhi[this.water] = this.lnFugacity - Math.log(P) + this.heat / this.T + this.residualEnthalpy(P) / T;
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
    point.s = point.s0 - point.R * (this.lnFugacity - Math.log(REFERENCE_PRESSURE) + this.heat / this.T);
    point.cp = point.cv = point.dudT = point.cp0;
    point.dPdT = 0;
    point.dPdv = -BULK_MODULUS / point.v;
    point.a = Math.sqrt(BULK_MODULUS * point.v);
  }

  /** Over R, in K. */
  private residualEnthalpy(P: number): number {
    return (-this.molarVolume * BULK_MODULUS * Math.expm1(-P / BULK_MODULUS)) / GAS_CONSTANT - this.heat;
  }
}
