// What lies between two compressions.
import { RealGasError } from '../errors.js';
import type { Fluid } from '../model/fluid.js';
import { createMixture } from '../model/mixture.js';
import { createGas, type Gas, stateSolver } from '../state/gas.js';
import type { State } from '../state/state.js';
import { positive } from '../validate.js';
import { knockOut } from './knock-out.js';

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

/** Other moles under the same model and options. A fluid may be listed twice. */
export function withComposition(gas: Gas, moles: readonly (readonly [Fluid, number])[]): Gas {
  const byName = new Map<string, [Fluid, number]>();
  const sum = moles.reduce((total, [, amount]) => total + amount, 0);
  for (const [fluid, amount] of moles)
    byName.set(fluid.name, [fluid, amount / sum + (byName.get(fluid.name)?.[1] ?? 0)]);
  const mixture = createMixture([...byName.values()]);
  if (gas.plugin.supports(mixture)) return createGas(gas.plugin, mixture, gas.options, [], gas.checks);
  throw new RealGasError(
    'unsupported',
    `The ${gas.model} model does not cover ${[...byName.keys()].join(' with ')}. Give the feed a model that does.`,
  );
}
