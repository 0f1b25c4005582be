import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compressorMap, convertMap, gas, mapPoint, orificeFlow, saveMap } from 'realgas';
import { evaluateRows } from 'realgas/tables';
import { describe, expect, test } from 'vitest';
import { fails, json, scratchFolder, succeeds } from '../../support/command.js';

const { folder, write } = scratchFolder();
const model = 'peng-robinson';
const line = { angularSpeed: 1000, volumeFlow: [1, 2], polytropicHead: [9e4, 7e4], polytropicEfficiency: [0.8, 0.76] };
const inlet = { P: 40e5, T: 300 };
const map = compressorMap({ gas: gas('methane', { model }), inlet, lines: [line], name: '<K-1> & "co"' });
const saved = write('map.json', saveMap(map));
const HEADER = 'P1 [Pa],T1 [K],P2 [Pa],T2 [K],flow [m3/s],speed [rad/s]';
const rowsOf = async (lines, options = {}, header = HEADER) =>
  (await evaluateRows([header, ...lines].join('\n'), { against: map, model, gas: 'methane', ...options })).rows;

describe('a log against a map', () => {
  test('has the expected values and the deviations, for the gas of each row', async () => {
    const lines = ['40e5,300,70e5,360,1.5,1000,100,0', '35e5,310,66e5,375,1.4,880,80,20'];
    const rows = await rowsOf(lines, { gas: undefined }, `${HEADER},methane [mol%],CO2 [mol%]`);
    expect(rows[0]['expected.polytropicHead [J/kg]']).toBeNear(8e4, 1e-8);
    const mixture = gas({ methane: 80, CO2: 20 }, { model });
    const point = mapPoint(convertMap(map, { gas: mixture, inlet: { P: 35e5, T: 310 } }), {
      angularSpeed: 880,
      volumeFlow: 1.4,
    });
    const row = rows[1];
    const expected = {
      'expected.polytropicHead [J/kg]': point.polytropicHead,
      'expected.polytropicEfficiency': point.polytropicEfficiency,
      'expected.power [W]': point.power,
      'expected.P2 [Pa]': point.outlet.P,
      'expected.T2 [K]': point.outlet.T,
      'deviation.polytropicHead': row['polytropicHead [J/kg]'] / point.polytropicHead - 1,
      'deviation.polytropicEfficiency': row.polytropicEfficiency - point.polytropicEfficiency,
      'deviation.power': row['power [W]'] / point.power - 1,
      'deviation.P2': 66e5 / point.outlet.P - 1,
      'deviation.T2 [K]': 375 - point.outlet.T,
      surgeMargin: point.surgeMargin,
      chokeMargin: point.chokeMargin,
    };
    for (const [name, value] of Object.entries(expected)) expect(row[name], name).toBeNear(value, 1e-8);
    expect(row.reason).toMatch(/speed is off the map/);
  });

  test('keeps going past a wet row and one off the map', async () => {
    const lines = [
      '40e5,280,70e5,360,1.5,1000,95,5',
      '40e5,300,70e5,360,0.9,1000,100,0',
      '40e5,300,70e5,360,1.5,1000,100,0',
    ];
    const [wet, off, good] = await rowsOf(lines, { gas: undefined }, `${HEADER},methane [mol%],n-hexane [mol%]`);
    expect([wet.status, off.status, good.status]).toEqual(['two-phase', 'warning', 'ok']);
    expect([off['expected.P2 [Pa]'], off.surgeMargin]).toEqual([null, expect.closeTo(-0.1, 8)]);
    expect(off.reason).toMatch(/10 % below the surge flow/);
  });

  test.each([
    ['40e5,273.9,70e5,330,1.5,1000', {}, true],
    ['40e5,274.2,70e5,330,1.5,1000', {}, false],
    ['40e5,274.2,70e5,330,1.5,1000', { temperature: 2 }, true],
    ['40e5,273,70e5,331.2,1.5,1000', {}, false],
    ['41e5,273,70e5,330,1.5,1000', {}, false],
    ['40e5,273,72e5,330,1.5,1000', {}, false],
    ['40e5,273,70e5,330,1.5,1006', {}, false],
    ['40e5,,70e5,330,1.5,1000', {}, false],
  ])('is steady after %s with %o: %s', async (odd, steady, isSteady) => {
    const usual = '40e5,273,70e5,330,1.5,1000';
    const rows = await rowsOf([usual, usual, usual, odd, usual, usual, usual], { steady });
    expect(rows.map((row) => row.steady === true)).toEqual([false, false, true, isSteady, isSteady, isSteady, true]);
  });

  test('is steady across the blocks of a long file, also on threads', () => {
    const log = write('long.csv', [HEADER, ...new Array(2500).fill('40e5,300,70e5,360,1.5,1000')].join('\n'));
    const rows = succeeds(`batch ${log} --against ${saved} --gas methane --format jsonl --workers 2`)
      .trim()
      .split('\n');
    expect(rows.flatMap((row, i) => (JSON.parse(row).steady ? [] : i))).toEqual([0, 1]);
  });

  test('takes a differential pressure for the flow', async () => {
    const orifice = { pipeDiameter: 0.4, bore: 0.25, taps: 'corner' };
    const { massFlow } = orificeFlow(map.gas, inlet, { ...orifice, differentialPressure: 3e4 });
    const [row] = await rowsOf(['40e5,300,70e5,360,300,1000'], { orifice }, HEADER.replace('flow [m3/s]', 'dP [mbar]'));
    expect(row['massFlow [kg/s]']).toBeNear(massFlow, 1e-10);
    const flags = `--gas methane --model ${model} --P1 40bar --T1 300K --P2 70bar --T2 360K`;
    expect(json(`compress ${flags} --dP 300mbar --orifice 400mm,250mm,corner`).massFlow).toBeNear(massFlow, 1e-10);
  });

  test('needs a speed', () =>
    expect(rowsOf(['40e5,300,70e5,360,1.5'], {}, HEADER.replace(',speed [rad/s]', ''))).rejects.toThrow(/speed/));
});

describe('the command', () => {
  test('reads curves, saves the map, and finds a point on it', () => {
    const [head, efficiency] = [
      write('k1-head.csv', 'x,9000\n3600,90\n7200,70'),
      write('b.csv', 'x,9000\n3600,80\n7200,76'),
    ];
    const out = join(folder, 'read.json');
    succeeds(
      `map ${head} efficiency=${efficiency} --curve-units m3/h,kJ/kg --gas methane --P1 40bar --T1 300K --out ${out}`,
    );
    expect(json(`map ${out} --speed 9000rpm --flow 5400m3/h`)).toMatchObject({
      polytropicHead: expect.closeTo(8e4, 3),
      polytropicEfficiency: expect.closeTo(0.78, 8),
    });
    expect(succeeds(`map ${out} --gas N2`)).toMatch(/Similarity.* rpm +0\.8\d+ .* yes/s);
  });

  test('compares the models at a point', () => {
    const text = succeeds(`compare map ${saved} --speed 1000rad/s --flow 1.5m3/s`);
    expect(text).toMatch(/^ideal .* -\d\.\d\d %/m);
  });

  test('draws a map and a log, with names as text', () => {
    const [mapSvg, logSvg] = ['map.svg', 'log.svg'].map((name) => join(folder, name));
    succeeds(`map ${saved} --speed 1000rad/s --flow 1.5m3/s --plot ${mapSvg}`);
    expect(readFileSync(mapSvg, 'utf8')).toMatch(/<svg.*&#60;K-1&#62; &#38; .*the point/s);
    succeeds(`batch examples/map/log.csv --against examples/map/map.json --plot ${logSvg}`);
    expect(readFileSync(logSvg, 'utf8').match(/<circle/g).length).toBeGreaterThan(60);
    expect(readFileSync(logSvg, 'utf8')).toContain('>2025-03-01 to 2025-04-29<');
  });

  test.each([
    [`map ${saved} --speed 1000rad/s`, /give two of/],
    [`map ${saved} --speed 1000rad/s --flow 3m3/s`, /50 % above the choke flow/],
    [`map ${saved} --out ${saved}`, /input/],
    ['batch examples/map/log.csv --against examples/map/head.csv', /is no saved map/],
    [`batch examples/map/log.csv --against ${saved} --steady pressure=2`, /as a percentage/],
  ])('refuses %#', (command, pattern) => fails(command, pattern));
});
