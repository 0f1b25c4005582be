import { GibbsHessian } from './gibbs-hessian.js';
import { balancePhases } from './phase-amounts.js';
import type { Trial } from './trial-phase.js';

const MAX_STEPS = 200;
/** On differences in ln f. */
const TOLERANCE = 1e-12;
const ROUNDING_LEVEL = 1e-9;

function copyOf(values: Float64Array): number[] {
  const copy: number[] = [];
  for (let i = 0; i < values.length; i++) copy.push(values[i]);
  return copy;
}

const lnFugacities = (phase: Trial) => Array.from(phase.x, (x, i) => Math.log(x) + phase.lnPhi[i]);

/**
 * Brings phases into equilibrium at their T and P: successive substitution, with Newton steps on the Gibbs energy
 * where that is slow. Returns the phases that remain, lightest first; undefined if it does not converge.
 */
export function flash(z: readonly number[], start: readonly Trial[]): Trial[] | undefined {
  let phases = start.map((phase) => phase.copy());
  let previous = Infinity;
  let newton = false;
  for (let step = 0; step < MAX_STEPS; step++) {
    const compositions = balancePhases(z, phases);
    const before = phases.map((phase) => copyOf(phase.lnPhi));
    if (!phases.every((phase, k) => phase.solveFor(compositions[k]))) return undefined;
    let error = 0;
    for (let i = 0; i < z.length; i++) {
      let [least, most] = [Infinity, -Infinity];
      for (let k = 0; k < phases.length; k++) {
        // An absent phase may yet return, but not for ever.
        if (phases[k].amount === 0 && step >= 30) continue;
        const change = phases[k].lnPhi[i] - before[k][i];
        least = Math.min(least, change);
        most = Math.max(most, change);
      }
      error = Math.max(error, most - least);
    }
    if (Number.isNaN(error)) return undefined;
    if (error < TOLERANCE || (error < ROUNDING_LEVEL && newton && error > previous / 2)) {
      const present = phases.filter((phase) => phase.amount > 0);
      return mergeTwins(present).sort((p, q) => p.reducedDensity - q.reducedDensity);
    }
    newton ||= step >= 4 && (error > 0.3 * previous || step >= 20);
    previous = error;
    phases = mergeTwins(phases);
    const active = phases.filter((phase) => phase.amount > 0);
    if (newton && active.length > 1) newtonStep(active);
  }
  return undefined;
}

function mergeTwins(phases: readonly Trial[]): Trial[] {
  const distinct: Trial[] = [];
  for (const phase of phases) {
    const twin = distinct.find((other) => other.distanceTo(phase) < 1e-12);
    if (twin) twin.amount += phase.amount;
    else distinct.push(phase);
  }
  return distinct;
}

function gibbsEnergy(phases: readonly Trial[]): number {
  let sum = 0;
  for (const phase of phases) sum += phase.amount * lnFugacities(phase).reduce((g, lnF, i) => g + phase.x[i] * lnF, 0);
  return sum;
}

/** Takes as much of a Newton step as keeps every amount positive and lowers the Gibbs energy. */
function newtonStep(phases: readonly Trial[]): void {
  const hessian = new GibbsHessian(phases);
  const step = hessian.response(hessian.differences(phases.map(lnFugacities)));
  if (!step) return;
  const start = phases.map((phase) => Array.from(phase.x, (x) => x * phase.amount));
  const moveBy = (share: number) => {
    const moles = start.map((row) => row.slice());
    hessian.transfers.forEach(({ component, from, to }, row) => {
      const moved = Math.max(share * step[row], -0.9 * start[to][component]);
      moles[to][component] += moved;
      moles[from][component] -= moved;
    });
    return phases.every((phase, k) => {
      phase.amount = moles[k].reduce((sum, value) => sum + value);
      return moles[k].every((value) => value >= 0) && phase.solveFor(moles[k]);
    });
  };
  const energy = gibbsEnergy(phases);
  for (let share = 1; share > 1e-7; share /= 3) {
    if (moveBy(share) && gibbsEnergy(phases) <= energy + 2e-14 * (1 + Math.abs(energy))) return;
  }
  moveBy(0);
}
