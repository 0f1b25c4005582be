// Equation numbers are those of R. H. Aungier, Axial-Flow Compressors, ASME Press, 2003.
import { GAS_CONSTANT, REFERENCE_PRESSURE } from '../constants.js';
import { RealGasError } from '../errors.js';
import { hasCriticalConstants, pseudoFluidOf } from '../model/mixture.js';
import { asOwnState } from '../state/adopt.js';
import { type Gas, stateSolver } from '../state/gas.js';
import type { StateSpec } from '../state/state.js';

const CENTIPOISE = 1e-3;

/**
 * Prefer `transport`, which is more accurate and serves liquids too.
 *
 * Gas viscosity in Pa s: the one given with the model, or else Dean and Stiel's estimate (Aungier 2-69 to 2-72). That
 * is 2 to 4 % off for CO2 and methane, but 13 % for hydrogen, 25 % for steam and 32 % for helium.
 * @throws `unsupported` for a liquid, or a fluid without critical constants; `two-phase` for a wet state.
 * @example
 * viscosity(gas('N2'), { P: 1e5, T: 300 }) * 1e6; // => 17.9
 */
export function viscosity(gas: Gas, state: StateSpec): number {
  const { T, rho, phase } = asOwnState(stateSolver(gas), 'The state', state);
  if (phase === 'liquid' || phase === 'two-phase') {
    throw new RealGasError(
      phase === 'liquid' ? 'unsupported' : 'two-phase',
      `The viscosity estimate is for gases; this state is ${phase}.`,
    );
  }
  const { mixture, eos } = gas;
  if (eos.viscosity !== undefined) return eos.viscosity;
  if (!hasCriticalConstants(mixture)) {
    throw new RealGasError(
      'unsupported',
      'The viscosity estimate needs critical constants. Give them, or a viscosity with the pseudo-perfect constants.',
    );
  }
  const { Tc, Pc, zc } = pseudoFluidOf(mixture);
  const reducedT = T / Tc;
  const reducedDensity = (rho * zc * GAS_CONSTANT * Tc) / (Pc * mixture.molarMass);
  // The correlation is in K, g/mol, atm and centipoise.
  const xi = Tc ** (1 / 6) / (Math.sqrt(1000 * mixture.molarMass) * (Pc / REFERENCE_PRESSURE) ** (2 / 3));
  const dilute = reducedT <= 1.5 ? 3.4e-4 * reducedT ** (8 / 9) : 1.668e-3 * (0.1338 * reducedT - 0.0932) ** (5 / 9);
  const dense = 1.08e-4 * (Math.exp(1.439 * reducedDensity) - Math.exp(-1.111 * reducedDensity ** 1.858));
  return ((dilute + dense) / xi) * CENTIPOISE;
}
