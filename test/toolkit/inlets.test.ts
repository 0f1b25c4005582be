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

test('what contradicts the P and T of an inlet is refused, and what agrees is taken', () => {
  const [fluid, duty] = [realgas.gas('CO2'), { pressureRatio: 2, polytropicEfficiency: 0.8 }];
  // At 280 K, CO2 boils at 41.6 bar.
  for (const more of [{ phase: 'gas' }, { quality: 1 }]) {
    const inlet = { P: 43e5, T: 280, ...more };
    expect(() => realgas.compress(fluid, inlet, duty)).toRefuse('invalid-input', /is liquid at its P and T, not gas/);
    expect(() => realgas.totalState(fluid, inlet, { velocity: 1 })).toRefuse('invalid-input');
  }
  const inletWith = (more) => () => realgas.compress(fluid, { P: 20e5, T: 300, ...more }, duty).warnings;
  for (const more of [{ h: 5e5 }, { rho: 45 }, { v: 0.1 }, { quality: 0.5 }])
    expect(inletWith(more)).toRefuse('invalid-input', /Give only the two/);
  for (const more of [{ qualty: 1 }, { humidity: 0.5 }])
    expect(inletWith(more)).toRefuse('invalid-input', /Unknown key/);
  const own = fluid.state({ P: 20e5, T: 300 });
  expect(inletWith({ ...own, h: own.h + 5e4 })).toRefuse('invalid-input', /has h = /);
  expect(inletWith({ phase: 'gas', rho: Number(own.rho.toPrecision(4)) })()).toEqual([]);
});

test("another model's vapor is not taken for this one's liquid", () => {
  const vapor = realgas.gas('CO2', { model: 'ideal' }).state({ P: 43e5, T: 280 });
  expect(() => realgas.throttle(realgas.gas('CO2'), vapor, { P: 40e5 })).toRefuse('invalid-input', /is liquid/);
});

test('a point of an envelope stands for a state', () => {
  const [feed] = GOOD_CALLS.phaseEnvelope;
  const point = realgas.phaseEnvelope(feed).cricondentherm;
  expect(realgas.isStable(feed, { ...point, T: point.T + 1 })).toBe(true);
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
