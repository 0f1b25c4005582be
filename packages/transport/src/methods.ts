// Which method a gas takes for each property, and how good that is.
import { frozen, type Mixture } from '@realgas/core';
import { listPresets } from '@realgas/fluids';
import type { Component } from './component.js';
import { ORIGINS } from './data/scaling.js';
import type { Correlations } from './forms.js';
import { correlationsOf } from './reference.js';

/** How one property was found. */
export interface TransportMethod {
  /** `estimate` is entropy scaling from a critical point alone; `given` is the constant of a perfect gas. */
  readonly name: 'reference' | 'scaling' | 'estimate' | 'given';
  readonly source: string;
  /** Relative. Absent for a reference correlation, whose source states its uncertainty by region. */
  readonly typicalError: number | undefined;
}

export type Property = 'viscosity' | 'conductivity';

/** Their "reference" viscosity is a generalised scheme, 6 to 8 % too high in the gas. */
const BETTER_BY_SCALING: readonly (string | undefined)[] = ['R1234yf', 'R1234ze(E)'];
/** In mole fractions: dry air with or without its CO2. */
const SAME_AIR = 1e-3;
/** Against the reference correlations and measured binaries: gas, liquid, and a curve that is not the fluid's own. */
const TYPICAL_ERRORS = { gas: 0.05, liquid: 0.1, viscosity: 0.07, conductivity: 0.1 };
/** A mixture counts as estimated where fluids without data of their own make up more than this. */
const MOST_ESTIMATED = 0.1;

function isAir({ fluids, moleFractions }: Mixture): boolean {
  if (fluids.length < 3 || !fluids.some(({ id }) => id === 'oxygen')) return false;
  const [{ composition }] = listPresets();
  return fluids.every(({ id = '' }, i) => Math.abs(moleFractions[i] - (composition[id] ?? 0) / 100) < SAME_AIR);
}

export function correlationsFor(mixture: Mixture): Correlations | undefined {
  return correlationsOf(mixture.fluids.length === 1 ? mixture.fluids[0].id : isAir(mixture) ? 'air' : undefined);
}

export const hasGoodViscosity = ({ fluids }: Mixture) => !BETTER_BY_SCALING.includes(fluids[0].id);

export const referenceMethod = (source: string): TransportMethod =>
  frozen({ name: 'reference', source, typicalError: undefined });

export function scalingMethod(
  property: Property,
  components: readonly Component[],
  { moleFractions }: Mixture,
  isLiquid: boolean,
): TransportMethod {
  const shareOf = (test: (component: Component) => boolean) =>
    components.reduce((sum, component, i) => sum + (test(component) ? moleFractions[i] : 0), 0);
  const isGeneral = shareOf(({ scaling }) => scaling[property][0] === 'universal') > MOST_ESTIMATED;
  const origins = new Set(components.map(({ scaling }) => ORIGINS[scaling[property][0]]));
  return frozen({
    name: shareOf(({ isEstimated }) => isEstimated) > MOST_ESTIMATED ? 'estimate' : 'scaling',
    source: `Residual-entropy scaling, with ${[...origins].join('; ')}`,
    typicalError: TYPICAL_ERRORS[isLiquid ? 'liquid' : isGeneral ? property : 'gas'],
  });
}
