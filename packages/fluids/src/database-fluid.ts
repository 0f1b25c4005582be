import type { RealFluid } from '@realgas/core';

/** A fluid of the database. */
export interface DatabaseFluid extends RealFluid {
  readonly id: string;
  /** Empty for the spin isomers of hydrogen and deuterium. */
  readonly formula: string;
  /** The CAS registry number; that of a spin isomer ends in `o` or `p`. */
  readonly cas: string;
  /** Other names by which it is found. */
  readonly aliases: readonly string[];
  /** The publication that its figures come from. */
  readonly source: string;
  readonly Tmin: number;
}
