// What goes wrong in plugins is found by the kit, or refused by name.
import { pengRobinson } from '@realgas/eos-peng-robinson';
import fc from 'fast-check';
import {
  bubblePoint,
  createGas,
  cubicEquation,
  findFluid,
  fugacities,
  GAS_CONSTANT,
  gas,
  helmholtzEquation,
  Point,
  phaseEnvelope,
  saturation,
  states,
} from 'realgas';
import { checkConformance } from 'realgas/testing';
import { describe, expect, test } from 'vitest';
import { between, RICH_GAS, withFugacities } from '../../support/gases.js';

const PR = { model: 'peng-robinson' };
const PAIR = gas('methane=60,propane=40');
const pluginOf = (create) => ({ id: 'own', name: 'Own', description: 'A test', supports: () => true, create });

/** Van der Waals's equation, with its constants changed. */
const cubicWith = (change) =>
  pluginOf((mixture) => {
    const b = mixture.fluids.map(({ Tc, Pc }) => (GAS_CONSTANT * Tc) / (8 * Pc));
    const a = mixture.fluids.map(({ Pc }, i) => 27 * b[i] ** 2 * Pc);
    const mean = (values) => values.reduce((sum, value, i) => sum + mixture.moleFractions[i] * value, 0);
    const attraction = (term) => Object.assign(term, { a: mean(a.map(Math.sqrt)) ** 2, dadT: 0, d2adT2: 0 });
    const constants = { delta1: 0, delta2: 0, b: mean(b), attraction, components: { b, attraction: (i) => a[i] } };
    return cubicEquation(mixture, { ...constants, ...change(constants) });
  });

const evaluatedWith = (spoil) =>
  pluginOf((mixture) => {
    const eos = pengRobinson.create(mixture);
    const { evaluate } = eos;
    return Object.assign(eos, {
      evaluate(point) {
        evaluate.call(eos, point);
        spoil(point);
      },
    });
  });

const differentiatedWith = (spoil) =>
  withFugacities(pengRobinson, (model) => ({
    solve: (phase, root) => model.solve(phase, root),
    differentiate(energy) {
      model.differentiate(energy);
      spoil(energy);
    },
  }));

const failed = (plugin, check) => {
  const skip = [
    'departures',
    'heat-capacities',
    'sound-speed',
    'single-pass',
    'ideal-gas-limit',
    'round-trips',
    'fugacities',
    'fugacity-derivatives',
  ].filter((name) => name !== check);
  return !checkConformance(plugin, { gases: [PAIR], runs: 2, skip }).passed;
};

test.each([
  ['departures', 'h', evaluatedWith((point) => (point.h += 1e-3 * point.departureEnthalpy))],
  ['heat-capacities', 'cv', evaluatedWith((point) => (point.cv *= 1.001))],
  ['sound-speed', 'a', evaluatedWith((point) => (point.a *= 1.001))],
  ['single-pass', 'dPdT', evaluatedWith((point) => (point.dPdT *= 1.001))],
  [
    'ideal-gas-limit',
    'the zero of s',
    evaluatedWith((point) => Object.assign(point, { s: point.s + 1, s0: point.s0 + 1 })),
  ],
  ['round-trips', 'the closed-form volume', evaluatedWith((point) => (point.P *= 1.001))],
  [
    'fugacities',
    'components.b',
    cubicWith(({ components }) => ({ components: { ...components, b: components.b.map((b) => 2 * b) } })),
  ],
  [
    'fugacities',
    'one ln phi',
    withFugacities(pengRobinson, (model) => ({
      solve(phase, root) {
        const isSolved = model.solve(phase, root);
        phase.lnPhi[1] += 1e-4;
        return isSolved;
      },
    })),
  ],
  ['fugacity-derivatives', 'byMoles', differentiatedWith((energy) => (energy.byMoles[0] += 1e-4))],
  ['fugacity-derivatives', 'byMolesTwice', differentiatedWith((energy) => (energy.byMolesTwice[1] += 1e-3))],
  ['fugacity-derivatives', 'byMolesAndLnT', differentiatedWith((energy) => (energy.byMolesAndLnT[1] += 1e-3))],
])('%s fails where %s is wrong', (check, _, plugin) =>
  expect([failed(pengRobinson, check), failed(plugin, check)]).toEqual([false, true]),
);

test('a cubic needs no kij', () => {
  const plugin = cubicWith(() => ({}));
  expect([
    failed(plugin, 'fugacities'),
    gas('methane=60,propane=40', { model: plugin }).state({ P: 2e6, T: 220 }).phase,
  ]).toEqual([false, 'two-phase']);
});

test.each([
  [cubicWith(() => ({ c: 1e-6 })), /c of a cubic cannot go with components/],
  [cubicWith(() => ({ b: undefined })), /b is missing/],
  [cubicWith(() => ({ attraction: 3 })), /attraction of a cubic must be a function/],
  [cubicWith(({ components }) => ({ components: { ...components, kij: [[0, 0], [0]] } })), /A row of components.kij/],
  [cubicWith(({ components }) => ({ components: { ...components, b: 1 } })), /components.b of a cubic needs one entry/],
  [cubicWith(() => ({ translation: [1, 1] })), /must exceed its c and its translation/],
  [pluginOf(() => undefined), /result of create of plugin own/],
  [pluginOf(() => ({})), /no evaluate function/],
  [pluginOf(() => ({ evaluate() {}, molarMass: 0.03, range: {} })), /limits is missing/],
  [pluginOf((mixture) => helmholtzEquation(mixture, { energy: {} })), /critical of a Helmholtz model/],
  [
    pluginOf((mixture) => helmholtzEquation(mixture, { critical: { T: 1, P: 1, rho: 1 }, energy: {} })),
    /energy .* no evaluate/,
  ],
  [withFugacities(pengRobinson, () => ({})), /fugacityModel has no solve function/],
  [{ id: 'own', create() {} }, /no supports function/],
])('a malformed plugin is named by its field: %#', (plugin, message) => {
  expect(() => createGas(plugin, PAIR.mixture).state({ P: 2e6, T: 220 })).toRefuse('invalid-input', message);
});

test('states() is right when a plugin calls it too', () => {
  const inner = gas('helium');
  const fluid = gas('CO2', { model: evaluatedWith(() => states(inner, { P: [1e5, 1e5], T: 900 })) });
  const P = [1e6, 2e6, 3e6];
  expect([...states(fluid, { P, T: 400 }).rho]).toEqual(P.map((own) => gas('CO2', PR).state({ P: own, T: 400 }).rho));
});

describe('a volume translation', () => {
  const SHIFTED = {
    ...PR,
    volumeTranslation: [
      ['C1', -4e-6],
      ['C3', 3e-6],
    ],
  };

  test('moves the volume by its mean, the enthalpy by P times that, and no equilibrium', () => {
    const [plain, shifted] = [PR, SHIFTED].map((options) => gas(RICH_GAS, options));
    const shift = (plain.composition.methane * -4e-6 + plain.composition.propane * 3e-6) / plain.molarMass;
    fc.assert(
      fc.property(between(150, 350), between(1e6, 2e7), (T, P) => {
        const [before, after] = [plain, shifted].map((fluid) => fluid.state({ T, P }));
        expect(after.v).toBeNear(before.v - shift, 1e-8);
        expect(after.h).toBeNear(before.h - P * shift, 1e-7, 1e4);
        expect(after.quality ?? 2).toBeCloseTo(before.quality ?? 2, 8);
      }),
      { numRuns: 40 },
    );
    expect(phaseEnvelope(shifted).critical.T).toBeNear(phaseEnvelope(plain).critical.T, 1e-6);
  });

  test("gives a liquid whose own pressure and fugacities are the flash's", () => {
    const { split } = gas('C1=60,C3=40', SHIFTED).state({ P: 3e6, T: 250 });
    const [vapor, liquid] = [split.vapor, split.liquid].map(({ composition }) => gas(composition, SHIFTED));
    const point = Object.assign(new Point(), { T: 250, v: split.liquid.state.v });
    liquid.eos.evaluate(point);
    expect(point.P).toBeNear(3e6, 1e-8);
    expect(fugacities(liquid, { P: 3.0001e6, T: 250 }).propane).toBeNear(
      fugacities(vapor, { P: 2.9999e6, T: 250 }).propane,
      1e-4,
    );
    expect(bubblePoint(liquid, { T: 250 }).P).toBeNear(3e6, 1e-7);
  });

  test('passes the kit', () =>
    expect(checkConformance(pengRobinson, { gases: [gas(RICH_GAS, SHIFTED)], runs: 2 }).failures).toEqual([]));

  test.each(['methane', 'nitrogen', 'n-decane', 'R134a'])(
    'by estimate brings liquid %s near its reference equation',
    (name) => {
      const T = 0.7 * findFluid(name).Tc;
      const [reference, plain, shifted] = [{}, PR, { ...PR, volumeTranslation: true }].map(
        (options) => saturation(gas(name, options), { T }).liquid,
      );
      expect(shifted.rho).toBeNear(reference.rho, name === 'n-decane' ? 0.04 : 0.02);
      expect(shifted.P).toBeNear(plain.P, 1e-8);
    },
  );
});
