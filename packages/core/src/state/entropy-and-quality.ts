import type { Split } from '../equilibrium/flash/index.js';
import type { PhaseSolver } from '../equilibrium/index.js';
import { highestCriticalTemperature } from '../equilibrium/stability/index.js';
import { attempt, RealGasError } from '../errors.js';
import { rootBetween } from '../numerics/root.js';
import { show } from '../validate.js';

/** The line of one quality is looked at in this many places, evenly in sqrt(1 - T/Tc). */
const SAMPLES = 60;

/** The warmest state of this entropy and quality. The line of one quality may have an entropy up to three times. */
export function atEntropyAndQuality(phaseSolver: PhaseSolver, s: number, quality: number): Split {
  const { mixture, critical, limits, splits } = phaseSolver;
  // A model with no liquid says so.
  if (!splits) return phaseSolver.atQuality('T', critical.T, quality);
  const isPure = mixture.fluids.length === 1;
  const hottest = isPure ? critical.T : highestCriticalTemperature(mixture);
  const coldest = Math.max(limits.Tmin, (isPure && mixture.fluids[0].Tmin) || 0);
  const stateAt = (place: number) => phaseSolver.atQuality('T', hottest - (hottest - coldest) * place ** 2, quality);
  const excess = (place: number) => {
    const found = attempt(() => stateAt(place));
    return found instanceof RealGasError ? Number.NaN : found.s - s;
  };
  const met: number[] = [];
  for (let i = 0, before = Number.NaN; i <= SAMPLES; i++) {
    const here = excess(i / SAMPLES);
    const root =
      here * before <= 0 ? rootBetween(excess, (i - 1) / SAMPLES, before, i / SAMPLES, here, 1e-15) : undefined;
    if (root !== undefined && Math.abs(excess(root)) < 1e-9 * stateAt(root).parts[0].point.cv) return stateAt(root);
    if (!Number.isNaN(here)) met.push(here + s);
    before = here;
  }
  const span = met.length > 0 ? `has s from ${show(Math.min(...met))} to ${show(Math.max(...met))}` : 'has no state';
  throw new RealGasError(
    'no-solution',
    `No state has s = ${show(s)} J/(kg K) and quality ${show(quality)}. In ${SAMPLES} steps of T, that quality ${span}.`,
  );
}
