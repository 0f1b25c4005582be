import type { Mixture } from '../../model/mixture.js';

/** Relative: each mole fraction of a similar gas is this near. */
const SIMILAR_FRACTION = 0.02;
const MOST_KEPT = 8;

function areSimilar({ fluids, moleFractions }: Mixture, other: Mixture): boolean {
  return (
    fluids.length === other.fluids.length &&
    fluids.every(
      (fluid, i) =>
        fluid === other.fluids[i] && Math.abs(moleFractions[i] / other.moleFractions[i] - 1) < SIMILAR_FRACTION,
    )
  );
}

/** For each model, what was found out about its last few compositions. It goes when the model does. */
export class RecentCompositions<Entry extends { readonly mixture: Mixture }> {
  private readonly byModel = new WeakMap<object, readonly Entry[]>();

  findSimilar(model: object, mixture: Mixture): Entry | undefined {
    return this.byModel.get(model)?.find((entry) => areSimilar(mixture, entry.mixture));
  }

  add(model: object, entry: Entry): void {
    this.byModel.set(model, [entry, ...(this.byModel.get(model) ?? []).slice(0, MOST_KEPT - 1)]);
  }
}
