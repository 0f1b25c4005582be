export const TEN_COMPONENTS = {
  methane: 85,
  nitrogen: 2,
  'carbon-dioxide': 2,
  ethane: 6,
  propane: 3,
  isobutane: 0.6,
  'n-butane': 0.8,
  isopentane: 0.2,
  'n-pentane': 0.2,
  'n-hexane': 0.2,
};

const TRACES = [
  'n-heptane',
  'n-octane',
  'n-nonane',
  'n-decane',
  'hydrogen',
  'oxygen',
  'carbon-monoxide',
  'water',
  'hydrogen-sulfide',
  'helium',
  'argon',
];

/** The first `count` of GERG-2008's 21 components, in the proportions of a natural gas. */
export function naturalGasOf(count: number): Record<string, number> {
  const amounts = [...Object.entries(TEN_COMPONENTS), ...TRACES.map((name) => [name, 0.001] as const)].slice(0, count);
  const total = amounts.reduce((sum, [, amount]) => sum + amount, 0);
  return Object.fromEntries(amounts.map(([name, amount]) => [name, amount / total]));
}
