// The enhancements near a critical point. Each record in data/correlations.ts cites the paper of its constants.
import { type EquationOfState, Point } from '@realgas/core';
import {
  type Conditions,
  type CorrelationLength,
  type MethaneCritical,
  type OlchowySengers,
  sumAt,
  type WaterCritical,
} from './forms.js';

/** J/K */
export const BOLTZMANN = 1.380649e-23;
/** Over qD: a shorter correlation length enhances nothing, and leaves only rounding. */
const SHORTEST_LENGTH = 1.2e-7;
/** m. Below this the viscosity of water takes the series of its enhancement. */
const WATER_SERIES_LENGTH = 0.3817016416e-9;
/** Ammonia's term is infinite at 405.4 K at every density, so T is held this share away from there. */
const NEAREST_TO_AMMONIA_POLE = 1e-3;

const far = /* @__PURE__ */ new Point();

/** In m, from how far the compressibility exceeds that at Tref. */
function correlationLength(constants: CorrelationLength, { T, rho, dRhodP }: Conditions, eos: EquationOfState): number {
  const { xi0, Gamma, nu, gamma, Tref, Pc, rhoc } = constants;
  far.T = Tref;
  far.v = 1 / rho;
  eos.evaluate(far);
  const excess = ((Pc * rho) / (rhoc * rhoc)) * (dRhodP + ((Tref / T) * rho * rho) / far.dPdv);
  return excess > 0 ? xi0 * Math.exp((nu / gamma) * Math.log(excess / Gamma)) : 0;
}

/** The simplified model of Olchowy and Sengers, Int. J. Thermophys. 10 (1989) 417, doi:10.1007/BF01133538, in W/(m K). */
export function olchowySengers(
  constants: OlchowySengers,
  at: Conditions,
  eos: EquationOfState,
  viscosity: number,
): number {
  const { T, rho, cp, cv } = at;
  const length = correlationLength(constants, at, eos);
  const y = constants.qD * length;
  if (y < SHORTEST_LENGTH) return 0;
  const reach = (y * constants.rhoc) / rho;
  const crossover = (1 - cv / cp) * Math.atan(y) + (cv / cp) * y + Math.expm1(-1 / (1 / y + (reach * reach) / 3));
  return (constants.R0 * BOLTZMANN * T * rho * cp * crossover) / (3 * Math.PI ** 2 * viscosity * length);
}

/** The factor on water's viscosity: Huber et al., J. Phys. Chem. Ref. Data 38 (2009), doi:10.1063/1.3088050. */
export function waterFactor(constants: WaterCritical, at: Conditions, eos: EquationOfState): number {
  const length = correlationLength(constants, at, eos);
  const [a, b] = [constants.qC * length, constants.qD * length];
  if (length <= WATER_SERIES_LENGTH)
    return Math.exp((constants.x * a * b ** 5 * (1 - a + a * a - (765 / 504) * b * b)) / 5);
  const psi = Math.atan(b);
  const w = Math.sqrt(Math.abs((a - 1) / (a + 1))) * Math.tan(psi / 2);
  const L = a > 1 ? Math.log((1 + w) / (1 - w)) : 2 * Math.atan(w);
  const Y =
    Math.sin(3 * psi) / 12 -
    Math.sin(2 * psi) / (4 * a) +
    ((1 - 1.25 * a * a) * Math.sin(psi)) / (a * a) -
    ((1 - 1.5 * a * a) * psi - Math.abs(a * a - 1) ** 1.5 * L) / a ** 3;
  return Math.exp(constants.x * Y);
}

/** Friend, Ely and Ingham, J. Phys. Chem. Ref. Data 18 (1989), doi:10.1063/1.555828, without the step to its scaled form. */
export function methaneEnhancement({ Tr, rhor, viscosity }: MethaneCritical, at: Conditions): number {
  const { T, rho, R, dPdT, dRhodP } = at;
  const [tau, delta] = [Tr / T, rho / rhor];
  const damping = Math.exp(-2.646 * Math.sqrt(Math.abs(1 - 1 / tau)) - 2.678 * (1 - delta) ** 2 + 0.637 * (1 - delta));
  const susceptibility = 0.28631 * delta * tau * R * T * dRhodP;
  return (91.855e-9 * (dPdT / (rho * R * tau)) ** 2 * susceptibility ** 0.4681 * damping) / sumAt(viscosity, at);
}

/** Tufeu, Ivanov, Garrabos and Le Neindre, Ber. Bunsenges. Phys. Chem. 88 (1984), doi:10.1002/bbpc.19840880421. */
export function ammoniaEnhancement({ T, rho }: Conditions): number {
  const t = Math.max(Math.abs(T / 405.4 - 1), NEAREST_TO_AMMONIA_POLE);
  const [width, dense] = [143.35 + 16.5 * Math.log(t), Math.max(rho, 141)];
  const dPdT = 1e5 * (2.18 - 0.12 * Math.exp(-17.8 * t));
  const onIsochore =
    (1.2 * BOLTZMANN * (T * dPdT) ** 2 * 0.423e-8 * t ** -0.61 * (1 + Math.sqrt(t) / 0.7)) /
    (6 * Math.PI * 1e-5 * (2.6 + 1.6 * t) * 1.34e-10 * (1 + Math.sqrt(t)));
  return (onIsochore * Math.exp(-36 * t * t) * (width * (rho / dense)) ** 2) / (width * width + (dense - 225.6) ** 2);
}
