import type { EquationOfState } from '@realgas/core';
import { ammoniaEnhancement, methaneEnhancement, olchowySengers, waterFactor } from './critical.js';
import { CORRELATIONS } from './data/correlations.js';
import { type Conditions, type Correlations, sumAt, termAt } from './forms.js';

const built = new Map<string, Correlations>();

export function correlationsOf(id: string | undefined): Correlations | undefined {
  if (id === undefined || !Object.hasOwn(CORRELATIONS, id)) return undefined;
  if (!built.has(id)) built.set(id, CORRELATIONS[id]());
  return built.get(id);
}

/** Pa s. It leaves the dilute gas's in `at`, where the conductivity may need it. */
export function referenceViscosity(
  { dilute, terms, critical }: Correlations['viscosity'],
  at: Conditions,
  eos: EquationOfState,
): number {
  at.eta0 = at.dilute = termAt(dilute, at);
  return (at.eta0 + sumAt(terms, at)) * (critical ? waterFactor(critical, at, eos) : 1);
}

/** W/(m K) */
export function referenceConductivity(
  { dilute, terms, critical }: NonNullable<Correlations['conductivity']>,
  at: Conditions,
  eos: EquationOfState,
  viscosity: number,
): number {
  at.dilute = sumAt(dilute, at);
  const background = at.dilute + sumAt(terms, at);
  if (!critical) return background;
  if (critical.form === 'olchowy-sengers') return background + olchowySengers(critical, at, eos, viscosity);
  return (
    background + (critical.form === 'methane-critical' ? methaneEnhancement(critical, at) : ammoniaEnhancement(at))
  );
}
