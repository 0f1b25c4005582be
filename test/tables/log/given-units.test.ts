import { evaluateRows } from 'realgas/tables';
import { expect, test } from 'vitest';

/** The pressure in bar at which the row was evaluated, from the density of an ideal gas, with the rest of the result. */
async function read(content, P) {
  const { rows, notes, headings } = await evaluateRows(content, { gas: 'N2', model: 'ideal', map: { P } });
  return { ...rows[0], bar: Number(((rows[0]['rho [kg/m3]'] * 296.803 * 300) / 1e5).toFixed(3)), notes, headings };
}

test.each([
  ['Pressure (gauge),T [K]\n4,300', '#1:bar', 5.013],
  ['Pressure,T\nGauge,K\n4,300', '#1:bar', 5.013],
  ['Pressure (gauge),T [K]\n4,300', '#1:bara', 4],
  ['P,T\nbarg,K\n4,300', 'P:bara', 4],
])('%j with %s is at %d bar', async (content, P, bar) => expect((await read(content, P)).bar).toBe(bar));

test.each(['P [barg],T [K]\n4,300', 'P,T\nbarg,K\n4,300'])('a plain bar for the barg of %j is refused', (content) =>
  expect(read(content, 'P:bar')).rejects.toThrow(/the file says .*barg.*bar\(g\).*bar\(a\)/),
);

test("a unit that overrules the heading's is recorded in the notes and in the row", async () => {
  const { bar, status, reason, notes } = await read('P [bar],T [K]\n4,300', 'P:barg');
  expect([bar, status, reason]).toEqual([5.013, 'ok', '"P [bar]" is read in barg, as was asked.']);
  expect(notes.join()).toContain('P from "P [bar]" in barg');
});

test.each([
  ['4 bar', 5.013],
  ['400 kPa', 5.013],
  ['4 bara', 4],
])('among gauge pressures, the cell %j is at %d bar', async (cell, bar) =>
  expect(await read(`P,T [K]\n${cell},300`, 'P:barg')).toMatchObject({ bar, status: 'ok' }),
);

test('a column that is named keeps the group in its heading', async () => {
  const content =
    'Suction,Suction,Discharge,Discharge\nPressure,Temperature,Pressure,Temperature\nbar,K,bar,K\n1,300,2,380';
  const { headings } = await evaluateRows(content, { gas: 'N2', map: { P1: '#1:barg' } });
  expect(headings[0]).toBe('Suction Pressure [bar]');
});
