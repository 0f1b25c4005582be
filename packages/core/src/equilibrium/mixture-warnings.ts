import type { RealFluid } from '../model/fluid.js';
import { show } from '../validate.js';
import type { Warning } from '../warnings.js';
import { type Equilibrium, type Part, Split } from './split.js';
import { isPolar } from './stability.js';

/** Cold water does not mix with hydrocarbons, but models with no data for those pairs let it. */
function isImplausible({ x, point }: Part, fluids: readonly RealFluid[]): boolean {
  const share = (counts: (fluid: RealFluid) => boolean) =>
    fluids.reduce((sum, fluid, i) => sum + (counts(fluid) ? x[i] : 0), 0);
  return (
    share((fluid) => isPolar(fluid) && fluid.Tc > 600 && point.T < 0.55 * fluid.Tc) > 0.2 &&
    share((fluid) => !isPolar(fluid) && fluid.Tc > 400) > 0.02
  );
}

/** `missing` names a component that would condense, but for which the model has no liquid. */
export function mixtureWarnings(
  state: Equilibrium,
  fluids: readonly RealFluid[],
  missing: string | undefined,
): Warning[] {
  const warnings: Warning[] = [];
  const liquids = state instanceof Split ? state.parts.filter((part) => part.isLiquid) : [];
  if (missing) {
    const message = `The ${missing} may condense or freeze at T = ${show(state.T)} K, where the model has no liquid ${missing}.`;
    warnings.push({ code: 'may-condense', message });
  }
  if (liquids.length > 1) {
    warnings.push({
      code: 'third-phase',
      message: 'Liquids that do not mix are present: see the phases of the split.',
    });
  }
  if (liquids.some((liquid) => isImplausible(liquid, fluids))) {
    const message =
      'The model mixes water with hydrocarbons in one liquid, which they do not do. Compare with another model.';
    warnings.push({ code: 'extrapolated', message });
  }
  return warnings;
}
