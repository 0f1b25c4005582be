import { GAS_CONSTANT, REFERENCE_PRESSURE, REFERENCE_TEMPERATURE } from '../constants.js';
import { Point } from '../model/point.js';
import type { Gas } from '../state/gas.js';
import { SOLVED_PAIRS } from '../state/input-pairs.js';
import type { State, StateInput } from '../state/state.js';
import { expectClose } from './expect.js';
import { deriveFromPressure, gasConstantOf, pressureSlopes } from './from-pressure.js';
import { checkFugacities, checkFugacityDerivatives } from './fugacity-checks.js';
import { derivatives, Exact } from './quadrature.js';

/** The checks of the conformance kit. */
export type CheckName =
  | 'departures'
  | 'heat-capacities'
  | 'sound-speed'
  | 'single-pass'
  | 'ideal-gas-limit'
  | 'round-trips'
  | 'fugacities'
  | 'fugacity-derivatives';

function evaluated({ eos }: Gas, T: number, v: number): Point {
  const point = Object.assign(new Point(), { T, v });
  eos.evaluate(point);
  return point;
}

/** Each throws where a state of the gas breaks it. */
export const CHECKS: Readonly<Record<CheckName, (gas: Gas, state: State) => void>> = {
  departures({ eos }, { T, v }) {
    const derived = deriveFromPressure(eos, T, v);
    const R = gasConstantOf(eos, T);
    expectClose('The departure enthalpy', eos.departureEnthalpy(T, v), derived.departureEnthalpy, R * T, 1e-7);
    expectClose('The departure entropy', eos.departureEntropy(T, v), derived.departureEntropy, R, 1e-7);
  },

  'heat-capacities'({ eos }, { T, v }) {
    const { cp, cv } = deriveFromPressure(eos, T, v);
    expectClose('cv', eos.cv(T, v), cv, cv, 1e-6);
    expectClose('cp', eos.cp(T, v), cp, cp, 1e-6);
  },

  'sound-speed'({ eos }, { T, v }) {
    const { soundSpeed } = deriveFromPressure(eos, T, v);
    expectClose('The speed of sound', eos.soundSpeed(T, v), soundSpeed, soundSpeed, 1e-6);
  },

  /** `evaluate` agrees with the six functions, and its h and s with its derivatives. */
  'single-pass'(gas, { T, v }) {
    const { eos } = gas;
    const point = evaluated(gas, T, v);
    const { dPdT, dPdv } = pressureSlopes(eos, T, v);
    const slopeOf = (property: (at: Point) => number) =>
      derivatives((at) => new Exact(property(evaluated(gas, at, v))), T, 1e-6 * T)[1].toNumber();
    const pairs: [string, number, number, number][] = [
      ['P', point.P, eos.pressure(T, v), 1e-12],
      ['cp', point.cp, eos.cp(T, v), 1e-12],
      ['cv', point.cv, eos.cv(T, v), 1e-12],
      ['a', point.a, eos.soundSpeed(T, v), 1e-12],
      ['dPdT', point.dPdT, dPdT, 1e-6],
      ['dPdv', point.dPdv, dPdv, 1e-6],
      ['dudT', point.dudT, slopeOf(({ h, P }) => h - P * v), 1e-5],
      ['dudT, by the entropy,', point.dudT, T * slopeOf(({ s }) => s), 1e-5],
      ['ds/dv', derivatives((at) => new Exact(evaluated(gas, T, at).s), v, 1e-3 * v)[1].toNumber(), dPdT, 1e-6],
    ];
    for (const [name, actual, expected, tolerance] of pairs)
      expectClose(`${name} of evaluate`, actual, expected, Math.abs(expected), tolerance);
  },

  'ideal-gas-limit'(gas, { T }) {
    const { eos, molarMass, mixture } = gas;
    const v = 1e12;
    const R = gasConstantOf(eos, T);
    expectClose('P v/T at low density', R, GAS_CONSTANT / molarMass, R, 1e-4);
    expectClose('The departure enthalpy at low density', eos.departureEnthalpy(T, v), 0, R * T, 1e-9);
    expectClose('The departure entropy at low density', eos.departureEntropy(T, v), 0, R, 1e-9);
    expectClose('cp - cv at low density', eos.cp(T, v) - eos.cv(T, v), R, R, 1e-9);
    if (eos.range.Tmin > REFERENCE_TEMPERATURE || eos.range.Tmax < REFERENCE_TEMPERATURE) return;
    const { h, s, P } = evaluated(gas, REFERENCE_TEMPERATURE, v);
    const mixing = -mixture.moleFractions.reduce((sum, x) => sum + x * Math.log(x), 0);
    expectClose('h of the ideal gas at 298.15 K', h, 0, R * T, 1e-9);
    expectClose('s of the ideal gas at 298.15 K', s, R * (mixing - Math.log(P / REFERENCE_PRESSURE)), R, 1e-9);
  },

  'round-trips'(gas, state) {
    expectClose('P at the solved volume', gas.eos.pressure(state.T, state.v), state.P, state.P, 1e-9);
    for (const pair of SOLVED_PAIRS) {
      const input = Object.fromEntries(pair.map((name) => [name, state[name]]));
      const { T, rho } = gas.state(input as unknown as StateInput);
      expectClose(`T from ${pair}`, T, state.T, state.T, 1e-8);
      expectClose(`rho from ${pair}`, rho, state.rho, state.rho, 1e-8);
    }
  },

  fugacities: checkFugacities,
  'fugacity-derivatives': checkFugacityDerivatives,
};
