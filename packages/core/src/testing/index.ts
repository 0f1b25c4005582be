/**
 * The conformance kit: checks any plugin against what follows from its own P(T, v). It works with any test runner.
 * @module
 */
import fc from 'fast-check';
import { RealGasError } from '../errors.js';
import type { Fluid } from '../model/fluid.js';
import type { Mixture } from '../model/mixture.js';
import type { EosPlugin } from '../model/plugin.js';
import { createGas } from '../state/gas.js';
import { list, oneOf, positive, record, show } from '../validate.js';
import { CHECKS, type CheckName } from './checks.js';

export type { CheckName };

/** What to check a plugin on. */
export interface ConformanceOptions {
  /** Fluids or mixtures that the plugin supports. */
  readonly gases: readonly (Fluid | Mixture)[];
  /** For the plugin's `create`. */
  readonly options?: object;
  /** Checks that do not apply, as the first four do not to a model with fitted constants. */
  readonly skip?: readonly CheckName[];
  /** States per gas and check; 12 by default. */
  readonly runs?: number;
  readonly seed?: number;
}

/** The outcome of the checks. */
export interface ConformanceReport {
  readonly passed: boolean;
  readonly failures: readonly { readonly check: CheckName; readonly gas: string; readonly message: string }[];
  /** The checks that were run. */
  readonly checks: readonly CheckName[];
}

/** Runs the checks at seeded random states, from a dilute gas to a dense fluid above the critical temperature. */
export function checkConformance(plugin: EosPlugin, settings: ConformanceOptions): ConformanceReport {
  record('the conformance options', settings, ['gases', 'options', 'skip', 'runs', 'seed']);
  const { options, skip = [], runs = 12, seed = 1 } = settings;
  const all = Object.keys(CHECKS) as CheckName[];
  for (const name of skip) oneOf('A check to skip', name, all);
  const checks = all.filter((name) => !skip.includes(name));
  const share = fc.integer({ min: 0, max: 1e6 }).map((n) => n / 1e6);
  const failures = (list('gases', settings.gases) as typeof settings.gases).flatMap((substance) => {
    const gas = createGas(plugin, substance, options);
    const { fluids } = gas.mixture;
    const Tc = Math.max(gas.eos.critical?.T ?? 250, ...fluids.map((fluid) => fluid.Tc ?? 0));
    const hottest = Math.min(2 * Tc, gas.eos.limits.Tmax / 1.02);
    const highest = Math.min(4 * (gas.eos.critical?.P ?? 5e6), gas.eos.limits.Pmax);
    return checks.flatMap((check) => {
      const property = fc.property(share, share, (a, b) => {
        const [T, P] = [1.15 * Tc + a * (hottest - 1.15 * Tc), highest * (1e-3 + 0.999 * b * b)];
        try {
          CHECKS[check](gas, gas.state({ P, T }));
        } catch (error) {
          throw new Error(`${(error as Error).message} (T = ${show(T)} K, P = ${show(P)} Pa)`);
        }
      });
      const result = fc.check(property, { seed, numRuns: positive('runs', runs), unbiased: true, endOnFailure: true });
      return result.failed
        ? [{ check, gas: fluids.map(({ name }) => name).join(' + '), message: (result.errorInstance as Error).message }]
        : [];
    });
  });
  return { passed: failures.length === 0, failures, checks };
}

/** Like {@link checkConformance}, but throws an error that lists the failures. */
export function assertConformance(plugin: EosPlugin, settings: ConformanceOptions): void {
  const lines = checkConformance(plugin, settings).failures.map(
    ({ check, gas, message }) => `\n  ${check}, ${gas}: ${message}`,
  );
  if (lines.length > 0)
    throw new RealGasError('invalid-input', `The ${plugin.id} plugin does not conform:${lines.join('')}`);
}
