import {
  compare,
  dewPoint,
  evaluateCompression,
  fitPseudoPerfect,
  type Gas,
  gas,
  type State,
  states,
  totalState,
  totalStates,
} from 'realgas';
import { printTable } from '../validation/support.js';
import { bareState, bareTotal } from './bare-loop.mjs';
import { naturalGasOf, TEN_COMPONENTS } from './gases.js';
import { COUNT, inTurn, uniform, type Work } from './timing.js';

export const T = uniform(320, 500, 1);
export const P = uniform(1e6, 20e6, 2);
export const VELOCITY = 150;

/** The last result is kept, so that every State is really made. */
export const kept: { state?: State } = {};

export const bareStates: Work = () => {
  let sum = 0;
  for (let i = 0; i < COUNT; i++) sum += bareState(T[i], P[i]);
  return sum;
};

const bareTotals: Work = () => {
  let sum = 0;
  for (let i = 0; i < COUNT; i++) sum += bareTotal(T[i], P[i], VELOCITY);
  return sum;
};

export function each(make: (i: number) => State, count = COUNT): Work {
  return () => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      kept.state = make(i);
      sum += kept.state.a;
    }
    return sum;
  };
}

const fromPT = (fluid: Gas) => each((i) => fluid.state({ P: P[i], T: T[i] }));
export const perCall = (ms: number, count = COUNT) => `${Number(((1000 * ms) / count).toPrecision(3))} µs`;

/** Puts every model through the shared call sites, as `compare` does in a real program. */
export function exerciseEveryModel(): void {
  const exercise = (fluid: Gas) => {
    totalStates(fluid, states(fluid, { P, T }), { velocity: VELOCITY });
    for (let i = 0; i < COUNT; i++) {
      const state = fluid.state({ P: P[i], T: T[i] });
      const total = totalState(fluid, state, { velocity: VELOCITY });
      if (i % 16 === 0) evaluateCompression(fluid, state, fluid.state({ P: total.P, h: total.h + 1000 }));
    }
  };
  for (const substance of ['CO2', TEN_COMPONENTS]) {
    for (const { error } of compare(substance, exercise, { fit: { total: { P: 1e7, T: 410 } } }))
      if (error) throw error;
  }
}

function pseudoPerfectRow(source: Gas): string[] {
  const fitted = fitPseudoPerfect(source, { total: { P: 1e7, T: 410 } });
  const [nearT, nearP] = [uniform(370, 400, 3), uniform(6e6, 9e6, 4)];
  const converting = (fluid: Gas) => {
    const statics = Array.from(nearT, (value, i) => fluid.state({ P: nearP[i], T: value }));
    return each((i) => totalState(fluid, statics[i], { velocity: VELOCITY }));
  };
  const [own, cubic] = inTurn([converting(fitted), converting(source)]);
  return ['pseudo-perfect total/static', perCall(own), `${(cubic / own).toFixed(1)} times its cubic's speed`];
}

export function singleStates(): void {
  const cubic = gas('CO2', { model: 'peng-robinson' });
  const spanWagner = gas('CO2', { model: 'helmholtz' });
  const blend = gas('R407C');
  const detail = gas(TEN_COMPONENTS, { model: 'aga8-detail' });
  const { h, s } = states(spanWagner, { P, T });
  const withTotal = each((i) => totalState(cubic, cubic.state({ P: P[i], T: T[i] }), { velocity: VELOCITY }));
  const rows: [string, Work, Work][] = [
    ['Peng-Robinson CO2, state from P,T', fromPT(cubic), bareStates],
    ['Peng-Robinson CO2, state and its total state', withTotal, bareTotals],
    ['Peng-Robinson, ten components, state', fromPT(gas(TEN_COMPONENTS, { model: 'peng-robinson' })), bareStates],
    ['GERG-2008, ten components, state', fromPT(gas(TEN_COMPONENTS)), bareStates],
    ['multi-fluid R407C vapor, state', each((i) => blend.state({ P: P[i] / 10, T: T[i] + 10 })), bareStates],
    ['multi-fluid, ten components, state', fromPT(gas(TEN_COMPONENTS, { model: 'multi-fluid' })), bareStates],
    [
      'Lee-Kesler-Plöcker, ten components, state',
      fromPT(gas(TEN_COMPONENTS, { model: 'lee-kesler-plocker' })),
      bareStates,
    ],
    ['Soave-Redlich-Kwong CO2, state', fromPT(gas('CO2', { model: 'soave-redlich-kwong' })), bareStates],
    ['AGA8 DETAIL, ten components, state', each((i) => detail.state({ P: P[i], T: 290 + T[i] / 10 })), bareStates],
    ['BWRS, ten components, state', fromPT(gas(TEN_COMPONENTS, { model: 'bwrs' })), bareStates],
    ['Span-Wagner CO2, state from P,T', fromPT(spanWagner), bareStates],
    ['Span-Wagner CO2, state from h,s', each((i) => spanWagner.state({ h: h[i], s: s[i] })), bareStates],
  ];
  const measured = rows.map(([name, work, baseline]) => {
    const [own, bare] = inTurn([work, baseline]);
    return [name, perCall(own), `${(own / bare).toFixed(2)} x bare`];
  });
  const bare = inTurn([bareStates, bareTotals]).map((ms, i) => [
    i ? 'bare state and total state' : 'bare state',
    perCall(ms),
    '',
  ]);
  printTable(['work', 'time', 'ratio'], [...bare, ...measured, pseudoPerfectRow(cubic)]);
}

export function phaseCheck(): void {
  const count = 256;
  const pressures = uniform(2e5, 8e6, 5, count);
  const rows = ['gerg-2008', 'peng-robinson'].map((model) => {
    const fluid = gas(TEN_COMPONENTS, { model });
    const dew = pressures.map((value) => dewPoint(fluid, { P: value }).T);
    const distance = uniform(0.1, 5, 6, count);
    const [checked, imposed] = inTurn([
      each((i) => fluid.state({ P: pressures[i % count], T: dew[i % count] + 40 })),
      each((i) => fluid.state({ P: pressures[i % count], T: dew[i % count] + 40, phase: 'gas' })),
    ]);
    const [stable, flash] = inTurn(
      [1, -1].map((side) => each((i) => fluid.state({ P: pressures[i], T: dew[i] + side * distance[i] }), count)),
    );
    const [fresh] = inTurn([
      each(
        (i) =>
          gas({ ...TEN_COMPONENTS, methane: 85 - i / 1e3, ethane: 6 + i / 1e3 }, { model }).state({ P: P[i], T: T[i] }),
        count,
      ),
    ]);
    return [
      model,
      `${(100 * (checked / imposed - 1)).toFixed(0)} %`,
      perCall(stable, count),
      perCall(flash, count),
      perCall(fresh, count),
    ];
  });
  printTable(
    [
      'ten components',
      'the check adds, 40 K above the dew line',
      'state within 5 K above it',
      'flash within 5 K below it',
      'new gas and its first state',
    ],
    rows,
  );
}

export function growthWithComponents(): void {
  const counts = [1, 2, 5, 10, 15, 21];
  const timesOf = (model: string) =>
    inTurn(counts.map((count) => fromPT(gas(naturalGasOf(count), { model })))).map((ms) => perCall(ms));
  printTable(
    ['state, by components', ...counts.map(String)],
    ['peng-robinson', 'gerg-2008'].map((model) => [model, ...timesOf(model)]),
  );
}
