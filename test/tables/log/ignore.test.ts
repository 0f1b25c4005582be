import { evaluateRows, readCurves } from 'realgas/tables';
import { expect, test } from 'vitest';

// By Span and others' equation, nitrogen at 1 bar and 300 K has 1.1233 kg/m3.
test.each([
  ['a component', 'P [bar],T [K],N2,O2\n1,300,99,1', ['O2']],
  ['the twin of a quantity', 'P [bar],T [K],T [K],N2\n1,400,300,1', ['#2']],
  ['the name of a gas', 'P [bar],T [K],gas,fluid\n1,300,CO2,N2', ['gas']],
])('%s that is ignored is passed on unread', async (_, content, ignore) => {
  const { rows, notes } = await evaluateRows(content, { ignore });
  expect(rows[0]['rho [kg/m3]']).toBeCloseTo(1.1233, 4);
  expect(notes.at(-1)).toMatch(/^Passed on, but not used/);
});

test('a column to ignore must be there', () =>
  expect(evaluateRows('P [bar],T [K]\n1,300', { gas: 'N2', ignore: ['O2'] })).rejects.toThrow(
    /no column for `ignore: "O2"`/,
  ));

test('a curve that is ignored is not read', () => {
  const table = 'speed [rpm],flow [m3/s],head [J/kg],efficiency [%],power [kW]\n9000,1,9e4,80,n/a\n9000,2,7e4,75,n/a';
  expect(() => readCurves(table)).toThrow(/n\/a/);
  expect(readCurves(table, { ignore: ['power'] }).lines[0].polytropicHead).toEqual([9e4, 7e4]);
});

test('a column cannot be both named and ignored', () =>
  expect(evaluateRows('P [bar],TI\n1,300', { gas: 'N2', map: { T: 'TI:K' }, ignore: ['TI'] })).rejects.toThrow(
    /"TI" is both named/,
  ));

test('a lone analyser is the gas only if it reads the whole', async () => {
  const rowAt = async (share) => (await evaluateRows(`P [bar],T [K],O2 (%)\n1,300,${share}`)).rows[0];
  for (const share of [3.1, 1]) await expect(rowAt(share)).rejects.toThrow(/"O2 \(%\)" sum to .* not the whole gas/);
  expect((await rowAt(100)).status).toBe('ok');
});
