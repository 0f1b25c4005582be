import { solveSymmetric } from '../numerics/linear.js';
import type { Trial } from './trial-phase.js';

const VANISHED = 1e-22;

/**
 * The Rachford-Rice problem for any number of phases, as the convex minimisation of Michelsen, Comput. Chem.
 * Eng. 18 (1994) 545. Sets each phase's amount for the present fugacity coefficients, zero for a phase that
 * cannot exist, and returns the compositions, not yet normalised.
 */
export function balancePhases(z: readonly number[], phases: readonly Trial[]): number[][] {
  // Inverse fugacity coefficients, scaled per component to stay within range.
  const least = z.map((_, i) => Math.min(...phases.map((phase) => phase.lnPhi[i])));
  const affinity = phases.map((phase) => z.map((_, i) => Math.exp(Math.max(-400, least[i] - phase.lnPhi[i]))));
  let x: number[][] = [];
  for (let iteration = 0, settled = false; iteration < 150; iteration++) {
    const capacity = z.map((_, i) => phases.reduce((sum, phase, k) => sum + phase.amount * affinity[k][i], 0));
    x = affinity.map((row) => row.map((value, i) => (z[i] * value) / capacity[i]));
    const surplus = x.map((row) => row.reduce((sum, value) => sum + value, -1));
    const revived = phases.find((phase, k) => phase.amount === 0 && surplus[k] > 1e-13);
    if (settled && !revived) break;
    if (settled && revived) revived.amount = 1e-12;

    const active = phases.flatMap((phase, k) => (phase.amount > 0 ? [k] : []));
    const hessian = Float64Array.from(
      active.flatMap((k) => active.map((m) => z.reduce((sum, zi, i) => sum + (x[k][i] * x[m][i]) / zi, 0))),
    );
    const step = solveSymmetric(
      hessian,
      active.map((k) => surplus[k]),
    );
    if (!step) break;
    // No amount may fall by more than 99 % in a step.
    const share = Math.min(1, ...active.map((k, j) => (step[j] < 0 ? (-0.99 * phases[k].amount) / step[j] : 1)));
    settled =
      share === 1 &&
      active.every((k, j) => Math.abs(step[j]) < 1e-9 * phases[k].amount || Math.abs(surplus[k]) < 2e-15);
    active.forEach((k, j) => {
      const amount = phases[k].amount + share * step[j];
      phases[k].amount = amount < VANISHED ? 0 : amount;
    });
  }
  return x;
}
