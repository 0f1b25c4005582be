/**
 * GERG-2008: Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032.
 * @module
 */
import { type EosPlugin, frozen, helmholtzMixing, type Range } from '@realgas/core';
import { COMPONENTS } from './data/components.js';
import { GERG_RULES, pairSourceOf } from './rules.js';

const mix = /* @__PURE__ */ helmholtzMixing(GERG_RULES);
const EXTENDED_RANGE: Range = { Tmin: 60, Tmax: 700, Pmin: 0, Pmax: 70e6 };

/** The reference equation for natural gases and other mixtures of its 21 components. */
export const gerg2008: EosPlugin = /* @__PURE__ */ frozen({
  id: 'gerg-2008',
  name: 'GERG-2008',
  description: 'Reference equation for mixtures of 21 natural-gas components',
  cost: 8,
  supports: ({ fluids }) => fluids.every(({ id }) => id !== undefined && Object.hasOwn(COMPONENTS, id)),
  create: (mixture) => mix(mixture, EXTENDED_RANGE),
  pairSource: ({ id: first = '' }, { id: second = '' }) => pairSourceOf(first, second),
});
