import type { Mixture } from '@realgas/core';

/** The kinds of gas for which the models were held against measurements. */
export type GasKind =
  'natural gas' | 'methane with hydrogen' | 'CO2-rich' | 'CO2 with hydrogen' | 'gas with water' | 'methane with CO2';

/** In mole fractions. Dissolved in CO2, a thousandth of hydrogen already raises the bubble pressure by some bar. */
const [MAIN, HYDROGEN_IN_CO2, HYDROGEN_IN_METHANE, MOST_CO2_IN_METHANE] = [0.5, 0.001, 0.02, 0.2];
/** A gas is of a kind only if it is this much of the fluids that were measured. */
const NEARLY_ALL = 0.97;
const IN_NATURAL_GAS = /^(methane|ethane|propane|(n-|iso)(but|pent)ane|nitrogen|carbon-dioxide|hydrogen|water)$/;
const IN_CO2 = /^(carbon-(di|mon)oxide|nitrogen|oxygen|argon|methane|propane|hydrogen(-sulfide)?|water)$/;

/** The mole fraction of the fluids whose ids match. */
export const shareOf = ({ fluids, moleFractions }: Mixture, ids: RegExp) =>
  fluids.reduce((sum, { id = '' }, i) => sum + (ids.test(id) ? moleFractions[i] : 0), 0);

/** Its kind as a dry gas, if it has one. */
export function kindOf(mixture: Mixture): GasKind | undefined {
  const [methane, hydrogen, CO2] = [/^methane$/, /^hydrogen$/, /^carbon-dioxide$/].map((id) => shareOf(mixture, id));
  if (mixture.fluids.length === 1) return undefined;
  if (CO2 >= MAIN && shareOf(mixture, IN_CO2) > NEARLY_ALL)
    return hydrogen >= HYDROGEN_IN_CO2 ? 'CO2 with hydrogen' : 'CO2-rich';
  if (shareOf(mixture, IN_NATURAL_GAS) < NEARLY_ALL) return undefined;
  if (hydrogen >= HYDROGEN_IN_METHANE)
    return methane > 0 && methane + hydrogen >= MAIN ? 'methane with hydrogen' : undefined;
  if (methane < MAIN) return undefined;
  return CO2 > MOST_CO2_IN_METHANE ? 'methane with CO2' : 'natural gas';
}
