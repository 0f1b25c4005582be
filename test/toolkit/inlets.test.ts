import * as realgas from 'realgas';
import { expect, test } from 'vitest';
import { GOOD_CALLS } from '../support/calls.js';

const isBareState = (value) => Object.keys(value ?? {}).join() === 'P,T' && typeof value.P === 'number';
const functions = { ...realgas };
/** These ask about a pressure and a temperature, at which there may be no such state. */
const AT_P_AND_T = ['isStable', 'holdOnVaporSide', 'waterContent'];
const calls = Object.entries(GOOD_CALLS).filter(
  ([name, [first, second]]) => !AT_P_AND_T.includes(name) && first?.state && first.mixture && isBareState(second),
);
const numbersIn = (result) => JSON.parse(JSON.stringify({ result }));

test('many functions take a state', () => expect(calls.length).toBeGreaterThan(20));

test.each(calls)('%s takes any pair for its state', (name, [fluid, given, ...rest]) => {
  const { P, T, h, s, rho } = fluid.state(given);
  const expected = numbersIn(functions[name](fluid, given, ...rest));
  for (const pair of [
    { P, h },
    { T, rho },
    { h, s },
  ])
    expect(numbersIn(functions[name](fluid, pair, ...rest))).toBeWholly(expected, 1e-6);
});

test('a saturated inlet is given by its quality, and half a pair is refused', () => {
  const [fluid, duty] = [realgas.gas('R134a'), { P: 10e5, isentropicEfficiency: 0.7 }];
  // The tables of R134a have 2.928 bar at 0 °C.
  expect(realgas.compress(fluid, { T: 273.15, quality: 1 }, duty).inlet.P).toBeNear(2.928e5, 2e-4);
  expect(() => realgas.compress(fluid, { P: 2e5 }, duty)).toRefuse(
    'invalid-input',
    /^The inlet needs one of the pairs/,
  );
  expect(() => realgas.compress(fluid, { P: 2e5, h: 0, phase: 'gas' }, duty)).toRefuse(
    'invalid-input',
    /among the options/,
  );
});

test('what contradicts the P and T of an inlet is refused, and what is unused is said', () => {
  const [fluid, duty] = [realgas.gas('CO2'), { pressureRatio: 2, polytropicEfficiency: 0.8 }];
  // At 280 K, CO2 boils at 41.6 bar.
  for (const more of [{ phase: 'gas' }, { quality: 1 }]) {
    const inlet = { P: 43e5, T: 280, ...more };
    expect(() => realgas.compress(fluid, inlet, duty)).toRefuse('invalid-input', /is liquid at its P and T, not gas/);
    expect(() => realgas.totalState(fluid, inlet, { velocity: 1 })).toRefuse('invalid-input');
  }
  const warningsWith = (more) => realgas.compress(fluid, { P: 20e5, T: 300, ...more }, duty).warnings;
  expect(warningsWith({ h: 5e5 })).toEqual([{ code: 'left-out', message: expect.stringMatching(/without its h/) }]);
  expect(warningsWith({ phase: 'gas', tag: 'K-101' })).toEqual([]);
});

test('a wet state with the volume of another is not taken for it', () => {
  const fluid = realgas.gas('R134a');
  const wet = fluid.state({ P: 3e5, quality: 0.5 });
  expect(() => realgas.throttle(fluid, { ...wet, v: 1.01 * wet.v }, { P: 1e5 })).toRefuse(
    'invalid-input',
    /another gas/,
  );
});

test('a map takes a saturated inlet', () => {
  const [propane, [map]] = [realgas.gas('propane'), GOOD_CALLS.convertMap];
  const { inlet } = realgas.convertMap(map, { gas: propane, inlet: { P: 2e5, quality: 1 } });
  expect(inlet.rho).toBeNear(realgas.saturation(propane, { P: 2e5 }).vapor.rho, 1e-9);
});

test('an acceptance test takes any pair as its inlet', () => {
  const [{ specified, ...rest }, points] = GOOD_CALLS.evaluateAcceptance;
  const verdictsAt = (inlet) =>
    realgas
      .evaluateAcceptance({ ...rest, specified: { ...specified, inlet } }, points)
      .verdicts.map(({ contributions: _, ...verdict }) => verdict);
  const state = specified.gas.state(specified.inlet);
  for (const inlet of [state, { P: state.P, h: state.h }])
    expect(verdictsAt(inlet)).toBeWholly(verdictsAt(specified.inlet), 1e-6);
});
