import type { RealFluid } from '@realgas/core';

/** A fluid of the database. */
export interface DatabaseFluid extends RealFluid {
  readonly id: string;
  /** Empty for the spin isomers of hydrogen and deuterium. */
  readonly formula: string;
  readonly cas: string;
  readonly aliases: readonly string[];
  /** The publication that its figures come from. */
  readonly source: string;
  readonly Tmin: number;
}
