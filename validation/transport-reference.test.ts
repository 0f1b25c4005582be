// Viscosity and conductivity against CoolProp's states, and against measured mixtures.
import { readFileSync } from 'node:fs';
import { gas, transport } from 'realgas';
import { expect, test } from 'vitest';
import { referenceRows, sharedPath } from './shared.js';

test('transport-states.csv', () => {
  const rows = referenceRows('transport-states');
  const failures = rows.flatMap((row) => {
    // The table has air as one fluid. Here it is a mixture, whose critical point and so critical term differ.
    const tolerance = (name) => (row.fluid === 'air' && name === 'conductivity' && Number(row.T) < 140 ? 0.02 : 2e-4);
    const fluid = gas(row.fluid);
    const found = transport(fluid, fluid.state({ T: Number(row.T), rho: Number(row.rho) }), { method: 'reference' });
    return ['viscosity', 'conductivity']
      .filter((name) => row[name] !== '' && !(Math.abs(found[name] / Number(row[name]) - 1) <= tolerance(name)))
      .map((name) => `${row.fluid} at ${row.T} K, ${row.rho} kg/m3: ${name} is ${found[name]}, not ${row[name]}`);
  });
  expect([rows.length, failures]).toEqual([264, []]);
});

const measured = readFileSync(sharedPath('reference/transport-mixtures-measured.csv'), 'utf8')
  .split(/\r?\n/)
  .filter((line) => /^(viscosity|conductivity),/.test(line))
  .map((line) => line.split(','));

test.each(measured)('the measured %s of %s with %s', (property, first, second, x, T, _, rho, value, ...rest) => {
  const mixture = gas({ [first]: Number(x), [second]: 1 - Number(x) }, { model: 'multi-fluid' });
  const phase = Number(rho) > 500 ? 'liquid' : 'gas';
  const found = transport(mixture, mixture.state({ T: Number(T), rho: Number(rho), phase }))[property];
  expect(found).toBeNear(Number(rest.at(-1)), 1e-3);
  expect(found).toBeNear(Number(value), first === 'n-decane' ? 0.135 : 0.023);
});
