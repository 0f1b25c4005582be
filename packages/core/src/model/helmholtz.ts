import { REFERENCE_PRESSURE } from '../constants.js';
import { record } from '../validate.js';
import {
  BaseEquation,
  type CriticalPoint,
  type EquationOfState,
  type FugacityModel,
  type Range,
  WIDEST_LIMITS,
} from './equation-of-state.js';
import { IdealGas, type IdealGasOptions } from './ideal-gas.js';
import type { Mixture } from './mixture.js';
import { authorsFields, checkCriticalPoint, checkFunctions } from './plugin-checks.js';
import type { Point } from './point.js';

/**
 * The residual Helmholtz energy over R T, and its derivatives in tau = Tc/T and delta = rho/rhoc.
 * Each derivative is multiplied by its variables: `dDelta` is delta times the derivative by delta.
 */
export class Residual {
  /** The inverse reduced temperature, Tc/T; an input. */
  tau = Number.NaN;
  /** The reduced density, rho/rhoc; an input. */
  delta = Number.NaN;
  /** The residual Helmholtz energy over R T, a pure number. */
  value = Number.NaN;
  /** delta times the derivative of `value` by delta. */
  dDelta = Number.NaN;
  /** delta² times the second derivative of `value` by delta. */
  dDeltaDelta = Number.NaN;
  /** tau times the derivative of `value` by tau. */
  dTau = Number.NaN;
  /** tau² times the second derivative of `value` by tau. */
  dTauTau = Number.NaN;
  /** delta tau times the mixed derivative of `value` by delta and tau. */
  dDeltaTau = Number.NaN;
}

/** A model given by its residual Helmholtz energy. */
export interface HelmholtzModel extends IdealGasOptions {
  /** The point by which tau and delta are reduced; near the critical point of the composition. */
  readonly critical: CriticalPoint;
  /** False for a model whose isotherms never turn to a liquid; `critical` then only reduces. */
  readonly hasLiquid?: boolean;
  /** The residual Helmholtz energy of this composition. */
  readonly energy: {
    /** Reads tau and delta and fills the rest. */
    evaluate(residual: Residual): void;
  };
  /** Beyond this a state carries a warning; by default the extent of the heat-capacity data. */
  readonly range?: Range;
  /** Beyond this a state is refused; by default 20 % below, twice above and at three times the pressure of `range`. */
  readonly limits?: Range;
  /** Capability: makes the components' fugacities. Without it, a mixture is vapor only. */
  readonly fugacityModel?: () => FugacityModel;
}

const MODEL_KEYS = [
  'critical',
  'hasLiquid',
  'energy',
  'range',
  'limits',
  'fugacityModel',
  'curves',
  'gasConstant',
  'molarMass',
];

/**
 * The equation of state of a Helmholtz model. Every property follows from the one energy, so they agree.
 * @throws `invalid-input` for a malformed model.
 * @example
 * const energy = {
 *   evaluate(residual) {
 *     const value = -0.3 * residual.delta;
 *     Object.assign(residual, { value, dDelta: value, dDeltaDelta: 0, dTau: 0, dTauTau: 0, dDeltaTau: 0 });
 *   },
 * };
 * const critical = { T: 190.6, P: 46e5, rho: 162.7 };
 * helmholtzEquation(gas('methane').mixture, { critical, energy, hasLiquid: false }).pressure(300, 0.1) / 1e5; // => 15.26
 */
export function helmholtzEquation(mixture: Mixture, model: HelmholtzModel): EquationOfState {
  checkCriticalPoint('critical of a Helmholtz model', authorsFields('a Helmholtz model', model, MODEL_KEYS).critical);
  checkFunctions('energy of a Helmholtz model', record('energy of a Helmholtz model', model.energy), ['evaluate']);
  return new HelmholtzEquation(new IdealGas(mixture, model), model);
}

function limitsBeyond({ Tmin, Tmax, Pmax }: Range): Range {
  const widest = WIDEST_LIMITS;
  return {
    Tmin: Math.max(widest.Tmin, 0.8 * Tmin),
    Tmax: Math.min(widest.Tmax, 2 * Tmax),
    Pmin: widest.Pmin,
    Pmax: Math.min(widest.Pmax, 3 * Pmax),
  };
}

export class HelmholtzEquation extends BaseEquation {
  readonly molarMass: number;
  readonly range: Range;
  readonly limits: Range;
  readonly critical: CriticalPoint | undefined;
  private readonly reducing: CriticalPoint;
  readonly fugacityModel: (() => FugacityModel) | undefined;
  readonly ideal: IdealGas;
  readonly energy: HelmholtzModel['energy'];
  private readonly residual = new Residual();

  constructor(ideal: IdealGas, model: HelmholtzModel) {
    super();
    this.molarMass = ideal.molarMass;
    this.range = model.range ?? { Tmin: ideal.Tmin, Tmax: ideal.Tmax, Pmin: 0, Pmax: Infinity };
    this.limits = model.limits ?? limitsBeyond(this.range);
    this.critical = model.hasLiquid === false ? undefined : model.critical;
    this.reducing = model.critical;
    this.fugacityModel = model.fugacityModel;
    this.ideal = ideal;
    this.energy = model.energy;
  }

  evaluate(point: Point): void {
    const { T, v } = point;
    const r = this.residual;
    r.tau = this.reducing.T / T;
    r.delta = 1 / (v * this.reducing.rho);
    this.energy.evaluate(r);
    this.ideal.evaluate(point);
    const R = point.R;
    const idealPressure = (R * T) / v;
    const stiffness = 1 + 2 * r.dDelta + r.dDeltaDelta;
    const thermal = 1 + r.dDelta - r.dDeltaTau;
    const cv = point.cp0 - R * (1 + r.dTauTau);
    point.P = idealPressure * (1 + r.dDelta);
    point.h = point.h0 + R * T * (r.dTau + r.dDelta);
    point.s = point.s0 + R * (r.dTau - r.value - Math.log(idealPressure * (1 / REFERENCE_PRESSURE)));
    point.cv = point.dudT = cv;
    point.cp = cv + (R * thermal * thermal) / stiffness;
    point.a = Math.sqrt(R * T * (stiffness + (R * thermal * thermal) / cv));
    point.dPdT = (R * thermal) / v;
    point.dPdv = (-idealPressure * stiffness) / v;
  }
}
