import { type Gas, gas, states, totalState, totalStates } from 'realgas';
import { printTable } from '../validation/support.js';
import { TEN_COMPONENTS } from './gases.js';
import { bareStates, each, P, perCall, T, VELOCITY } from './states.js';
import { inTurn, median, milliseconds, uniform, type Work } from './timing.js';

export function overArrays(): void {
  const velocity = new Float64Array(P.length).fill(VELOCITY);
  const gases: [string, Gas][] = [
    ['Peng-Robinson CO2', gas('CO2', { model: 'peng-robinson' })],
    ['Span-Wagner CO2', gas('CO2')],
    ['GERG-2008, ten components', gas(TEN_COMPONENTS)],
  ];
  const rows = gases.flatMap(([name, fluid]) => {
    const reuse = states(fluid, { P, T });
    const stateAt = (i: number) => fluid.state({ P: P[i], T: T[i] });
    const works: [string, Work, Work][] = [
      ['states', () => states(fluid, { P, T }, { reuse }).a[0], each(stateAt)],
      [
        'totalStates',
        () => totalStates(fluid, { P, T }, { velocity }, { reuse }).a[0],
        each((i) => totalState(fluid, stateAt(i), { velocity: VELOCITY })),
      ],
    ];
    return works.map(([call, many, oneByOne]) => {
      const [own, bare] = inTurn([many, bareStates]);
      const [again, single] = inTurn([many, oneByOne]);
      return [`${call}, ${name}`, perCall(own), (own / bare).toFixed(2), (single / again).toFixed(1)];
    });
  });
  printTable(['4096 rows, with reuse', 'a row', 'x bare', 'faster than single calls'], rows);
}

export function growthWithLength(): void {
  const cubic = gas('CO2', { model: 'peng-robinson' });
  const rows = [1e5, 1e6, 1e7].map((length) => {
    const input = { P: uniform(1e6, 20e6, 2, length), T: uniform(320, 500, 1, length) };
    const timeOf = (work: Work) => perCall(median([0, 1, 2].map(() => milliseconds(work))), length);
    const fresh = timeOf(() => states(cubic, input).a[0]);
    const reuse = states(cubic, input);
    return [length.toExponential(0), fresh, timeOf(() => states(cubic, input, { reuse }).a[0])];
  });
  printTable(['array length', 'a row, into new arrays', 'with reuse'], rows);
}
