import { check, GAS_CONSTANT, type RealFluid } from '@realgas/core';
import { CRITICAL, GENERALIZED, NAMES, SPECIFIC, STARLING_GAS_CONSTANT } from './data.js';

/** The eleven constants of a fluid, in SI per mole, with the project's gas constant. */
export type BwrsConstants = Readonly<Record<(typeof NAMES)[number], number>>;

/** Starling's generalized or specific constants, or the generalized ones with some fluids' own in their place. */
export type FluidConstants =
  'generalized' | 'specific' | readonly (readonly [fluid: string, constants: Partial<BwrsConstants>])[];

/** A constant that is this many times its generalized value, or as small, is in another unit. */
const LARGEST_RATIO = 100;
/** These are small corrections, which published sets make nearly anything. */
const FREE = ['D0', 'd', 'E0'];

const named = (values: readonly number[]) =>
  Object.fromEntries(NAMES.map((name, k) => [name, values[k]])) as BwrsConstants;

function generalized({ id = '', Tc: ownTc, Pc, zc, omega: ownOmega }: RealFluid): BwrsConstants {
  const [Tc, rhoc, omega] = CRITICAL[id] ?? [ownTc, Pc / (zc * GAS_CONSTANT * ownTc), ownOmega];
  return named(
    GENERALIZED.map(([A, B, ofRho, ofR, ofT], k) => {
      const reduced = A + B * omega * (NAMES[k] === 'E0' ? Math.exp(-3.8 * omega) : 1);
      return (reduced * GAS_CONSTANT ** ofR * Tc ** ofT) / rhoc ** ofRho;
    }),
  );
}

export function constantsOf(fluid: RealFluid, given: FluidConstants = 'generalized'): BwrsConstants {
  const general = generalized(fluid);
  if (!Array.isArray(given)) {
    const set = check.oneOf('fluidConstants, unless it is a list,', given, ['generalized', 'specific']);
    const specific = set === 'specific' ? SPECIFIC[fluid.id ?? ''] : undefined;
    const scale = GAS_CONSTANT / STARLING_GAS_CONSTANT;
    return specific ? named(specific.map((value, k) => value * scale ** GENERALIZED[k][3])) : general;
  }
  const entries = given.filter(
    (entry) => check.list('An entry of fluidConstants, [fluid, constants],', entry, 2)[0] === fluid.name,
  );
  if (entries.length > 1) throw check.invalid(`fluidConstants names ${fluid.name} twice.`);
  const own = check.record(`the constants of ${fluid.name}`, entries[0]?.[1] ?? {}, NAMES);
  return named(
    NAMES.map((name) => {
      const value = check.nonNegative(`${name} of ${fluid.name}`, own[name] ?? general[name]);
      const ratio = value / general[name];
      if (ratio < LARGEST_RATIO && (ratio > 1 / LARGEST_RATIO || FREE.includes(name))) return value;
      throw check.invalid(
        `${name} of ${fluid.name} is ${value}, where about ${general[name].toPrecision(2)} is expected. Give it in SI per mole.`,
      );
    }),
  );
}
