// Every region of a pure fluid from every usual pair, singly and in arrays.
import { type Gas, gas, type State, type StateInput, states } from 'realgas';
import { printTable } from '../validation/support.js';
import { bareStates, each } from './states.js';
import { COUNT, inTurn, uniform } from './timing.js';

type Span = readonly [low: number, high: number];
type Region = readonly [name: string, fluid: string, P: Span, other: 'T' | 'quality', span: Span];

const REGIONS: readonly Region[] = [
  ['wet R134a, 2 to 20 bar', 'R134a', [2e5, 20e5], 'quality', [0, 1]],
  ['wet steam, 0.1 to 30 bar', 'water', [1e4, 30e5], 'quality', [0, 1]],
  ['liquid water, 290 to 430 K, 10 to 110 bar', 'water', [10e5, 110e5], 'T', [290, 430]],
  ['R134a vapor, 320 to 360 K, 2 to 10 bar', 'R134a', [2e5, 10e5], 'T', [320, 360]],
  ['CO2, 304.5 to 312.5 K, 75 to 90 bar', 'CO2', [75e5, 90e5], 'T', [304.5, 312.5]],
];
const PAIRS = [
  ['P', 'h'],
  ['P', 's'],
  ['h', 's'],
  ['rho', 'u'],
] as const;

/** In bare states: a single call, and a row of an array. */
function timesOf(fluid: Gas, known: readonly State[], pair: readonly (keyof State)[]): string {
  const inputs = known.map(
    (state) => Object.fromEntries(pair.map((name) => [name, state[name]])) as unknown as StateInput,
  );
  const columns = Object.fromEntries(
    pair.map((name) => [name, Float64Array.from(known, (state) => Number(state[name]))]),
  );
  const rows = columns as { P: Float64Array; T: Float64Array };
  const reuse = states(fluid, rows);
  const [single, array, bare] = inTurn([
    each((i) => fluid.state(inputs[i])),
    () => states(fluid, rows, { reuse }).a[0],
    bareStates,
  ]);
  return `${(single / bare).toFixed(0)} (${(array / bare).toFixed(0)})`;
}

export function regions(): void {
  const rows = REGIONS.map(([name, substance, pressures, other, span]) => {
    const [fluid, P, values] = [gas(substance), uniform(...pressures, 1), uniform(...span, 2)];
    const known = Array.from({ length: COUNT }, (_, i) =>
      fluid.state({ P: P[i], [other]: values[i] } as unknown as StateInput),
    );
    return [name, ...[['P', other] as const, ...PAIRS].map((pair) => timesOf(fluid, known, pair))];
  });
  printTable(['region', 'P with T or quality', ...PAIRS.map((pair) => pair.join())], rows);
}
