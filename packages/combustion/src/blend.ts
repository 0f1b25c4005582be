import { check, type Gas, type Warning } from '@realgas/core';
import type { Amounts } from './atoms.js';

/** Things with amounts: by name, or as a list. */
export type Blend<T> = Readonly<Record<string, number>> | readonly (readonly [T | string, number])[];

export function isGas(value: unknown): value is Gas {
  return typeof (value as Gas | undefined)?.state === 'function';
}

/** Mole fractions from amounts by mole or mass. A total other than 1 or 100 is normalised with a warning. */
export function moleFractionsOf<T extends { readonly molarMass: number }>(
  name: string,
  blend: unknown,
  basis: 'mole' | 'mass',
  resolve: (item: unknown) => T,
): { fractions: Amounts<T>; warnings: Warning[] } {
  check.oneOf('basis', basis, ['mole', 'mass']);
  const entries = Array.isArray(blend)
    ? blend.map((entry) => check.list(`An entry of the ${name}`, entry, 2))
    : Object.entries(check.record(`The ${name}`, blend));
  const given = entries.map(
    ([item, amount]) => [resolve(item), check.nonNegative(`An amount in the ${name}`, amount)] as const,
  );
  const total = check.positive(
    `The sum of the ${name}'s amounts`,
    given.reduce((sum, [, amount]) => sum + amount, 0),
  );
  const moles = given
    .filter(([, amount]) => amount > 0)
    .map(([item, amount]) => [item, basis === 'mass' ? amount / item.molarMass : amount] as const);
  const totalMoles = moles.reduce((sum, [, amount]) => sum + amount, 0);
  const isWhole = Math.abs(total - 1) < 1e-13 || Math.abs(total - 100) < 1e-11;
  return {
    fractions: moles.map(([item, amount]) => [item, amount / totalMoles]),
    warnings: isWhole
      ? []
      : [{ code: 'normalised', message: `The ${name} sums to ${check.show(total)}, not 1 or 100; it was normalised.` }],
  };
}
