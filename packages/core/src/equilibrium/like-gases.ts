import type { Mixture } from '../model/mixture.js';

/** Relative: each mole fraction of a like gas is this near. */
const ALIKE = 0.02;
/** Over the dew point of a like gas. That moves by less than a fifth of the change in a fraction's logarithm. */
export const LIKE_GAS_MARGIN = 1.02;
/** A gas that was last found nearer to condensing is within the margins, so its screen would learn in vain. */
export const LEAST_SHARED_HEADROOM = 0.7;
const MOST_KEPT = 8;

const recent = new WeakMap<object, { readonly mixture: Mixture }[]>();

function areAlike({ fluids, moleFractions }: Mixture, other: Mixture): boolean {
  return (
    fluids.length === other.fluids.length &&
    fluids.every(
      (fluid, i) => fluid === other.fluids[i] && Math.abs(moleFractions[i] / other.moleFractions[i] - 1) < ALIKE,
    )
  );
}

/** The first of the recent gases of a model that is nearly this one, as in the rows of a log; or else itself. */
export function firstAlike<T extends { readonly mixture: Mixture }>(model: object, gas: T): T {
  const kept = (recent.get(model) ?? []) as T[];
  const found = kept.find(({ mixture }) => areAlike(gas.mixture, mixture));
  if (!found) recent.set(model, [gas, ...kept.slice(0, MOST_KEPT - 1)]);
  return found ?? gas;
}
