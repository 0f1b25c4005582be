// Quantities, flags and gases as people type them.
import { findFluid, gas, parseQuantity, unitOf } from 'realgas';
import { loadProject } from 'realgas/config';
import { describe, expect, test } from 'vitest';
import { fails, json, realgas, scratchFolder, succeeds } from '../support/command.js';

const { write } = scratchFolder();
const INLET = 'compress N2 --P1 10bar --T1 20degC';

test.each([
  'state CO2 --p 77 bar --t 32 deg C --model PR',
  'state --pressure 77 bar --temperature=32 °C CO2 --model Peng_Robinson',
  'state --P 7.7 N/mm2 --T 305.15 K --MODEL pr CO2',
])('%s', (command) => expect(json(command)).toMatchObject({ P: 77e5, T: 305.15, model: 'peng-robinson' }));

test.each([
  ['1 ata', 'pressure', 98066.5],
  ['1 atg', 'pressure', 98066.5 + 101325],
  ['5 N/m²', 'pressure', 5],
  ['60 r/min', 'angularSpeed', 2 * Math.PI],
  ['100 m', 'head', 980.665],
  ['100 ft', 'head', 298.906692],
  ['3.6 kNm3/h', 'standardVolumeFlow', 1],
  ['86.4 e3m3/d', 'standardVolumeFlow', 1],
  ['0.0864 MSm3/d', 'standardVolumeFlow', 1],
  ['86.4 Mscfd', 'standardVolumeFlow', 0.028316846592],
  ['3.6 kmol/h', 'molarFlow', 1],
])('%s', (text, kind, value) => expect(parseQuantity(text, kind)).toBeNear(value, 1e-12));

test('a thousand normal cubic metres are at 0 °C', () =>
  expect(unitOf('kNm3/h', 'standardVolumeFlow').standardConditions.T).toBe(273.15));

test('power is a duty with a flow, and gives the flow without one', () => {
  expect(json(`${INLET} --P2 20bar --power 0.9MW --flow 36 t/h`)).toMatchObject({
    work: expect.closeTo(90e3, 3),
    power: expect.closeTo(9e5, 2),
  });
  expect(json(`${INLET} --P2 20bar --work 90kJ/kg --power 0.9MW`).massFlow).toBeNear(10, 1e-8);
  fails(`${INLET} --P2 20bar --T2 90degC --power 1MW --flow 1kg/s`, /Give two values/);
});

test('tables answer in the typed units, unless told otherwise', () => {
  const command = 'compress N2 --P1 100psig --T1 70degF --P2 250psig --T2 230degF --flow 2MMscfd';
  expect(succeeds(command)).toMatch(
    /polytropic head +ft lbf\/lb.*pressure P +psig +100\.000 +250\.000\ntemperature T +degF +70\.0000/s,
  );
  expect(succeeds(`${command} --units si`)).toMatch(/pressure P +bar/);
  expect(succeeds(`${INLET} --head 7000 m --polytropic-efficiency 80 %`)).toMatch(/polytropic head +m +7000\.00/);
});

test.each([
  [
    `${INLET} --P2 20bar --T2 90degC --flow 1kg/s --speed 9000rpm --diameter 500`,
    /--diameter: "500" is taken as 500 m/,
  ],
  [`${INLET} --polytropic-head 60 --polytropic-efficiency 0.8`, /"60" is taken as 60 J\/kg/],
  ['state N2 --P 5mPa --T 300K', /"mPa" is taken as MPa/],
  ['state water --P 1bar --h 100kJ/kg', /zero for the ideal gas at 298.15 K/],
])('%s has a note', (command, pattern) =>
  expect(realgas(command)).toMatchObject({ status: 0, stderr: expect.stringMatching(pattern) }),
);

test('a usual bare number has none, and a doubt is also in the JSON', () => {
  expect(realgas(`${INLET} --polytropic-head 60000 --polytropic-efficiency 0.8`).stderr).toBe('');
  expect(json('state N2 --P 5mPa --T 300K').warnings).toMatchObject([{ code: 'assumed' }]);
});

describe('a suggestion means the same', () => {
  test.each(['LPG', 'R410Z', 'hexene', 'ethyne2', 'sulfur trioxide', 'nitrogen dioxide', 'butanol'])(
    'none for %s',
    (name) => {
      expect(() => findFluid(name)).toThrow(/lists the known ones/);
    },
  );
  test.each([
    ['C02', 'carbon-dioxide'],
    ['nitorgen', 'nitrogen'],
    ['Methan', 'methane'],
  ])('%s', (name, meant) => expect(() => findFluid(name)).toThrow(`Did you mean ${meant}`));
  test('of a unit or a model', () => {
    for (const symbol of ['atu', 'GPa', 'psf']) expect(() => unitOf(symbol, 'pressure')).toThrow(/pressure\. Use/);
    expect(() => unitOf('bra', 'pressure')).toThrow('Did you mean "bar"');
    for (const model of ['gerg-2004', 'patel-teja']) expect(() => gas('N2', { model })).toThrow(/"\. The models are/);
  });
});

test.each([['air', '--humidity', '50%'], ['air', '--rh', '0.5'], ['air, 50% RH']])('humid air: %s %s', (...words) => {
  // By the CIPM-2007 formula.
  expect(JSON.parse(succeeds(['state', ...words, '--P', '1atm', '--T', '20degC', '--json'])).rho).toBeCloseTo(
    1.1993,
    3,
  );
});

test.each([['CO2 saturated with water'], ['CO2', '--saturated']])('%s is on its water dew line', (...words) => {
  const { inlet } = JSON.parse(
    succeeds(['compress', ...words, ...'--P1 1bar --T1 40degC --P2 3bar --T2 140degC --json'.split(' ')]),
  );
  // Water boils at 7385 Pa at 40 °C, so the gas is that much lighter than CO2, at 1.697 kg/m3.
  expect([inlet.phase, inlet.rho]).toEqual(['gas', expect.closeTo(1.697 * (1 - 0.07385 * (1 - 18.015 / 44.01)), 2)]);
});

test('the command and the config read an analysis alike', async () => {
  const sheet = write('gas.csv', 'Component,Summer,Winter\nC1,90,99\nC6+,10,1\n');
  const path = write('realgas.config.json', JSON.stringify({ gas: 'gas.csv', column: 'Winter', plus: '1/1' }));
  const { composition, warnings } = (await loadProject({ path })).gas();
  expect([composition, warnings[0].code]).toEqual([
    { methane: 0.99, 'n-hexane': 0.005, 'n-heptane': 0.005 },
    'plus-fraction',
  ]);
  for (const options of [`--config ${path}`, `${sheet} --column Winter --plus 1/1`, 'C1=99,C6+=1 --plus 1/1'])
    expect(json(`fluids ${options} --save`).components.map(({ moleFraction }) => moleFraction)).toEqual([
      0.99, 0.005, 0.005,
    ]);
});
