import { seededRandom } from '../validation/support.js';

/** Work over the shared inputs. It returns a sum of its results, so that none can be optimised away. */
export type Work = () => number;

export const COUNT = 4096;

/** Seeded, uniform values. */
export function uniform(low: number, high: number, seed: number, count = COUNT): Float64Array {
  const random = seededRandom(seed);
  return Float64Array.from({ length: count }, () => low + (high - low) * random());
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function milliseconds(work: Work): number {
  const start = performance.now();
  if (Number.isNaN(work())) throw new Error('A benchmark gave NaN.');
  return performance.now() - start;
}

/** The median time of each piece of work in ms. They take turns, so that a busy moment slows all alike. */
export function inTurn(works: readonly Work[], budget = 1200): number[] {
  for (const work of works) {
    for (let spent = 0; spent < budget / 6; ) spent += milliseconds(work);
  }
  const times = works.map((): number[] => []);
  for (const start = performance.now(); performance.now() - start < budget || times[0].length < 5; ) {
    for (const [i, work] of works.entries()) times[i].push(milliseconds(work));
  }
  return times.map(median);
}
