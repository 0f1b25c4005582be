import { waterDewPoint } from '../equilibrium/envelope/index.js';
import type { MixturePhaseSolver } from '../equilibrium/index.js';
import type { Gas } from '../state/gas.js';
import { twoPhaseSolver } from './saturation.js';

/** Where water first condenses from a mixture under its own model, on cooling from `warmest`, whatever else has condensed. */
export function ownWaterDewTemperature(gas: Gas, P: number, warmest: number): number | undefined {
  return waterDewPoint((twoPhaseSolver(gas).phaseSolver as MixturePhaseSolver).feed, P, warmest)?.T;
}
