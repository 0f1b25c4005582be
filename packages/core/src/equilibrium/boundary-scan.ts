import { minimumBetween } from '../numerics/minimum.js';
import { rootBetween } from '../numerics/root.js';
import { type Incipient, UNSTABLE } from './stability.js';
import type { Trial } from './trial-phase.js';

/** The stability of the whole mixture as one phase. */
export interface Probe {
  readonly feed: Trial;
  readonly incipient: Incipient | undefined;
}

/** A point of the phase envelope. */
export interface Boundary {
  /** Whether the phase that forms is denser or lighter. */
  readonly kind: 'dew' | 'bubble';
  readonly feed: Trial;
  readonly incipient: Trial;
}

/** A straight line through the P-T plane, in the logarithm of the variable that changes. */
export interface Line {
  readonly from: number;
  readonly to: number;
  readonly step: number;
  probe(position: number): Probe | undefined;
}

interface Sample {
  readonly position: number;
  readonly probe: Probe | undefined;
  /** Negative where the mixture splits. */
  readonly margin: number;
}

export function marginOf(probe: Probe | undefined): number {
  return (probe?.incipient?.distance ?? 1) - UNSTABLE;
}

/**
 * The places where a line crosses the envelope, in order. They come from the same stability test as the flash,
 * so the two always agree, and need no guess, so retrograde points are found like any other.
 */
export function* crossings(line: Line): Generator<Boundary> {
  const sample = (position: number): Sample => {
    const probe = line.probe(position);
    return { position, probe, margin: marginOf(probe) };
  };
  const count = Math.max(1, Math.ceil(Math.abs(line.to - line.from) / line.step));
  let last = sample(line.from);
  let beforeLast = last;
  for (let i = 1; i <= count; i++) {
    const next = sample(line.from + ((line.to - line.from) * i) / count);
    if (last.margin < 0 !== next.margin < 0) yield locate(sample, last, next);
    else if (next.margin >= 0) {
      const nearMiss = beforeLast.margin >= 0 && last.margin < Math.min(0.2, beforeLast.margin, next.margin);
      const outer = nearMiss ? beforeLast : last;
      const inside = nearMiss ? lowestBetween(sample, outer, next) : atDensityJump(sample, last, next);
      if (inside && inside.margin < 0) yield* [locate(sample, outer, inside), locate(sample, inside, next)];
    }
    [beforeLast, last] = [last, next];
  }
}

type Sampler = (position: number) => Sample;

/** Just inside the cricondentherm or cricondenbar, the two-phase stretch is shorter than a step. */
function lowestBetween(sample: Sampler, a: Sample, b: Sample): Sample | undefined {
  const jump = atDensityJump(sample, a, b);
  return jump ?? sample(minimumBetween((position) => sample(position).margin, a.position, b.position, 22));
}

/** A close-boiling mixture may go from vapor to liquid within one step. */
function atDensityJump(sample: Sampler, from: Sample, to: Sample): Sample | undefined {
  const density = ({ probe }: Sample) => probe?.feed.reducedDensity ?? Number.NaN;
  let [a, b] = [from, to];
  for (let i = 0; i < 50 && (density(a) - 1) * (density(b) - 1) < 0 && Math.abs(density(a) - density(b)) > 1e-2; i++) {
    const middle = sample((a.position + b.position) / 2);
    if (middle.margin < 0) return middle;
    if (density(middle) > 1 === density(a) > 1) a = middle;
    else b = middle;
  }
  return undefined;
}

function locate(sample: Sampler, a: Sample, b: Sample): Boundary {
  let nearest = a.margin < 0 ? a : b;
  const margin = (position: number) => {
    const here = sample(position);
    if (here.margin < 0 || Math.abs(here.margin) < 1e-12) nearest = here;
    return nearest === here && Math.abs(here.margin) < 1e-15 ? 0 : here.margin;
  };
  rootBetween(margin, a.position, a.margin, b.position, b.margin, 1e-14);
  const { feed, incipient } = nearest.probe as Probe & { incipient: Incipient };
  return {
    kind: incipient.phase.reducedDensity > feed.reducedDensity ? 'dew' : 'bubble',
    feed,
    incipient: incipient.phase,
  };
}
