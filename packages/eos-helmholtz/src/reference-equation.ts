import type { Range } from '@realgas/core';

/** Rows of coefficients. */
export type Rows = readonly (readonly number[])[];

/** A published Helmholtz-energy equation of one fluid, in tau = Tr/T and delta = rho/rhor. */
export interface ReferenceEquation {
  /** The id of the fluid. */
  readonly fluid: string;
  readonly source: string;
  /** J/(mol K) */
  readonly R: number;
  /** kg/mol */
  readonly molarMass: number;
  /** K */
  readonly Tr: number;
  /** mol/m3 */
  readonly rhorMolar: number;
  readonly range: Range;
  /** cp0/R: rows [c, k] of c T^k, rows [n, theta] of Einstein functions, and of n (u / cosh u)² with u = theta/T. */
  readonly ideal: { readonly power: Rows; readonly einstein: Rows; readonly cosh?: Rows };
  /** [n, d, t, l, g]: n delta^d tau^t exp(-g delta^l) */
  readonly power: Rows;
  /** [n, d, t, eta, epsilon, beta, gamma]: n delta^d tau^t exp(-eta (delta - epsilon)² - beta (tau - gamma)²) */
  readonly gaussian?: Rows;
  /** [n, d, t, eta, epsilon, beta, gamma, b]: n delta^d tau^t exp(eta (delta - epsilon)² + 1/(beta (tau - gamma)² + b)) */
  readonly gao?: Rows;
  /** [n, d, t, l, g, m, h]: n delta^d tau^t exp(-g delta^l - h tau^m) */
  readonly double?: Rows;
  /** [n, a, b, beta, A, B, C, D]: the near-critical terms of Span-Wagner CO2 and IAPWS-95 water. */
  readonly nonAnalytic?: Rows;
}
