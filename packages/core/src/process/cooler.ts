// What lies between two compressions.
import { type Gas, stateSolver } from '../state/gas.js';
import type { State } from '../state/state.js';
import { positive } from '../validate.js';
import { knockOut } from './knock-out.js';

export interface Stream {
  readonly gas: Gas;
  readonly state: State;
  readonly massFlow: number;
}

/** A stream after its pressure drop, with a state nearby to start from. */
interface WarmStream {
  readonly P: number;
  readonly h: number;
  readonly massFlow: number;
  readonly near: State;
}

/** The stream after a cooler, if it has one, and a knock-out drum. */
export function coolAndDrain(
  gas: Gas,
  { P, h, massFlow, near }: WarmStream,
  coolTo: number | undefined,
  removesLiquid: boolean,
) {
  const solver = stateSolver(gas);
  const cooled =
    coolTo === undefined ? solver.state('P', P, 'h', h, near) : solver.state('P', P, 'T', positive('coolTo', coolTo));
  const drum =
    removesLiquid && cooled.split
      ? knockOut(gas, cooled, { massFlow })
      : { gas, state: cooled, liquidFlow: 0, liquids: [] };
  return { ...drum, heatRemoved: coolTo === undefined ? 0 : massFlow * (h - cooled.h) };
}
