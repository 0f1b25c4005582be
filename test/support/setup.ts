import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 20160, numRuns: 40 });

expect.extend({
  /** Relative agreement; `floor` is the size below which the difference is taken as absolute. */
  toBeNear(actual, expected, tolerance, floor = 0) {
    const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), floor);
    return {
      pass: actual === expected || error <= tolerance,
      message: () => `expected ${actual} to be within ${tolerance} of ${expected}; it is off by ${error}`,
    };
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
