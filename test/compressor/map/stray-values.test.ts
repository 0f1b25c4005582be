import { compressorMap, gas, loadMap, mapPoint, saveMap } from 'realgas';
import { readCurves } from 'realgas/tables';
import { expect, test } from 'vitest';

const SOUND = { polytropicHead: [66e3, 64e3, 60e3, 54e3, 46e3], polytropicEfficiency: [0.78, 0.81, 0.82, 0.8, 0.75] };

function mapWith(change) {
  const line = { angularSpeed: 1047, volumeFlow: [1.1, 1.25, 1.4, 1.5, 1.65], ...SOUND, ...change };
  return compressorMap({ gas: gas('N2'), inlet: { P: 10e5, T: 300 }, lines: [line] });
}

test.each([
  ['polytropicHead', 0, 660e3, 'head', 1],
  ['polytropicHead', 0, 6.6e3, 'head', 2],
  ['polytropicHead', 2, 600e3, 'head', 3],
  ['polytropicHead', 2, 90e3, 'head', 3],
  ['polytropicHead', 2, 6e3, 'head', 4],
  ['polytropicEfficiency', 1, 0.18, 'efficiency', 1],
  ['polytropicEfficiency', 2, 0.28, 'efficiency', 4],
])('with %s[%i] mistyped as %d, a saved map opens whole and gives no point', (curve, at, value, name, point) => {
  const map = loadMap(saveMap(mapWith({ [curve]: SOUND[curve].with(at, value) })));
  const message = new RegExp(`^The ${name} .* its point ${point} of 5 `);
  expect([map.lines[0][curve][at], map.warnings.at(-1).message]).toEqual([
    expect.closeTo(value, 6),
    expect.stringMatching(message),
  ]);
  expect(() => mapPoint(map, { angularSpeed: 1047, volumeFlow: 1.3 })).toRefuse('invalid-input', message);
});

test('a hump before stall and a plunge at choke are no slips', () =>
  expect(
    mapWith({ polytropicHead: [60e3, 66e3, 60e3, 54e3, 15e3], polytropicEfficiency: [0.6, 0.81, 0.8, 0.82, 0.3] })
      .warnings,
  ).toEqual([]));

test('an empty cell that a curve bridges is noted', () =>
  expect(
    readCurves('speed [rpm],flow [m3/s],head [J/kg],efficiency [%]\n9000,1,9e4,80\n9000,2,8e4,\n9000,3,7e4,75').notes,
  ).toContain('"efficiency [%]" is drawn without its empty cells, on lines: 3.'));
