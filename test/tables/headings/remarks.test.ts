// What a file states around its columns is obeyed, or refused where it is unclear. Each is held against the same
// statement in the headings, and the headings against an ideal gas in pipeline.test.ts.
import { evaluateRows } from 'realgas/tables';
import { describe, expect, test } from 'vitest';
import { json } from '../../support/command.js';

const HEADER = 'P1 [bar],T1 [degC],P2 [bar],T2 [degC],flow [m3/h]';
const ROW = '4,20,8,95,3600';
const rowsOf = async (text, options) =>
  (await evaluateRows(text.replaceAll(' | ', '\n'), { gas: 'N2', model: 'ideal', ...options })).rows;
const readingOf = async (text, options) => {
  const [row] = await rowsOf(text, options);
  return [row.pressureRatio, row['massFlow [kg/s]'], row.status];
};
/** Of nitrogen as an ideal gas, at 1 m3/s. */
const massFlowAt = (P, T) => expect.closeTo((P * 0.0280134) / (8.314462618 * T), 4);
const gaugeFrom = (atmosphere) => [
  expect.closeTo((8e5 + atmosphere) / (4e5 + atmosphere), 9),
  massFlowAt(4e5 + atmosphere, 293.15),
  'ok',
];
const ABSOLUTE = gaugeFrom(0);
const placesOf = (remark, header = HEADER) => [
  `${remark} | ${header} | ${ROW}`,
  `K-101 | ${remark} |  | ${header} | ${ROW}`,
  `${header} | ${ROW} |  | ${remark}`,
];
const expectEverywhere = async (texts, expected) => {
  for (const text of texts) expect(await readingOf(text), text).toEqual(expected);
};

describe('gauge', () => {
  test.each([
    'Pressures are gauge',
    'Note: all pressures in barg.',
    'Test 3; gauge pressures',
    'Pressures:,gauge',
    'All readings gauge',
  ])('%s', (remark) => expectEverywhere(placesOf(remark), gaugeFrom(101325)));
  test.each([
    'Gauge 2',
    'Design pressure 100 barg',
    'Pressures are absolute',
    'Standard impeller',
    'Flow to ISO standard 5167',
  ])('%s changes nothing', (remark) => expectEverywhere(placesOf(remark), ABSOLUTE));
  test.each([
    'Suction pressure is gauge',
    '"Pressures are gauge, except P2"',
    'Pressures are not gauge',
    'All pressures in psig',
    'Run at 4 barg',
    'Pressures are gauge; pressures are absolute',
  ])('%s is refused, until the units are given', async (remark) => {
    for (const text of placesOf(remark)) {
      for (const map of [undefined, { P1: ':bar' }])
        await expect(rowsOf(text, { map }), text).rejects.toThrow(/the file says/);
      expect(await readingOf(text, { map: { P1: ':bara', P2: ':bar(a)' } })).toEqual(ABSOLUTE);
    }
  });
  test('leaves a column that says it is absolute', async () =>
    expect(await readingOf(placesOf('Pressures are gauge', HEADER.replaceAll('bar', 'bara'))[0])).toEqual(ABSOLUTE));
  test("holds for a plant's tags", async () => {
    const map = { P1: 'PI-101:bar', T1: 'TI-101:degC', P2: 'PI-102:bar', T2: 'TI-102:degC', flow: 'FI-101:m3/h' };
    const [text] = placesOf('Pressures are gauge', 'PI-101,TI-101,PI-102,TI-102,FI-101');
    expect(await readingOf(text, { map })).toEqual(gaugeFrom(101325));
  });
  test('holds for a data sheet', async () =>
    expect(
      await readingOf('All pressures are gauge | P1,bar,4 | T1,degC,20 | P2,bar,8 | T2,degC,95 | flow,m3/h,3600'),
    ).toEqual(gaugeFrom(101325)));
  test.each([
    ['between the rows', `${HEADER} | ${ROW} | Pressures are gauge | ${ROW}`],
    ['after more rows than are looked at first', `${HEADER} | ${`${ROW} | `.repeat(1300)}Pressures are gauge`],
  ])('stops the run where it stands %s', (_, text) => expect(rowsOf(text)).rejects.toThrow(/line \d+: .*gauge/));
  test('turns the verdict on a test', () => {
    const found = json('acceptance test/fixtures/acceptance/gauge-title.json test/fixtures/acceptance/gauge-title.csv');
    expect(found.verdicts.find(({ name }) => name === 'polytropicEfficiency')).toMatchObject({
      outcome: 'missed',
      value: expect.closeTo(0.704, 3),
    });
  });
});

describe('the atmosphere', () => {
  const GAUGES = HEADER.replaceAll('bar', 'barg');
  test.each([
    'Barometer 0.82 bar',
    'Barometric pressure: 820 mbar',
    'Patm = 82 kPa(a)',
    'Ambient pressure,0.82,bar',
    'Barometer [hPa],820',
    '"Barometer 0,82 bar"',
  ])('%s', (remark) => expectEverywhere(placesOf(remark, GAUGES), gaugeFrom(82e3)));
  test.each(['Barometer 0.82', 'Barometer 820 bar', 'Site elevation 1800 m'])('%s needs the option', async (remark) => {
    const [text] = placesOf(remark, GAUGES);
    await expect(rowsOf(text)).rejects.toThrow(/Give the barometric pressure as `atmosphere`/);
    expect(await readingOf(text, { atmosphere: 82e3 })).toEqual(gaugeFrom(82e3));
  });
  test('cannot be given as another', () =>
    expect(rowsOf(placesOf('Barometer 0.82 bar', GAUGES)[0], { atmosphere: 101325 })).rejects.toThrow(
      /also given as 101325 Pa/,
    ));
  test('is idle beside absolute pressures', () => expectEverywhere(placesOf('Barometer 0.82'), ABSOLUTE));
});

describe('a volume flow', () => {
  test.each([
    ['Flows at standard conditions', HEADER, 101325, 288.15],
    ['Flows at normal conditions', HEADER, 101325, 273.15],
    ['Flows at standard conditions (20 °C and 1 bar)', HEADER, 1e5, 293.15],
    ['Standard conditions: 20 degC', HEADER.replace('m3/h', 'Sm3/h'), 101325, 293.15],
    ['Standard conditions: 20 degC', HEADER.replace('m3/h', 'Nm3/h'), 101325, 273.15],
  ])('%s, over %s', (remark, header, P, T) => expectEverywhere(placesOf(remark, header), [2, massFlowAt(P, T), 'ok']));
  test.each([
    placesOf('Standard conditions: 15 degC')[0],
    placesOf('Flow meter at the discharge')[0],
    `${HEADER.replace('flow', 'Normal flow')} | ${ROW}`,
  ])('is not used where it is unclear: %s', async (text) =>
    expect(await readingOf(text)).toEqual([2, undefined, 'warning']),
  );
});

test.each([
  ['m3/d', /#5:Sm3\/d.*#5:Nm3\/d.*#5:Am3\/d/],
  ['cfm', /#5:Scfm.*#5:Acfm/],
])('an unclear flow in %s is offered units of that size', async (unit, offers) =>
  expect((await rowsOf(`${HEADER.replace('flow [m3/h]', `Normal flow [${unit}]`)} | ${ROW}`))[0].reason).toMatch(
    offers,
  ),
);

describe('a humidity', () => {
  const log = (heading, P = 1) => `P1 [bar],T1 [degC],P2 [bar],T2 [degC],${heading} | ${P},35,${2 * P},115,90`;
  const efficiencyOf = async (text, options) =>
    (await rowsOf(text, { gas: 'air', model: undefined, ...options }))[0].polytropicEfficiency;
  test.each(['Relative humidity [%]', 'Ambient RH [%]', 'Inlet humidity [%]'])(
    '%s is that of air from the atmosphere',
    async (heading) => expect(await efficiencyOf(log(heading))).toBeCloseTo(0.849, 3),
  );
  test('is left out when it is ignored', async () =>
    expect(await efficiencyOf(log('RH [%]'), { ignore: ['RH'] })).toBeCloseTo(0.856, 3));
  test.each([
    ['of another gas', log('RH [%]'), 'CO2'],
    ['of compressed air', log('RH [%]', 6), 'air'],
    ['beside an ambient temperature', log('Ambient RH [%],Ambient temperature [degC]').replace(/$/, ',5'), 'air'],
  ])('%s is refused', (_, text, gas) => expect(rowsOf(text, { gas })).rejects.toThrow(/not clear whose humidity/));
  test.each([
    ['the weather beside another gas', log('Ambient RH [%]')],
    ['one beside a pipeline', log('RH [%]', 40)],
  ])('%s is passed on', async (_, text) =>
    expect(await efficiencyOf(text, { gas: 'methane' })).toBe(
      await efficiencyOf(text, { gas: 'methane', ignore: ['#5'] }),
    ),
  );
});
