import * as realgas from 'realgas';
import { expect, test } from 'vitest';
import { GOOD_CALLS } from '../support/calls.js';

const isBareState = (value) => Object.keys(value ?? {}).join() === 'P,T' && typeof value.P === 'number';
const functions = { ...realgas };
/** These ask about a pressure and a temperature, at which there may be no such state. */
const AT_P_AND_T = ['isStable', 'holdOnVaporSide'];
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
