// What results share cannot be changed, and results can be sent to another thread.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import * as equations from '@realgas/eos-helmholtz';
import * as fluids from '@realgas/fluids';
import * as realgas from 'realgas';
import { expect, test } from 'vitest';
import { GOOD_CALLS } from '../support/calls.js';
import { ROOT } from '../support/command.js';

const { compress, compressTrain, findFluid, gas, loadGas, RealGasError, totalState } = realgas;

/** Every object that can be reached, with the way to it. */
function reach(value, path = '', found = new Map()) {
  if (typeof value !== 'object' || value === null || found.has(value)) return found;
  if (value.eos) {
    const { plugin, eos } = value;
    return reach({ ...value, plugin, range: eos.range, limits: eos.limits }, path, found);
  }
  found.set(value, path);
  for (const [key, inner] of Object.entries(value)) reach(inner, `${path}.${key}`, found);
  return found;
}

const wet = { methane: 80, 'n-heptane': 10, water: 10 };
const CALLS = {
  ...Object.fromEntries(
    Object.entries(GOOD_CALLS).map(([name, args]) => [name, [() => Reflect.get(realgas, name)(...args), args]]),
  ),
  ...Object.fromEntries(
    ['listFluids', 'listPresets', 'listBlends', 'listSpecies'].map((name) => [name, [Reflect.get(realgas, name), []]]),
  ),
  'a gas with a plus fraction': [() => gas({ methane: 98, 'C6+': 1 }).state({ P: 1e5, T: 400 }), []],
  'a state of three phases': [() => gas(wet, { model: 'peng-robinson' }).state({ P: 30e5, T: 300 }), []],
  'a reference fluid': [() => gas('CO2'), []],
  'a foreign state': [() => totalState(gas('N2'), gas('Ar').state({ P: 1e5, T: 300 }), { velocity: 9 }), []],
};

test.each(Object.entries(CALLS))('%s shares nothing that can be changed', (_, [call, args]) => {
  const [first, second] = [reach(call()), reach(call())];
  const given = reach(args.map((argument) => (argument.eos ? [argument.eos.range, argument.eos.limits] : argument)));
  const open = [...first].filter(([part]) => second.has(part) && !given.has(part) && !Object.isFrozen(part));
  expect(open.map(([, path]) => path)).toEqual([]);
});

test('the exported data are frozen throughout', () => {
  const exported = Object.entries({ ...realgas, ...fluids, ...equations });
  const open = exported.flatMap(([name, value]) => {
    // A table is made anew whenever it is read.
    const again = reach(value);
    return [...reach(value, name)].filter(([part]) => again.has(part) && !Object.isFrozen(part));
  });
  expect(open.map(([, path]) => path)).toEqual([]);
  expect(() => Object.assign(findFluid('CO2'), { Tc: 310 })).toThrow(TypeError);
  expect(() => gas({ methane: 50 }).state({ P: 1e5, T: 300 }).warnings.push({})).toThrow(TypeError);
});

test('what the user passes in is copied, not frozen', () => {
  const kij = [['methane', 'CO2', 0.1]];
  const warnings = [{ code: 'own', message: 'Mine.' }];
  const fluid = { name: 'own', molarMass: 0.04, cp0OverR: 2.5 };
  gas({ methane: 1, CO2: 1 }, { model: 'peng-robinson', kij });
  realgas.createGas(realgas.MODELS.at(-2), fluid, {}, warnings);
  expect([kij, kij[0], warnings, warnings[0], fluid].filter(Object.isFrozen)).toEqual([]);
});

test.each(Object.entries(CALLS).filter(([name]) => name !== 'displayUnits'))('%s can be cloned', (name, [call]) => {
  const result = call();
  const sent = name === 'compare' ? result.map(({ value }) => value) : result;
  // A gas or a map is compared by its own fields, not by its toJSON.
  const text = (value) =>
    JSON.stringify(value, function (key, inner) {
      return this[key]?.toJSON ? { ...this[key] } : inner;
    });
  expect(text(structuredClone(sent))).toBe(text(sent));
});

test('a cloned gas is made anew with its settings, own fluids, warnings and fit', () => {
  const own = { name: 'own', molarMass: 0.04, Tc: 300, Pc: 7e6, zc: 0.27, omega: 0.2, cp0: 900 };
  const inlet = { P: 20e5, T: 350 };
  for (const original of [
    gas({ methane: 50, CO2: 30 }, { model: 'peng-robinson', kij: [['methane', 'CO2', 0.2]] }),
    gas([[own, 1]]),
    gas('CO2', { fit: { total: inlet } }),
    realgas.adiabaticFlame({ fuel: 'methane' }).products,
  ]) {
    const copy = structuredClone(original);
    expect(() => compress(copy, inlet, { P: 30e5, work: 1e5 })).toRefuse('invalid-input', /loadGas/);
    expect(loadGas(copy).state(inlet)).toEqual(original.state(inlet));
    expect(loadGas(copy).fit?.source.model).toBe(original.fit?.source.model);
  }
});

test('a train goes to a worker, and an error comes back with its code', async () => {
  const stage = { pressureRatio: 3, polytropicEfficiency: 0.8, coolTo: 300 };
  const train = compressTrain(gas({ air: 97, water: 3 }), { P: 1e5, T: 305 }, { massFlow: 1, stages: [stage] });
  const program = `const { parentPort, workerData: { train, entry } } = require('node:worker_threads');
    import(entry).then(({ loadGas }) => {
      const delivered = loadGas(train.gas);
      try { delivered.state({ P: -1, T: 300 }); } catch (error) {
        parentPort.postMessage({ water: delivered.composition.water, error: error.toJSON() });
      }
    });`;
  const entry = pathToFileURL(join(ROOT, 'dist/index.js')).href;
  const [{ water, error }] = await once(new Worker(program, { eval: true, workerData: { train, entry } }), 'message');
  expect(water).toBe(train.gas.composition.water);
  expect(new RealGasError(error.code, error.message)).toMatchObject({ code: 'invalid-input', message: /P must be/ });
});
