import { analyticCurve, type HeatCapacityCurve, TermLayout, type TermShape } from '@realgas/core';
import { COMPONENTS, type Component } from './data/components.js';
import { DEPARTURES } from './data/departures.js';
import { PAIRS, type Pair } from './data/pairs.js';

/** J/(mol K) */
export const GERG_GAS_CONSTANT = 8.314472;
/** The ideal-gas terms were fitted with this older value. */
const IDEAL_PART_GAS_CONSTANT = 8.31451;
const MOST_CACHED_SETS = 500;

/** The terms of one component or departure function, as places in the layout with their coefficients. */
export interface SparseTerms {
  readonly places: Int32Array;
  readonly coefficients: Float64Array;
}

/** A pair's part in the reducing functions: Y gains x_i x_j (x_i + x_j)/(beta² x_i + x_j) times `T` or `v`. */
export interface ReducingPair {
  readonly i: number;
  readonly j: number;
  readonly betaT2: number;
  readonly T: number;
  readonly betaV2: number;
  readonly v: number;
}

/** A departure function with the pairs that use it. */
export interface Departure {
  readonly terms: SparseTerms;
  readonly pairs: readonly { readonly i: number; readonly j: number; readonly F: number }[];
}

/** Everything about a list of components that does not depend on their fractions. */
export interface ComponentSet {
  readonly components: readonly Component[];
  readonly curves: readonly HeatCapacityCurve[];
  readonly layout: TermLayout;
  readonly pure: readonly SparseTerms[];
  readonly departures: readonly Departure[];
  readonly pairs: readonly ReducingPair[];
  /** The same for fugacities: see {@link FITTED_NEIGHBOURS}. */
  readonly equilibriumPairs: readonly ReducingPair[];
}

/**
 * GERG-2008 has no fit for water with these alkanes, and its default mixes them into one liquid. Fugacities therefore
 * take the parameters of the neighbouring alkane, which keep them apart. All other properties stay as published.
 */
const FITTED_NEIGHBOURS: Readonly<Record<string, string>> = {
  'isobutane water': 'n-butane water',
  'isopentane water': 'n-pentane water',
  'n-heptane water': 'n-hexane water',
  'n-nonane water': 'n-octane water',
};

const curves = new Map<Component, HeatCapacityCurve>();
const sets = new Map<string, ComponentSet>();

function curveOf(component: Component): HeatCapacityCurve {
  const scale = IDEAL_PART_GAS_CONSTANT / GERG_GAS_CONSTANT;
  const scaled = (rows: Component['sinh']) => rows.map(([n, theta]) => [scale * n, theta]);
  const curve =
    curves.get(component) ??
    analyticCurve({
      power: [[1 + scale * (component.constant - 1), 0]],
      sinh: scaled(component.sinh),
      cosh: scaled(component.cosh),
    });
  curves.set(component, curve);
  return curve;
}

/** Cached, since a plant log brings new fractions of the same components on every row. */
export function componentSetOf(ids: readonly string[]): ComponentSet {
  const key = ids.join();
  if (sets.size >= MOST_CACHED_SETS) sets.clear();
  const set = sets.get(key) ?? createSet(ids);
  sets.set(key, set);
  return set;
}

function createSet(ids: readonly string[]): ComponentSet {
  const components = ids.map((id) => COMPONENTS[id]);
  const pairs: ReducingPair[] = [];
  const equilibriumPairs: ReducingPair[] = [];
  const users = new Map<string, { i: number; j: number; F: number }[]>();
  components.forEach((a, i) => {
    components.forEach((b, j) => {
      const key = `${ids[i]} ${ids[j]}`;
      if (!PAIRS[key]) return;
      const reducing = ([betaV, gammaV, betaT, gammaT]: Pair): ReducingPair => ({
        i,
        j,
        betaT2: betaT * betaT,
        T: 2 * betaT * gammaT * Math.sqrt(a.Tc * b.Tc),
        betaV2: betaV * betaV,
        v: (2 * betaV * gammaV * (1 / Math.cbrt(a.rhoc) + 1 / Math.cbrt(b.rhoc)) ** 3) / 8,
      });
      pairs.push(reducing(PAIRS[key]));
      equilibriumPairs.push(reducing(PAIRS[FITTED_NEIGHBOURS[key] ?? key]));
      const [, , , , F, departure] = PAIRS[key];
      if (F && departure) users.set(departure, [...(users.get(departure) ?? []), { i, j, F }]);
    });
  });

  const functions: [coefficient: number, shape: TermShape][][] = [
    ...components.map(({ residual }) =>
      residual.map(([n, d, t, c]): [number, TermShape] => [n, { d, t, g: c > 0 ? 1 : 0, l: c }]),
    ),
    ...[...users.keys()].map((name) =>
      DEPARTURES[name].map(([n, d, t, eta, epsilon, beta, gamma]): [number, TermShape] => [
        n,
        { d, t, eta, epsilon, beta, gamma },
      ]),
    ),
  ];
  const layout = new TermLayout(functions.flat().map(([, shape]) => shape));
  let end = 0;
  const sparse = functions.map((terms) => {
    end += terms.length;
    return {
      places: Int32Array.from(layout.places.slice(end - terms.length, end)),
      coefficients: Float64Array.from(terms, ([n]) => n),
    };
  });
  const departures = [...users.values()].map((using, k) => ({ terms: sparse[ids.length + k], pairs: using }));
  return {
    components,
    curves: components.map(curveOf),
    layout,
    pure: sparse.slice(0, ids.length),
    departures,
    pairs,
    equilibriumPairs,
  };
}
