import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compressorMap, convertMap, gas, loadMap, mapPoint, saveMap, shaftPoint } from 'realgas';
import { evaluateRows, readCurves } from 'realgas/tables';
import { describe, expect, test } from 'vitest';
import { fails, json, ROOT, succeeds } from '../../support/command.js';

const [air, SEA_LEVEL, RPM] = [gas('air'), { P: 101325, T: 288.15 }, Math.PI / 30];
const TABLE = readFileSync(join(ROOT, 'examples/map/axial.csv'), 'utf8');
const [HEADER, ...ROWS] = TABLE.trim().split('\n');
const mapOf = (text = TABLE, options = {}, more = {}) => {
  const curves = readCurves(text, { fullSpeed: 12000 * RPM, ...options });
  return compressorMap({ gas: air, inlet: curves.correctedTo, ...curves, ...more });
};
/** The flow, the pressure ratio and the efficiency in a row of the table. */
const row = (...keys) =>
  ROWS.find((text) => text.startsWith(`${keys},`))
    .split(',')
    .slice(3)
    .map(Number);
const figuresOf = (point) => [point.correctedMassFlow, point.pressureRatio, point.isentropicEfficiency];
const at = (vaneAngle, percent, rLine) => ({ vaneAngle, angularSpeed: 120 * percent * RPM, rLine });

test('a map goes through its rows, in whatever order and however often they come, and after saving', () => {
  const shuffled = mapOf([HEADER, ...ROWS.toReversed(), ROWS[3]].join('\n'));
  const stored = readFileSync(join(ROOT, 'test/fixtures/stored/map-2.json'), 'utf8');
  for (const map of [shuffled, loadMap(saveMap(shuffled)), loadMap(stored)])
    expect(figuresOf(mapPoint(map, at(20, 90, 2.5)))).toBeWholly(row(20, 90, 2.5), 1e-7);
  expect(shuffled.toJSON().version).toBe(2);
});

test('beta lines may be numbered from choke, and angles that scatter are one', () => {
  const rows = ROWS.map((text) => text.split(',')).map(([angle, speed, R, ...rest]) => [
    +angle + (R - 1) / 10,
    speed,
    (3 - R) / 2,
    ...rest,
  ]);
  const map = mapOf([HEADER.replace('R-line', 'beta'), ...rows].join('\n'));
  expect(figuresOf(mapPoint(map, at(20, 90, 0.75)))).toBeWholly(row(20, 90, 1.5), 1e-7);
  expect(mapPoint(map, at(0, 85, 1)).surgeMargin).toBeCloseTo(0, 9);
});

test('a steep end whose flow still rises is read by flow, from one table or from two files', () => {
  const head = ['4000,90', '5000,75', '5010,72', '5020,68'];
  const files = { head: `x,9000\n${head.join('\n')}`, efficiency: 'x,9000\n4000,0.8\n5020,0.7' };
  const table = `speed,flow,head,efficiency\n${head.map((point) => `9000,${point},0.8`).join('\n')}`;
  for (const content of [files, table]) {
    const curves = readCurves(content, { units: { flow: 'm3/h', head: 'kJ/kg' } });
    expect(compressorMap({ gas: air, inlet: SEA_LEVEL, ...curves }).toJSON().version).toBe(1);
  }
});

test('the command takes another reference', () => {
  const { inlet } = json('map examples/map/axial.csv --gas air --full-speed 12000rpm --corrected-to 298K,1bar');
  expect(inlet).toEqual({ P: 1e5, T: 298 });
});

test('angles in radians stay apart, and a missing end point is warned of', () => {
  const { lines } = mapOf(TABLE.replace('[deg]', '[rad]').replaceAll(/^20,/gm, '0.349,'));
  expect(lines.map(({ vaneAngle }) => vaneAngle)).toEqual([0, 0, 0, 0.349, 0.349, 0.349]);
  const { warnings } = mapPoint(mapOf(TABLE.replace(/^0,90,1,.*\n/m, '')), at(0, 95, 2));
  expect(warnings.map(({ code }) => code)).toContain('incomplete');
});

test('read linearly, a point is the weighted mean of the eight rows around it', () => {
  const corners = [
    [0, 0.75],
    [20, 0.25],
  ].flatMap(([angle, weight]) =>
    [80, 90].flatMap((speed) => [1, 1.5].map((R) => row(angle, speed, R).map((value) => (weight * value) / 4))),
  );
  const mean = [0, 1, 2].map((k) => corners.reduce((sum, corner) => sum + corner[k], 0));
  expect(figuresOf(mapPoint(mapOf(TABLE, {}, { reading: 'linear' }), at(5, 85, 1.25)))).toBeWholly(mean, 1e-7);
});

test('corrected values hold at another inlet of air, but not for a dense gas', () => {
  const [inlet, [flow, pressureRatio]] = [{ P: 0.5e5, T: 250 }, row(0, 90, 1.5)];
  const rootTheta = Math.sqrt(250 / 288.15);
  const map = loadMap(saveMap(convertMap(mapOf(), { inlet })));
  const point = mapPoint(map, { vaneAngle: 0, massFlow: (flow * 0.5e5) / 101325 / rootTheta, pressureRatio });
  const found = [point.angularSpeed, point.correctedSpeed, point.correctedMassFlow, point.rLine];
  expect(found).toBeWholly([10800 * RPM * rootTheta, 10800 * RPM, flow, 1.5], 1e-6);
  const [{ speedRatio }] = convertMap(mapOf(), { inlet: { P: 100e5, T: 288.15 } }).similarity;
  expect(speedRatio).toBeGreaterThan(1.03);
});

test('on the vertical end the pressure fixes the point, and the flow does not', () => {
  const [massFlow, pressureRatio] = row(0, 90, 3);
  const [map, { angularSpeed }] = [mapOf(), at(0, 90)];
  expect(() => mapPoint(map, { vaneAngle: 0, angularSpeed, massFlow })).toRefuse('no-solution', /vertical/);
  for (const other of [{ angularSpeed }, { massFlow }]) {
    const point = mapPoint(map, { vaneAngle: 0, pressureRatio: pressureRatio + 0.1, ...other });
    expect([point.angularSpeed, point.massFlow]).toBeWholly([angularSpeed, massFlow], 1e-7);
  }
});

test('shares of design, another reference, and points that do not compress', () => {
  const text = `${HEADER.replace('[kg/s]', '[%]')}\n${ROWS.join('\n')}\n0,80,3.5,14.7,1,0`;
  expect(() => mapOf(text)).toRefuse('invalid-input', /Give the full flow/);
  const map = mapOf(text, { fullFlow: { massFlow: 50 }, correctedTo: { P: 1e5, T: 298 } });
  expect([map.inlet.T, mapPoint(map, at(0, 80, 2)).massFlow]).toBeWholly([298, row(0, 80, 2)[0] / 2], 1e-9);
  expect(map.warnings.map(({ code }) => code)).toEqual(['left-out']);
});

describe('with no full speed', () => {
  const command = 'map examples/map/axial.csv --gas air --vane-angle 0 --r-line 2';
  const relative = loadMap(saveMap(mapOf(TABLE, { fullSpeed: undefined })));

  test('a speed in per cent gives its row, and no speed is invented', () => {
    expect(figuresOf(mapPoint(relative, { vaneAngle: 0, relativeSpeed: 0.9, rLine: 2 }))).toBeWholly(
      row(0, 90, 2),
      1e-7,
    );
    const [point, known] = ['', ' --full-speed 12000rpm'].map((more) => json(`${command} --speed 90%${more}`));
    expect([figuresOf(point), figuresOf(known)]).toBeWholly([row(0, 90, 2), row(0, 90, 2)], 1e-7);
    expect([point.relativeSpeed, point.angularSpeed, known.angularSpeed]).toEqual([
      0.9,
      undefined,
      expect.closeTo(10800 * RPM),
    ]);
    expect(succeeds(`${command} --speed 90%`)).not.toMatch(/rpm/);
  });

  test.each([
    ['map-2-relative', {}],
    ['map-2-relative', { diameter: 0.6 }],
    ['map-3', {}],
  ])('the stored %s, with %o, takes only a speed in per cent', (name, more) => {
    const stored = JSON.parse(readFileSync(join(ROOT, `test/fixtures/stored/${name}.json`), 'utf8'));
    const map = loadMap({ ...stored, ...more });
    const point = mapPoint(map, { vaneAngle: 0, relativeSpeed: 0.9, rLine: 2 });
    expect(figuresOf(point)).toBeWholly(row(0, 90, 2), 1e-7);
    expect([map.toJSON().version, /diameter of 0.6 m/.test(saveMap(map))]).toEqual([3, 'diameter' in more]);
    fails(`map test/fixtures/stored/${name}.json --speed 8500rpm --vane-angle 0 --r-line 2`, /only relative/);
  });

  test('the speed of a machine is refused', async () => {
    fails(`${command} --speed 11400rpm`, /only relative.*--full-speed/);
    const sections = [{ map: relative, vaneAngle: 0 }];
    expect(() => shaftPoint(air, SEA_LEVEL, { massFlow: 16, P: 3e5, sections })).toRefuse(
      'invalid-input',
      /only relative/,
    );
    const log = 'P1 [bar],T1 [K],P2 [bar],T2 [K],flow [kg/s],speed [rpm]\n1,288,3,410,16,8100';
    const [found] = (await evaluateRows(log, { gas: 'air', against: relative })).rows;
    expect([found['expected.P2 [Pa]'], found.reason]).toEqual([null, expect.stringMatching(/only relative/)]);
  });
});

test.each([
  [() => mapPoint(mapOf(), at(undefined, 90, 2)), 'invalid-input', /vane angles 0, 20/],
  [() => mapPoint(mapOf(), at(21, 90, 2)), 'out-of-range', /not extrapolated/],
  [() => mapPoint(mapOf(), at(-1, 90, 2)), 'out-of-range', /not extrapolated/],
  [() => mapPoint(mapOf(), at(0, 125, 2)), 'out-of-range', /25 % above the highest line.* within 0.5 %/],
  [() => mapPoint(mapOf(), { vaneAngle: 0, relativeSpeed: 0.9, rLine: 2 }), 'invalid-input', /which speed is 100 %/],
  [() => mapPoint(mapOf(), at(0, 90, 3.1)), 'out-of-range', /from 1 to 3/],
  [() => mapOf(TABLE.replace(',19.80,', ',1.980,')), 'invalid-input', /Point 3 .* out of line/],
  [() => mapOf(TABLE.replace(',3.502,', ',35.02,')), 'invalid-input', /Point 3 .* out of line/],
  [() => mapOf(`${TABLE}0,80,2,14,2.2,0.8`), 'invalid-input', /R-line 2 .* twice/],
  [() => mapOf(`${TABLE}0,80,,14,2.2,0.8`), 'invalid-input', /"R-line" holds ""/],
  [() => mapOf(TABLE.replace('corrected flow', 'flow')), 'invalid-input', /the flow is not/],
  [() => mapOf(TABLE, {}, { inlet: { ...SEA_LEVEL, T: 300 } }), 'invalid-input', /use convertMap/],
])('%# is refused', (call, code, message) => expect(call).toRefuse(code, message));

test('the expected head does not jump where the nearest map changes', async () => {
  const against = [
    [280, 8e4],
    [320, 9e4],
  ].map(([T, head]) => {
    const line = {
      angularSpeed: 1000,
      volumeFlow: [1, 2],
      polytropicHead: [head, 0.8 * head],
      polytropicEfficiency: [0.8, 0.8],
    };
    return compressorMap({ gas: gas('methane'), inlet: { P: 10e5, T }, lines: [line] });
  });
  const lines = Array.from({ length: 41 }, (_, k) => `10,${280 + k},17,${340 + k},1.5,1000`);
  const log = ['P1 [bar],T1 [K],P2 [bar],T2 [K],flow [m3/s],speed [rad/s]', ...lines].join('\n');
  const heads = (await evaluateRows(log, { gas: 'methane', against })).rows.map(
    (one) => one['expected.polytropicHead [J/kg]'],
  );
  expect([heads[0], heads[40]]).toBeWholly([72e3, 81e3], 1e-6);
  expect(Math.max(...heads.slice(1).map((head, k) => Math.abs(head - heads[k])))).toBeLessThan(800);
});
