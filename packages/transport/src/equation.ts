// The correlations were fitted with accurate densities: a cubic's would put the viscosity of dense CO2 16 % off.
import {
  createGas,
  createMixture,
  type EosPlugin,
  type Fluid,
  type Gas,
  hasCriticalConstants,
  type Mixture,
  type Point,
  REFERENCE_PRESSURE,
} from '@realgas/core';
import { gerg2008 } from '@realgas/eos-gerg2008';
import { helmholtz } from '@realgas/eos-helmholtz';
import { multiFluid } from '@realgas/eos-multi-fluid';
import { pengRobinson } from '@realgas/eos-peng-robinson';
import { matchFluids } from '@realgas/fluids';

/** Relative. */
const SAME_MOLAR_MASS = 1e-3;

/** A species of combustion stands for the database fluid of its name. */
function databaseTwin(fluid: Fluid): Fluid {
  const [twin] = fluid.id === undefined && fluid.chemistry ? matchFluids(fluid.name) : [];
  return twin && Math.abs(twin.molarMass / fluid.molarMass - 1) < SAME_MOLAR_MASS ? twin : fluid;
}

export function accuratePlugin(mixture: Mixture): EosPlugin | undefined {
  return [helmholtz, gerg2008, multiFluid].find((plugin) => plugin.supports(mixture));
}

/** The gas under the most accurate equation; undefined if it has no critical constants. */
export function accurateGas(gas: Gas): Gas | undefined {
  const { fluids, moleFractions } = gas.mixture;
  const twins = fluids.map(databaseTwin);
  const isOwn = twins.every((twin, i) => twin === fluids[i]);
  const mixture = isOwn ? gas.mixture : createMixture(twins.map((twin, i) => [twin, moleFractions[i]]));
  if (!hasCriticalConstants(mixture)) return undefined;
  const plugin = accuratePlugin(mixture);
  const isAccurate = plugin
    ? plugin.id === gas.model || (fluids.length > 1 && gas.model === multiFluid.id)
    : gas.eos.critical;
  return isOwn && isAccurate ? gas : createGas(plugin ?? pengRobinson, mixture);
}

export const cubicGas = ({ mixture }: Gas) => createGas(pengRobinson, mixture);

/** The entropy of the ideal gas at this T and v less the point's, over R. */
export function scaledEntropyOf({ T, v, s, s0, R }: Point): number {
  return (s0 - s) / R - Math.log((R * T) / (v * REFERENCE_PRESSURE));
}
