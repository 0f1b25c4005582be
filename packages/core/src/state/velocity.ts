import type { State } from './state.js';

/** The velocity, m/s, at which a static state has the enthalpy of a total state. */
export function velocityBetween(total: State, flowing: State): number {
  return Math.sqrt(Math.max(0, 2 * (total.h - flowing.h)));
}
