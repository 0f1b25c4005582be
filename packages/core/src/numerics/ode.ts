// The 5(4) pair of Dormand and Prince, J. Comp. Appl. Math. 6 (1980) 19.
const NODES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const WEIGHTS = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const MAX_STEPS = 2000;

/** dy/dx = slope(x, y), for y of order 1. */
export interface InitialValueProblem {
  /** Writes dy/dx into `out`; NaN where there is none. */
  slope(x: number, y: readonly number[], out: number[]): void;
  /** Called after each accepted step; false abandons the integration. */
  accept?(x: number, y: readonly number[]): boolean;
  /** The absolute error allowed in a step. */
  readonly tolerance: number;
  readonly maxStep: number;
}

/** y at x = 1, from y at x = 0. Undefined when the solution does not get there. */
export function integrate(problem: InitialValueProblem, start: readonly number[]): number[] | undefined {
  const n = start.length;
  const slopes = ERROR_WEIGHTS.map(() => start.slice());
  let y = start.slice();
  let next = start.slice();
  let x = 0;
  let step = problem.maxStep;
  problem.slope(0, y, slopes[0]);
  for (let count = 0; count < MAX_STEPS && step > 1e-9; count++) {
    const isLast = step >= 1 - x - 1e-9;
    if (isLast) step = 1 - x;
    for (let stage = 0; stage < 6; stage++) {
      for (let i = 0; i < n; i++) next[i] = y[i] + step * combine(WEIGHTS[stage], slopes, i);
      problem.slope(x + NODES[stage] * step, next, slopes[stage + 1]);
    }
    let error = 0;
    for (let i = 0; i < n; i++) error = Math.max(error, Math.abs(step * combine(ERROR_WEIGHTS, slopes, i)));
    if (error <= problem.tolerance) {
      x += step;
      [y, next, slopes[0], slopes[6]] = [next, y, slopes[6], slopes[0]];
      if (problem.accept?.(x, y) === false) return undefined;
      if (isLast) return y;
    }
    const growth = Number.isNaN(error) ? 0 : 0.9 * (problem.tolerance / error) ** 0.2;
    step = Math.min(problem.maxStep, step * Math.min(4, Math.max(0.2, growth)));
  }
  return undefined;
}

function combine(weights: readonly number[], slopes: readonly number[][], i: number): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * slopes[k][i];
  return sum;
}
