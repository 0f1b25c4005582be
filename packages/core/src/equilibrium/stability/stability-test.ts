import { Pool } from '../../numerics/pool.js';
import type { Components } from './components.js';
import { TangentPlaneSearch } from './tangent-plane-search.js';
import { Trial } from './trial-phase.js';
import { type Scope, visitTrialStarts } from './trial-starts.js';

/** A phase with its tangent-plane distance. Where that is negative, the phase would form. */
export interface Incipient {
  readonly phase: Trial;
  readonly distance: number;
}

/** Distances above this are rounding. */
export const UNSTABLE = -2e-11;
/** The same where the known phases are themselves the result of an iteration. */
export const UNSTABLE_AFTER_ITERATION = -1e-9;
/** Far enough below zero to be a good start for a flash. */
const CLEARLY_UNSTABLE = -1e-2;

const searches = /* @__PURE__ */ new Pool((n) => new TangentPlaneSearch(n));

/** What a stability test looks for. */
export interface Search {
  readonly scope?: Scope;
  /** Stops at the first phase that would clearly form, which need be neither stationary nor the lowest. */
  readonly any?: boolean;
}

/**
 * The tangent-plane test of Michelsen, Fluid Phase Equilib. 9 (1982) 1: the lowest stationary point other than the
 * `known` phases, which are in equilibrium. `unsettled` when no phase was found to form but a trial ran out of steps.
 */
export function lowestStationaryPoint(
  components: Components,
  known: readonly Trial[],
  { scope = 'all', any = false }: Search = {},
): Incipient | 'none' | 'unsettled' {
  const n = components.fluids.length;
  const search = searches.take(n);
  const enough = any ? CLEARLY_UNSTABLE : -Infinity;
  let lowest = undefined as Incipient | undefined;
  let spare: Trial | undefined;
  let settled = true;
  search.setTangentPlane(known);
  visitTrialStarts(components, known, search, scope, (root, model) => {
    const phase = spare?.model === model ? spare : new Trial(model, known[0], root);
    spare = phase;
    phase.root = root;
    phase.reducedDensity = Number.NaN;
    let outcome = search.run(phase, enough);
    // Mixed reference equations may have a vapor branch far into the dome, along whose end a search only creeps.
    if (outcome === 'unsettled' && root !== 'stable') {
      phase.root = 'stable';
      outcome = search.resume(phase, enough);
    }
    const { distance } = search;
    if (outcome === 'nothing' || (scope !== 'all' && components.isAqueous(phase) !== (scope === 'aqueous')))
      return false;
    if (outcome === 'unsettled') settled = false;
    if (lowest && lowest.distance <= distance) return false;
    lowest = { phase, distance };
    spare = undefined;
    return distance < enough;
  });
  searches.give(n, search);
  return settled || (lowest && lowest.distance < UNSTABLE_AFTER_ITERATION) ? (lowest ?? 'none') : 'unsettled';
}

/** The phase that would form beside the `known` ones, if any. */
export function formingPhase(
  components: Components,
  known: readonly Trial[],
  scope: Scope = 'all',
): Trial | 'none' | 'unsettled' {
  const lowest = lowestStationaryPoint(components, known, { scope, any: true });
  if (typeof lowest === 'string') return lowest;
  known[0].stabilityMargin = lowest.distance;
  return lowest.distance < (known.length > 1 ? UNSTABLE_AFTER_ITERATION : UNSTABLE) ? lowest.phase : 'none';
}
