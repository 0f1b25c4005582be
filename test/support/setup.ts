import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 20160, numRuns: 40 });

function* mismatches(actual, expected, tolerance, path) {
  if (typeof actual !== 'object' || actual === null || expected === undefined) {
    const isNear = Math.abs(actual - expected) <= tolerance * (Math.abs(expected) || 1);
    if (actual !== expected && !isNear) yield `${path} is ${JSON.stringify(actual)?.slice(0, 60)}, not ${expected}`;
    return;
  }
  const isPartial = 'kappa' in actual || 'mixture' in actual;
  const own = isPartial ? [] : Object.keys(actual).filter((key) => !['model', 'warnings'].includes(key));
  for (const key of new Set([...own, ...Object.keys(expected)]))
    yield* mismatches(actual[key], expected[key], tolerance, `${path}.${key}`);
}

expect.extend({
  /** Relative agreement; `floor` is the size below which the difference is taken as absolute. */
  toBeNear(actual, expected, tolerance, floor = 0) {
    const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), floor);
    return {
      pass: actual === expected || error <= tolerance,
      message: () => `expected ${actual} to be within ${tolerance} of ${expected}; it is off by ${error}`,
    };
  },

  /** Every number in a result is as expected, and none is left out. A state needs only the properties that are given. */
  toBeWholly(actual, expected, tolerance) {
    const faults = [...mismatches(actual, expected, tolerance, 'result')];
    return { pass: faults.length === 0, message: () => faults.join('\n') };
  },

  /** A function throws a RealGasError of this code, whose message matches. */
  toRefuse(action, code, pattern = /./) {
    let outcome = 'no error';
    try {
      action();
    } catch (error) {
      outcome = error;
    }
    return {
      pass: outcome.name === 'RealGasError' && outcome.code === code && pattern.test(outcome.message),
      message: () => `expected a RealGasError ${code} matching ${pattern}, got ${outcome.code ?? ''} ${outcome}`,
    };
  },
});
