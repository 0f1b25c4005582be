import { solveSymmetric } from '../numerics/linear.js';
import type { Trial } from './trial-phase.js';

const VANISHED = 1e-22;

/**
 * The Rachford-Rice problem for any number of phases, as the convex minimisation of Michelsen, Comput. Chem.
 * Eng. 18 (1994) 545. Sets each phase's amount for the present fugacity coefficients, zero for a phase that
 * cannot exist, and returns the compositions, not yet normalised.
 */
export function balancePhases(z: readonly number[], phases: readonly Trial[]): number[][] {
  const x = phases.map(() => z.slice());
  const affinity = phases.map(() => z.slice());
  for (let i = 0; i < z.length; i++) {
    // Inverse fugacity coefficients, scaled per component to stay within range.
    let least = Infinity;
    for (const { lnPhi } of phases) least = Math.min(least, lnPhi[i]);
    for (let k = 0; k < phases.length; k++) affinity[k][i] = Math.exp(Math.max(-400, least - phases[k].lnPhi[i]));
  }
  for (let iteration = 0, settled = false; iteration < 150; iteration++) {
    const surplus = phases.map(() => -1);
    for (let i = 0; i < z.length; i++) {
      let capacity = 0;
      for (let k = 0; k < phases.length; k++) capacity += phases[k].amount * affinity[k][i];
      for (let k = 0; k < phases.length; k++) {
        x[k][i] = (z[i] * affinity[k][i]) / capacity;
        surplus[k] += x[k][i];
      }
    }
    if (settled) {
      const revived = phases.find((phase, k) => phase.amount === 0 && surplus[k] > 1e-13);
      if (!revived) break;
      revived.amount = 1e-12;
    }
    settled = stepAmounts(z, phases, x, surplus);
  }
  return x;
}

/** One Newton step; true when it was too small to matter. */
function stepAmounts(
  z: readonly number[],
  phases: readonly Trial[],
  x: readonly number[][],
  surplus: readonly number[],
): boolean {
  const active = phases.map((_, k) => k).filter((k) => phases[k].amount > 0);
  const hessian = new Float64Array(active.length ** 2);
  for (let at = 0; at < hessian.length; at++) {
    const first = x[active[Math.floor(at / active.length)]];
    const second = x[active[at % active.length]];
    for (let i = 0; i < z.length; i++) hessian[at] += (first[i] * second[i]) / z[i];
  }
  const step = solveSymmetric(
    hessian,
    active.map((k) => surplus[k]),
  );
  if (!step) return true;
  // No amount may fall by more than 99 % in a step.
  const share = active.reduce(
    (least, k, j) => (step[j] < 0 ? Math.min(least, (-0.99 * phases[k].amount) / step[j]) : least),
    1,
  );
  let settled = share === 1;
  active.forEach((k, j) => {
    settled &&= Math.abs(step[j]) < 1e-9 * phases[k].amount || Math.abs(surplus[k]) < 2e-15;
    const amount = phases[k].amount + share * step[j];
    phases[k].amount = amount < VANISHED ? 0 : amount;
  });
  return settled;
}
