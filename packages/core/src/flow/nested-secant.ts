import type { Equilibrium } from '../equilibrium/flash/index.js';
import type { PhaseSolver } from '../equilibrium/index.js';
import type { Coordinates } from '../model/volume-solver.js';
import { StateSearch } from '../state/search.js';
import { Target } from '../state/target.js';

/**
 * The method of Nan, Himeno and Watanabe (32nd CFD Symposium, paper A01-2): an inner secant finds the pressure
 * with the right entropy at a trial temperature, and an outer secant the temperature with the right enthalpy.
 * Both keep a bracket and bisect when they stall, which the bare secant needs near the critical point.
 */
export function nestedSecant(
  phaseSolver: PhaseSolver,
  from: Coordinates,
  h: number,
  s: number,
): Equilibrium | undefined {
  const search = new StateSearch(phaseSolver, from);
  const isentrope = search.byTemperature((T) => search.onIsotherm(T, 's', s));
  return search.along(isentrope, new Target().set('s', s, 'h', h));
}
