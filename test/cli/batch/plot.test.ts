import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fails, scratchFolder, succeeds } from '../../support/command.js';

const { folder, write } = scratchFolder();
const plot = join(folder, 'trend.svg');

test("a log's performance is drawn in the user's units, without a row that cannot be", () => {
  // For this perfect gas a pressure ratio of 2 has an efficiency of 0.2857 ln 2/ln(T2/T1): 83.8 % and 75.5 % here.
  const rows = [380, 390, 303].map((T2, i) => `2025-03-0${i + 1},1,300,2,${T2},10`);
  const log = write('log.csv', ['day,P1 [bar],T1 [K],P2 [bar],T2 [K],flow [kg/s]', ...rows].join('\n'));
  succeeds(`batch ${log} --gas air --model ideal --gamma 1.4 --plot ${plot}`);
  const texts = [...readFileSync(plot, 'utf8').matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text).join('|');
  expect(texts).toContain('Of 3 rows, 2 are drawn.');
  expect(texts).toMatch(/\|67\.\d\|.*kJ\/kg.*2025-03-01 to 2025-03-02.*\|76\|[\d|]*83\|%.*\|820\|.*\|900\|kW/);
});

test('states have no such plot', () =>
  fails(`batch ${write('states.csv', 'P [bar],T [K]\n1,300')} --gas N2 --plot ${plot}`, /--plot draws a compressor's/));
