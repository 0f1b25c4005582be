import { check, createMixture, type Fluid, type Mixture, normalisationWarnings, type Warning } from '@realgas/core';
import { Decimal } from 'decimal.js';
import { parseComposition } from './composition-text.js';
import { defineFluid, type FluidDefinition } from './define-fluid.js';
import { findFluid, findPreset, matchFluids } from './lookup.js';

/** A fluid by name, or a user's own. */
export type FluidSpec = string | Fluid | FluidDefinition;

/**
 * What a gas is made of: a fluid, a preset, text such as `methane=85,ethane=15`, amounts by name, or a list of
 * fluids with amounts.
 */
export type Composition =
  FluidSpec | Readonly<Record<string, number>> | readonly (readonly [fluid: FluidSpec, amount: number])[];

/** Whether amounts count moles or mass. */
export type Basis = 'mole' | 'mass';

/** A mixture, and a warning if its amounts had to be normalised. */
export interface ResolvedComposition {
  readonly mixture: Mixture;
  readonly warnings: readonly Warning[];
}

let Exact: Decimal.Constructor | undefined;

function fluidOf(spec: FluidSpec): Fluid {
  if (typeof spec === 'string') return findFluid(spec);
  const { id } = check.record('A fluid', spec);
  if (typeof id !== 'string') return defineFluid(spec);
  if (matchFluids(id)[0] === spec) return spec as Fluid;
  // A changed copy of a database fluid is the user's own: the reference models must not take it for the original.
  const { name, molarMass, Tc, Pc, zc, omega, Tmin, chemistry, cp0OverR, cp0 } = spec as FluidDefinition;
  return defineFluid({
    name,
    molarMass,
    Tc,
    Pc,
    zc,
    omega,
    Tmin,
    chemistry,
    ...(cp0 === undefined ? { cp0OverR } : { cp0 }),
  });
}

function entriesOf(composition: Composition): (readonly [FluidSpec, unknown])[] {
  if (typeof composition === 'string')
    return parseComposition(check.text('The gas', composition)) ?? [[composition, 1]];
  if (Array.isArray(composition)) {
    return composition.map((entry) => check.list('An entry [fluid, amount]', entry, 2) as [FluidSpec, unknown]);
  }
  const fields = check.record('The gas', composition);
  return 'molarMass' in fields || 'name' in fields ? [[composition as FluidDefinition, 1]] : Object.entries(fields);
}

function mixtureOf(spec: FluidSpec): { mixture: Mixture; isPreset: boolean } {
  const preset = typeof spec === 'string' ? findPreset(spec) : undefined;
  if (preset) return { mixture: resolveComposition(preset.composition).mixture, isPreset: true };
  const fluid = fluidOf(spec);
  return { mixture: { fluids: [fluid], moleFractions: [1], molarMass: fluid.molarMass }, isPreset: false };
}

/** Amounts that sum to 1 or 100 are taken as they are; any other total is normalised, with a warning. */
export function resolveComposition(composition: Composition, basis: Basis = 'mole'): ResolvedComposition {
  check.oneOf('basis', basis, ['mole', 'mass']);
  const entries = entriesOf(composition);
  if (entries.length === 0) throw check.invalid('The composition is empty: name at least one fluid.');
  // A constructor of our own, which the host program's Decimal.set cannot change.
  Exact ??= Decimal.clone({ defaults: true, precision: 40 });
  let total = new Exact(0);
  const moles = new Map<Fluid, number>();
  const named = new Set<Fluid>();
  for (const [spec, given] of entries) {
    const { mixture, isPreset } = mixtureOf(spec);
    const name = typeof spec === 'string' ? spec : spec.name;
    const amount = check.nonNegative(`The amount of ${name}`, given);
    if (!isPreset && named.has(mixture.fluids[0]))
      throw check.invalid(`The composition names ${mixture.fluids[0].name} twice.`);
    if (!isPreset) named.add(mixture.fluids[0]);
    total = total.plus(amount);
    mixture.fluids.forEach((fluid, i) => {
      moles.set(
        fluid,
        (moles.get(fluid) ?? 0) + (mixture.moleFractions[i] * amount) / (basis === 'mass' ? mixture.molarMass : 1),
      );
    });
  }
  const sum = total.toNumber();
  return { mixture: createMixture([...moles]), warnings: normalisationWarnings('composition', sum, String(sum)) };
}
