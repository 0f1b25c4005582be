import fc from 'fast-check';
import { derivative, frozenSoundSpeed, fundamentalDerivative, gas } from 'realgas';
import { expect, test } from 'vitest';
import { between, PAIRS } from '../../support/gases.js';

const NAMES = ['T', 'P', 'rho', 'h', 's', 'u'];

test('a derivative is the difference between neighbouring states', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(gas('CO2'), gas('amarillo'), gas('propane', { model: 'srk' })),
      fc.constantFrom(['P', 'T'], ...PAIRS),
      fc.constantFrom(...NAMES),
      between(20e5, 200e5),
      (fluid, [by, constant], of, P) => {
        const state = fluid.state({ P, T: 420 });
        const step = 1e-5 * (['h', 'u'].includes(by) ? state.cp * state.T : state[by]);
        const [below, above] = [-step, step].map((d) =>
          fluid.state({ [by]: state[by] + d, [constant]: state[constant] }),
        );
        const expected = of === constant ? 0 : (above[of] - below[of]) / (2 * step);
        expect(derivative(fluid, state, of, by, constant)).toBeNear(expected, 1e-5);
      },
    ),
  ));

test('the fundamental derivative is (gamma + 1)/2 of a perfect gas, and a second difference of any', () => {
  expect(fundamentalDerivative(gas('air', { model: 'ideal', gamma: 1.4 }), { P: 1e5, T: 300 })).toBeNear(1.2, 1e-8);
  const fluid = gas('MDM');
  const { v, s, a, P } = fluid.state({ P: 12e5, T: 560 });
  const [denser, thinner] = [0.999, 1.001].map((share) => fluid.state({ rho: 1 / (share * v), s }).P);
  const curvature = (denser - 2 * P + thinner) / (0.001 * v) ** 2;
  expect(fundamentalDerivative(fluid, { rho: 1 / v, s })).toBeNear((v ** 3 * curvature) / (2 * a * a), 1e-4);
});

test('the frozen speed of sound is that of phases that each keep their entropy', () => {
  const water = gas('water');
  const wet = water.state({ P: 1e5, quality: 0.3 });
  const volumeAt = (P) =>
    ['vapor', 'liquid'].reduce((sum, name) => {
      const { massFraction, state } = wet.split[name];
      return sum + massFraction * water.state({ P, s: state.s, phase: state.phase }).v;
    }, 0);
  expect(frozenSoundSpeed(water, wet)).toBeNear(
    wet.v / Math.sqrt((volumeAt(1e5 - 10) - volumeAt(1e5 + 10)) / 20),
    1e-6,
  );
  expect(frozenSoundSpeed(water, wet.split.vapor.state)).toBe(wet.split.vapor.state.a);
});

test('what has no derivative is refused', () => {
  const at = { P: 1e5, T: 300 };
  expect(() => derivative(gas('CO2'), { T: 280, quality: 0.5 }, 'rho', 'P', 'h')).toRefuse('two-phase');
  expect(() => derivative(gas('N2'), at, 'rho', 'P', 'P')).toRefuse('invalid-input');
  expect(() => derivative(gas('N2'), at, 'v', 'P', 'T')).toRefuse('invalid-input', /rho/);
  expect(() => derivative(gas('N2', { model: 'ideal' }), at, 'P', 'h', 'T')).toRefuse('no-solution');
});

test('the frozen speed of sound counts every liquid', () => {
  const wet = gas({ methane: 15, 'n-decane': 15, water: 70 }, { model: 'peng-robinson' });
  const state = wet.state({ P: 100e5, T: 300 });
  const { vapor, liquid, otherLiquids } = state.split;
  const phases = [vapor, liquid, ...otherLiquids];
  const compressibility = phases.reduce(
    (sum, { massFraction: w, state: { v, a } }) => sum + ((w * v) / state.v) * (v / (a * a)),
    0,
  );
  expect(phases).toHaveLength(3);
  expect(frozenSoundSpeed(wet, state)).toBeNear(Math.sqrt(state.v / compressibility), 1e-12);
});
