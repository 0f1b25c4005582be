// A third-party model: Soave, Chem. Eng. Sci. 27 (1972) 1197. It gives its constants and a(T), and gets every solver.
import { cubicEquation, GAS_CONSTANT, hasCriticalConstants, moleAverage } from 'realgas';

const OMEGA_A = 1 / (9 * (Math.cbrt(2) - 1));
const OMEGA_B = (Math.cbrt(2) - 1) / 3;

/** @type {import('realgas').EosPlugin} */
export const soave = {
  id: 'soave',
  name: 'Soave-Redlich-Kwong',
  description: "Redlich-Kwong with Soave's attraction and no interaction parameters",
  cost: 1,
  supports: hasCriticalConstants,
  /** @param {import('realgas').Mixture<import('realgas').RealFluid>} mixture */
  create(mixture) {
    const components = mixture.fluids.map(({ Tc, Pc, omega }, i) => ({
      Tc,
      m: 0.48 + 1.574 * omega - 0.176 * omega ** 2,
      weight: mixture.moleFractions[i] * GAS_CONSTANT * Tc * Math.sqrt(OMEGA_A / Pc),
    }));
    return cubicEquation(mixture, {
      delta1: 1,
      delta2: 0,
      b: moleAverage(mixture, ({ Tc, Pc }) => (OMEGA_B * GAS_CONSTANT * Tc) / Pc),
      attraction(term) {
        // sqrt(a) of the mixture, and its slope.
        let [root, slope] = [0, 0];
        for (const { Tc, m, weight } of components) {
          const rootAlpha = 1 + m * (1 - Math.sqrt(term.T / Tc));
          root += weight * Math.abs(rootAlpha);
          slope -= (weight * Math.sign(rootAlpha) * m) / (2 * Math.sqrt(term.T * Tc));
        }
        term.a = root * root;
        term.dadT = 2 * root * slope;
        term.d2adT2 = 2 * slope * slope - (root * slope) / term.T;
      },
    });
  },
};
