/**
 * The equation of Redlich and Kwong, Chem. Rev. 44 (1949) 233.
 * @module
 */
import {
  cubicEquation,
  type EosPlugin,
  frozen,
  hasCriticalConstants,
  type Mixture,
  powerLawCubic,
  pseudoFluidOf,
  type RealFluid,
} from '@realgas/core';

/** As in Aungier, Axial-Flow Compressors, 2003, 2-31. A mixture is one pseudo-fluid, and so vapor only. */
export const redlichKwong: EosPlugin = /* @__PURE__ */ frozen({
  id: 'redlich-kwong',
  name: 'Redlich-Kwong',
  description: 'Two-constant cubic; mixtures as one vapor-only pseudo-fluid',
  cost: 1,
  supports: hasCriticalConstants,
  create(mixture: Mixture<RealFluid>) {
    const { a: _, ...constants } = powerLawCubic(pseudoFluidOf(mixture), 0.5);
    return cubicEquation(mixture, constants);
  },
});
