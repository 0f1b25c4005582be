// Expansions of CO2 through its triple point.
import fc from 'fast-check';
import {
  expand,
  flowFromTotal,
  gas,
  isentropicChange,
  knockOut,
  normalShock,
  nozzleFlow,
  sonicState,
  throttle,
  totalState,
  transport,
} from 'realgas';
import { describe, expect, test } from 'vitest';
import { between } from '../support/gases.js';

const ATMOSPHERE = { P: 101325 };
const SUPPLY = { P: 20e5, T: 260 };
const co2 = gas('CO2');
const MIXTURE = { CO2: 96, N2: 4 };

test('vented CO2 leaves the dry ice that its heat of sublimation gives', () => {
  const inlet = co2.state({ P: 60e5, T: 290 });
  const { T, solidFraction, quality, split } = throttle(co2, inlet, ATMOSPHERE);
  // The NIST WebBook has 194.686 K and 25.2 kJ/mol.
  const vapor = co2.state({ ...ATMOSPHERE, T: 194.7 });
  expect(T).toBeNear(194.686, 2e-4);
  expect(solidFraction).toBeNear(((vapor.h - inlet.h) * co2.molarMass) / 25.2e3, 2e-3);
  expect([quality + solidFraction, split]).toEqual([expect.closeTo(1, 12), undefined]);
});

test('so does a mixture', () => {
  const { T, solidFraction } = throttle(gas(MIXTURE), { P: 100e5, T: 290 }, ATMOSPHERE);
  expect([T, solidFraction]).toEqual([expect.closeTo(193.93, 1), expect.closeTo(0.2977, 3)]);
});

test.each([
  { CO2: 99.95, water: 0.05 },
  { CO2: 99.9, SO2: 0.1 },
])('%j vents much as pure CO2 does', (composition) => {
  const [pure, impure] = [co2, gas(composition)].map((fluid) => throttle(fluid, { P: 100e5, T: 280 }, ATMOSPHERE));
  expect([impure.T, impure.solidFraction]).toEqual([expect.closeTo(pure.T, 0), expect.closeTo(pure.solidFraction, 2)]);
});

test('a heavy impurity stays liquid beside the vapor and the dry ice', () => {
  const { quality, solidFraction } = throttle(gas({ CO2: 90, propane: 10 }), { P: 100e5, T: 225 }, { P: 4e5 });
  expect(solidFraction).toBeGreaterThan(0.1);
  expect(1 - quality - solidFraction).toBeGreaterThan(0.05);
});

test('an imposed phase stays a fluid, and a warm gas has no solid', () => {
  const cold = isentropicChange(co2, { P: 2e5, T: 215 }, ATMOSPHERE, { phase: 'gas' });
  expect([cold.T < 190, cold.phase, cold.solidFraction]).toEqual([true, 'gas', undefined]);
  expect(throttle(co2, { P: 10e5, T: 300 }, ATMOSPHERE).solidFraction).toBeUndefined();
});

describe.each([
  ['CO2', co2],
  ['CO2 by Peng-Robinson', gas('CO2', { model: 'peng-robinson' })],
  ['a mixture', gas(MIXTURE)],
  ['flue gas', gas({ CO2: 60, N2: 35, O2: 5 }, { model: 'peng-robinson' })],
])('%s', (_, fluid) => {
  test('has dh = v dP and a² = dP/dρ along an isentrope', () =>
    fc.assert(
      fc.property(between(0.1e5, 3e5), (P) => {
        const [low, middle, high] = [0.999, 1, 1.001].map((share) => isentropicChange(fluid, SUPPLY, { P: share * P }));
        expect(middle.solidFraction).toBeGreaterThan(0);
        expect(high.h - low.h).toBeNear(middle.v * 0.002 * P, 1e-5);
        expect(middle.a).toBeNear(Math.sqrt((0.002 * P) / (high.rho - low.rho)), 1e-4);
      }),
      { numRuns: 6 },
    ));

  test('comes back to its total state, and conserves momentum in a shock', () => {
    const { static: fast, velocity } = flowFromTotal(fluid, SUPPLY, { mach: 2.5 });
    expect([fast.solidFraction > 0, totalState(fluid, fast, { velocity }).P]).toEqual([true, expect.closeTo(20e5, 0)]);
    const behind = normalShock(fluid, fast, { velocity }).downstream;
    const thrust = (state, speed) => state.P + state.rho * speed ** 2;
    expect(thrust(behind.static, behind.velocity)).toBeNear(thrust(fast, velocity), 1e-8);
  });

  test('conserves mass in a nozzle, also where its liquid freezes', () => {
    const area = [3, 1, 1.2, 1.28, 1.3, 1.31, 1.32, 1.33, 1.34, 1.35, 1.37, 1.5, 4];
    const geometry = { x: area.map((_, i) => i), area };
    const { stations, massFlow } = nozzleFlow(fluid, SUPPLY, { geometry, backPressure: 0.5e5 });
    for (const one of stations) expect(one.static.rho * one.velocity * one.area).toBeNear(massFlow, 1e-6);
    expect(stations.at(-1).static.solidFraction).toBeGreaterThan(0.05);
  });
});

test('a flow that chokes at the triple point has its greatest mass flux there', () => {
  const total = co2.state({ P: 8e5, T: 229 });
  const fluxAt = ({ rho, h }) => rho * Math.sqrt(2 * (total.h - h));
  const throat = sonicState(co2, total);
  const scanned = Array.from({ length: 200 }, (_, i) => fluxAt(isentropicChange(co2, total, { P: 3e5 + 2e3 * i })));
  expect([throat.T, throat.warnings.map(({ code }) => code)]).toEqual([expect.closeTo(216.592, 2), ['may-freeze']]);
  expect(fluxAt(throat)).toBeGreaterThanOrEqual(Math.max(...scanned));
});

test('an expander of constant efficiency is the limit of many small stages', () => {
  const stages = 300;
  let state = co2.state(SUPPLY);
  for (let i = 1; i <= stages; i++) {
    const P = SUPPLY.P * (ATMOSPHERE.P / SUPPLY.P) ** (i / stages);
    const ideal = isentropicChange(co2, state, { P });
    // The stage's work, and then its loss.
    state = throttle(co2, isentropicChange(co2, state, { dh: 0.8 * (ideal.h - state.h) }), { P });
  }
  const { outlet } = expand(co2, SUPPLY, { ...ATMOSPHERE, polytropicEfficiency: 0.8 });
  expect(outlet.solidFraction).toBeNear(state.solidFraction, 5e-3);
});

test('what needs a fluid refuses a solid', () => {
  const snow = throttle(co2, { P: 60e5, T: 290 }, ATMOSPHERE);
  expect(() => knockOut(co2, snow)).toThrow(/holds a solid/);
  expect(() => transport(co2, snow)).toThrow(/two-phase|wet/);
  expect(() => throttle(gas('N2'), snow, { P: 5e4 })).toThrow();
});
