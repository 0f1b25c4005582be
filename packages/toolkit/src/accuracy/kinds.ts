import type { Mixture } from '@realgas/core';

/** The kinds of gas for which the models were held against measurements. */
export type GasKind =
  'natural gas' | 'methane with hydrogen' | 'CO2-rich' | 'CO2 with hydrogen' | 'gas with water' | 'methane with CO2';

/** In mole fractions. Dissolved in CO2, a thousandth of hydrogen already raises the bubble pressure by some bar. */
const [MAIN, HYDROGEN_IN_CO2, HYDROGEN_IN_METHANE, NOTHING_ELSE] = [0.5, 0.001, 0.02, 0.9];

/** Its kind as a dry gas, if it has one. */
export function kindOf({ fluids, moleFractions }: Mixture): GasKind | undefined {
  const [methane, hydrogen, CO2] = ['methane', 'hydrogen', 'carbon-dioxide'].map(
    (wanted) => moleFractions[fluids.findIndex(({ id }) => id === wanted)] ?? 0,
  );
  if (fluids.length === 1) return undefined;
  if (CO2 >= MAIN) return hydrogen >= HYDROGEN_IN_CO2 ? 'CO2 with hydrogen' : 'CO2-rich';
  if (hydrogen >= HYDROGEN_IN_METHANE && methane + hydrogen >= NOTHING_ELSE) return 'methane with hydrogen';
  return methane >= MAIN ? 'natural gas' : undefined;
}
