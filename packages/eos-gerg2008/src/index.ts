/**
 * GERG-2008: Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032.
 * @module
 */
import { type EosPlugin, helmholtzEquation, moleAverage, type Range } from '@realgas/core';
import { componentSetOf, GERG_GAS_CONSTANT } from './component-set.js';
import { COMPONENTS } from './data/components.js';
import { FoldedMixture } from './fold.js';
import { GergFugacity } from './fugacity.js';

const EXTENDED_RANGE: Range = { Tmin: 60, Tmax: 700, Pmin: 0, Pmax: 70e6 };

/** The reference equation for natural gases and other mixtures of its 21 components. */
export const gerg2008: EosPlugin = {
  id: 'gerg-2008',
  name: 'GERG-2008',
  description: 'Reference equation for mixtures of 21 natural-gas components',
  cost: 8,
  supports: ({ fluids }) => fluids.every(({ id }) => id !== undefined && Object.hasOwn(COMPONENTS, id)),
  create(mixture) {
    const set = componentSetOf(mixture.fluids.map(({ id = '' }) => id));
    const folded = new FoldedMixture(set, set.pairs);
    folded.setComposition(mixture.moleFractions);
    const molarMass = set.components.reduce(
      (sum, component, i) => sum + mixture.moleFractions[i] * component.molarMass,
      0,
    );
    return helmholtzEquation(mixture, {
      curves: set.curves,
      gasConstant: GERG_GAS_CONSTANT,
      molarMass,
      critical: { T: folded.T, P: moleAverage(mixture, ({ Pc = 0 }) => Pc), rho: molarMass / folded.v },
      energy: folded.energy,
      range: EXTENDED_RANGE,
      fugacityModel: () => new GergFugacity(set),
    });
  },
};
