import type { EquationOfState } from '@realgas/core';
import { ammoniaEnhancement, methaneEnhancement, olchowySengers } from './critical.js';
import { CORRELATIONS } from './data/correlations.js';
import { type Conditions, type Correlations, sumAt, termAt } from './forms.js';

type ConductivityFit = NonNullable<Correlations['conductivity']>;

const built = new Map<string, Correlations>();

export function correlationsOf(id: string | undefined): Correlations | undefined {
  if (id === undefined || !Object.hasOwn(CORRELATIONS, id)) return undefined;
  if (!built.has(id)) built.set(id, CORRELATIONS[id]());
  return built.get(id);
}

/** Pa s, without the critical factor. It leaves the dilute gas's in `at`, where the conductivity may need it. */
export function backgroundViscosity({ dilute, terms }: Correlations['viscosity'], at: Conditions): number {
  at.eta0 = at.dilute = termAt(dilute, at);
  return at.eta0 + sumAt(terms, at);
}

/** W/(m K), without the critical enhancement. */
export function backgroundConductivity({ dilute, terms }: ConductivityFit, at: Conditions): number {
  at.dilute = sumAt(dilute, at);
  return at.dilute + sumAt(terms, at);
}

/** W/(m K) */
export function criticalEnhancement(
  { critical }: ConductivityFit,
  at: Conditions,
  eos: EquationOfState,
  viscosity: number,
): number {
  if (!critical) return 0;
  if (critical.form === 'olchowy-sengers') return olchowySengers(critical, at, eos, viscosity);
  return critical.form === 'methane-critical' ? methaneEnhancement(critical, at) : ammoniaEnhancement(at);
}
