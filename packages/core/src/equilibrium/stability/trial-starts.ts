import type { FugacityModel, Root } from '../../model/equation-of-state.js';
import { type Components, isPolar } from './components.js';
import { leastStableDirection } from './soft-direction.js';
import type { TangentPlaneSearch } from './tangent-plane-search.js';
import type { Trial } from './trial-phase.js';

/** Which phases are looked for. */
export type Scope = 'all' | 'aqueous' | 'non-aqueous';

/** Descends from the amounts now in `lnStart`; true ends the search. */
export type Visit = (root: Root, model: FugacityModel) => boolean;

/** Reduced densities below which nothing lighter can form from a gas: in general, and over a liquid with no permanent gas. */
const THIN_GAS = 0.3;
const THIN_VAPOR = 0.6;
/** The reduced density from which a cool vapor can form a liquid mostly of itself around a heavy trace. */
const THINNEST_SOLVENT = 0.05;
/** How much less of the others a nearly pure start holds than the known phase does, as a logarithm. */
const LN_IMPURITY = Math.log(1e-6);
/** A liquid rich in one component needs that component's activity to be substantial; Wilson's K estimates it. */
const LN_LEAST_ACTIVITY = Math.log(0.1);
/** Over a component's Tc. Below this, Wilson's K is too high by orders of magnitude. */
const COLDEST_WILSON = 0.33;
/** Beside a liquid that dissolves it with an activity coefficient below this, a component must be half saturated. */
const LN_GOOD_SOLVENT = Math.log(2);
/** Over its Tc, a component can still lead a liquid, with heavier ones dissolved in it. */
const HOTTEST_LIQUID = 1.05;
/** Over its Tc. A component this far above it, such as helium, can form a gas of its own beside a dense fluid. */
const PERMANENT_GAS = 2.5;

/** With so few components another liquid can lie at a middling composition, where no other start leads. */
const MOST_COMPONENTS_FOR_MIDDLE_START = 3;

/** Visits the starts of a stability test of the `known` phases, the likeliest first. */
export function visitTrialStarts(
  components: Components,
  known: readonly Trial[],
  { plane, lnStart }: Pick<TangentPlaneSearch, 'plane' | 'lnStart'>,
  scope: Scope,
  visit: Visit,
): boolean {
  const { fluids, water, model } = components;
  const { T, P } = known[0];
  const n = fluids.length;
  const others = water < 0 ? known : known.filter((phase) => !components.isAqueous(phase));
  let lightest = others[0] ?? known[0];
  let densest = lightest;
  for (const phase of others) {
    if (phase.reducedDensity < lightest.reducedDensity) lightest = phase;
    if (phase.reducedDensity > densest.reducedDensity) densest = phase;
  }
  const nearlyPure = (chosen: number, root: Root, of = model) => {
    for (let i = 0; i < n; i++) lnStart[i] = i === chosen ? 0 : LN_IMPURITY + plane[i] - lightest.lnPhi[i];
    return visit(root, of);
  };

  // Compressed steam parts from the heavier alkanes even above its critical point.
  if (scope !== 'non-aqueous' && water >= 0 && (T < HOTTEST_LIQUID * fluids[water].Tc || densest.reducedDensity > 1)) {
    const frozen = components.frozenWaterAt(T);
    if ((frozen && nearlyPure(water, 'liquid', frozen)) || nearlyPure(water, 'liquid')) return true;
  }
  if (scope === 'aqueous') return false;

  // The liquid that Raoult's law gives beside the densest phase that is not water, less polar fluids and permanent gases.
  const lnK = components.wilsonLnK(T, P);
  for (let i = 0; i < n; i++) {
    const staysOut = isPolar(fluids[i]) || T > PERMANENT_GAS * fluids[i].Tc;
    lnStart[i] = plane[i] - (others.length > 0 ? densest.lnPhi[i] : 0) - lnK[i] + (staysOut ? LN_IMPURITY : 0);
  }
  if (visit('liquid', model)) return true;

  const hasPermanentGas = fluids.some(({ Tc }) => T > PERMANENT_GAS * Tc);
  const hasLiquid = others.length > 1;
  const isDense = lightest.reducedDensity > (hasPermanentGas || !hasLiquid ? THIN_GAS : THIN_VAPOR);
  if (isDense) {
    // The ideal gas of the same fugacities is rich in whatever dissolves poorly.
    for (let i = 0; i < n; i++) lnStart[i] = plane[i];
    if (visit('gas', model)) return true;
  }
  const isCool = components.mayFormLightLiquid(lightest);
  if (isDense || (hasLiquid ? hasPermanentGas || isCool : isCool && lightest.reducedDensity > THINNEST_SOLVENT)) {
    // Between a vapor and a heavy liquid, a light liquid may hide close to the vapor's composition.
    const lightLiquid = (share: number, lnPolar: number) => {
      for (let i = 0; i < n; i++)
        lnStart[i] = plane[i] - lightest.lnPhi[i] - share * lnK[i] + (isPolar(fluids[i]) ? lnPolar : 0);
      return visit('liquid', model);
    };
    if (lightLiquid(1 / 3, LN_IMPURITY)) return true;
    // One that holds a polar fluid lies further from the vapor.
    if (isCool && fluids.some((fluid, i) => i !== water && isPolar(fluid)) && lightLiquid(1 / 2, 0)) return true;
    // Near a critical point, the phase that forms is too like a known one for any estimate to lead there.
    for (const phase of others) {
      const change = phase.reducedDensity > THIN_GAS ? leastStableDirection(phase) : undefined;
      for (let sign = -1; change && sign <= 1; sign += 2) {
        for (let i = 0; i < n; i++) lnStart[i] = plane[i] - phase.lnPhi[i] + sign * change[i];
        if (visit(phase.reducedDensity > 1 ? 'liquid' : 'gas', model)) return true;
      }
    }
  }
  if (n <= MOST_COMPONENTS_FOR_MIDDLE_START && (hasLiquid || densest.reducedDensity > 1)) {
    for (let i = 0; i < n; i++) lnStart[i] = hasLiquid ? Math.log(lightest.x[i] + densest.x[i]) : 0;
    if (visit('liquid', model)) return true;
  }
  for (let i = 0; i < n; i++) {
    const isDissolved = hasLiquid && densest.lnPhi[i] - lnK[i] < LN_GOOD_SOLVENT;
    const mayLead =
      isPolar(fluids[i]) ||
      (!hasLiquid && T < COLDEST_WILSON * fluids[i].Tc) ||
      plane[i] - lnK[i] > (isDissolved ? -LN_GOOD_SOLVENT : LN_LEAST_ACTIVITY);
    if (i !== water && mayLead && T < HOTTEST_LIQUID * fluids[i].Tc && nearlyPure(i, 'liquid')) return true;
  }
  return false;
}
