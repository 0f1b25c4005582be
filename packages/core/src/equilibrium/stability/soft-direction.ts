import { factoriseSymmetric, solveFactorised } from '../../numerics/linear.js';
import { dot, maxNorm, newVector } from '../../numerics/vector.js';
import { fugacityDerivatives } from './fugacity-derivatives.js';
import type { Trial } from './trial-phase.js';

/** The least curvature of the Gibbs energy over an ideal solution's. Only below this can a like phase be near. */
const SOFT = 0.25;
/** The next curvature is near 1, so each iteration gains a factor of four or more. */
const INVERSE_ITERATIONS = 3;
/** The length of the direction: in the largest change of ln x, and weighted by the fractions. */
const LONGEST_CHANGE = 1;
const LONGEST_WEIGHTED_CHANGE = 0.3;

/** The change of ln x along which a phase near its limit of stability would split; undefined if it is not near. */
export function leastStableDirection(phase: Trial): Float64Array | undefined {
  const { x } = phase;
  const n = x.length;
  const { byMoles } = fugacityDerivatives(phase);
  const hessian = newVector(n * n);
  const direction = newVector(n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) hessian[i * n + j] = byMoles[i * n + j] * Math.sqrt(x[i] * x[j]);
    hessian[i * n + i] += 1;
    // Any start will do that is not the phase itself, the one direction that changes no fraction.
    direction[i] = Math.cos(1 + 2 * i);
  }
  const factor = newVector(n * n);
  if (!factoriseSymmetric(hessian, n, factor)) return undefined;
  let growth = 1;
  for (let count = 0; count < INVERSE_ITERATIONS; count++) {
    solveFactorised(factor, n, direction);
    growth = Math.sqrt(dot(direction, direction));
    for (let i = 0; i < n; i++) direction[i] /= growth;
  }
  if (!(growth > 1 / SOFT)) return undefined;
  // The iteration leaves errors that are large beside a trace component, so the change is read from the eigenvalue equation.
  const change = newVector(n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) change[i] -= byMoles[i * n + j] * Math.sqrt(x[j]) * direction[j];
  const scale = Math.min(LONGEST_WEIGHTED_CHANGE, LONGEST_CHANGE / maxNorm(change));
  for (let i = 0; i < n; i++) change[i] *= scale;
  return change;
}
