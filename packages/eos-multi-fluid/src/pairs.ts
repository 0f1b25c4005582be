import type { MixingRules, PairSource, ReducingParameters, Term } from '@realgas/core';
import { termsOf } from '@realgas/eos-helmholtz/internal';
import { listDepartures } from './data/departures.js';
import { listPairs, type PairRow } from './data/pairs.js';

/**
 * With no fit for water and one of these alkanes, the two would mix into one liquid. Fugacities therefore take the
 * parameters of the neighbouring alkane, which keep them apart.
 */
const FITTED_NEIGHBOURS: Readonly<Record<string, string>> = {
  isobutane: 'n-butane',
  isopentane: 'n-pentane',
  neopentane: 'n-pentane',
  isohexane: 'n-hexane',
  'n-heptane': 'n-hexane',
  'n-nonane': 'n-octane',
  'n-undecane': 'n-decane',
  'n-dodecane': 'n-decane',
};

interface Tables {
  readonly pairs: ReadonlyMap<string, { readonly row: PairRow } & PairSource>;
  readonly departures: ReadonlyMap<string, readonly Term[]>;
}

let tables: Tables | undefined;

/** Built on first use, so that a run without this model does not pay for it. */
function loaded(): Tables {
  tables ??= {
    pairs: new Map(
      listPairs().flatMap(({ rows, ...source }) => Object.entries(rows).map(([key, row]) => [key, { row, ...source }])),
    ),
    departures: new Map(
      Object.entries(listDepartures()).map(([name, { gerg = [], ...rows }]) => [
        name,
        [
          ...termsOf(rows),
          ...gerg.map(([n, d, t, eta, epsilon, beta, gamma]): Term => [n, { d, t, eta, epsilon, beta, gamma }]),
        ],
      ]),
    ),
  };
  return tables;
}

const reducingOf = ([betaV, gammaV, betaT, gammaT]: PairRow): ReducingParameters => [betaV, gammaV, betaT, gammaT];

export const mixingPairOf: MixingRules['pair'] = (first, second) => {
  const { pairs, departures } = loaded();
  const neighbour = second === 'water' ? pairs.get(`${FITTED_NEIGHBOURS[first]} water`)?.row : undefined;
  const row: PairRow | undefined = pairs.get(`${first} ${second}`)?.row ?? (neighbour && [1, 1, 1, 1]);
  if (!row) return undefined;
  const [, , , , F = 0, name = ''] = row;
  const terms = departures.get(name);
  return {
    reducing: reducingOf(row),
    equilibrium: neighbour && reducingOf(neighbour),
    departure: terms && { F, terms },
  };
};

export function pairSourceOf(first: string, second: string): PairSource {
  const { pairs } = loaded();
  const { source = 'not fitted: all parameters are 1', isTrusted = false } =
    pairs.get(`${first} ${second}`) ?? pairs.get(`${second} ${first}`) ?? {};
  return { source, isTrusted };
}
