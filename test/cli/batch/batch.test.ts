import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { progressLines } from '../../../apps/cli/src/batch/progress.js';
import { threadsFor } from '../../../apps/cli/src/batch/threads.js';
import { formatResult } from '../../../packages/tables/src/sink/formats.js';
import { CLI, fails, realgas, scratchFolder, succeeds } from '../../support/command.js';
import { between } from '../../support/gases.js';

const { folder, write } = scratchFolder();
const parse = (csv) => Papa.parse(csv.trimEnd(), { header: true }).data;
const rowsOf = (content, options) => parse(succeeds(`batch ${write('in.csv', content)} ${options}`.trim()));
const COMPRESSOR = 'note,P1 [bar],T1 [K],P2 [bar],T2 [K],flow [kg/s]\n';

/** Long enough to reach the workers, with quoted line breaks across the blocks. */
const LONG = write(
  'long.csv',
  COMPRESSOR +
    Array.from({ length: 12_000 }, (_, i) => `"row\n""${i}""",${i % 1000 ? 30 + i / 1e3 : 'Bad'},320,90,420,2\n`).join(
      '',
    ),
);

describe('jobs', () => {
  test('states, with the composition by mass from the row', () => {
    const [row] = rowsOf('P [Pa],T [K],H2 [wt%],N2 [wt%]\n101325,300,100,\n', '--model peng-robinson');
    expect(+row['rho [kg/m3]']).toBeCloseTo(0.0818663, 7);
  });

  test('static to total from the components of the velocity, and back', () => {
    const [row] = rowsOf(
      `Pressure [Pa],Temperature [K],Density [kg/m^3],Velocity u [m s^-1],Velocity v [m/s],Velocity w [m/s]\n8580430,311.491,1,${0.6 * 245.2},0,${-0.8 * 245.2}\n`,
      '--gas CO2',
    );
    expect(+row['total.P [Pa]']).toBeNear(25416009.641, 1e-8);
    const [back] = rowsOf('P0 [Pa],T0 [K],velocity [m/s]\n25416009.641,363.302299236,245.2\n', '--gas CO2 --units si');
    expect(+back['static.P [bar]']).toBeNear(85.8043, 1e-8);
  });

  test('several models side by side', () => {
    const [row] = rowsOf(`${COMPRESSOR}Hunt 4,75.85,309.98,413.71,459.98,2\n`, '--gas CO2 --model all');
    expect(+row['helmholtz.power [W]']).toBeNear(2 * 124838.208998, 1e-8);
    expect(+row['peng-robinson.polytropicEfficiency']).toBeCloseTo(0.684146, 4);
    expect(+row['pseudo-perfect.isentropicHead [J/kg]']).toBeNear(+row['helmholtz.isentropicHead [J/kg]'], 0.15);
  });

  test("fits the pseudo-perfect model to the config's source, as a single state does", () => {
    const config = write('source.json', JSON.stringify({ model: 'pseudo-perfect', options: { source: 'aungier' } }));
    const [row] = rowsOf('P [bar],T [K]\n100,400\n', `--gas CO2 --config ${config}`);
    const single = JSON.parse(succeeds('state CO2 --P 100bar --T 400K --model pseudo-perfect --source aungier --json'));
    expect(+row['rho [kg/m3]']).toBeNear(single.rho, 1e-12);
  });
});

describe('bad rows', () => {
  const path = write(
    'bad.csv',
    `${COMPRESSOR}a,30,320,90,420,2\nb,Bad,320,90,420,2\nc,30,I/O Timeout,90,420,2\nd,30,,90,420,2\ne,30,320,30,320,0\nf,40,230,90,300,2\ng,30,320,90,400,2\nh,30,320,90,420,2,5\ni,30,320,90,420,2\n`,
  );

  test.each(['path', 'sandberg-colby'])('keep their place with a status and a reason (%s)', (method) => {
    const { stdout, stderr, status } = realgas(`batch ${path} --gas ekofisk --method ${method}`);
    const rows = parse(stdout);
    expect(rows.map((row) => `${row.note} ${row.status}`)).toEqual([
      'a ok',
      'b bad-value',
      'c bad-value',
      'd bad-value',
      'e stopped',
      'f two-phase',
      'g entropy-falls',
      'h bad-value',
      'i ok',
    ]);
    expect(rows[2]).toMatchObject({ reason: expect.stringContaining('I/O Timeout'), polytropicEfficiency: '' });
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining('9 rows: 2 ok, 4 bad-value, 1 stopped, 1 two-phase, 1 entropy-falls'),
    ]);
  });

  test('stop a strict run, which leaves an existing file intact', () => {
    const out = write('kept.csv', 'precious');
    fails(`batch ${path} --gas ekofisk --strict --out ${out}`, /line 3: .*"Bad"/);
    expect(readFileSync(out, 'utf8')).toBe('precious');
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

describe('output', () => {
  const risky = ['=1+1', '+cmd', '@SUM(A1)', '-2+3', ' =x', '-5.5', 'a;=b'];
  const path = write('risky.csv', `=note,P [bar],T [degC]\n${risky.map((note) => `${note},1,-20\n`).join('')}`);

  test('text cannot become a formula in CSV, and negative numbers stay numbers', () => {
    const rows = parse(succeeds(`batch ${path} --gas CO2`));
    expect(rows.map((row) => row["'=note"])).toEqual(["'=1+1", "'+cmd", "'@SUM(A1)", "'-2+3", "' =x", '-5.5', 'a;=b']);
    expect([rows[0]['T [degC]'], rows[0]['h [J/kg]'][0]]).toEqual(['-20', '-']);
  });

  test('nor in a workbook', async () => {
    const out = join(folder, 'out.xlsx');
    succeeds(`batch ${path} --gas CO2 --out ${out}`);
    const [, ...rows] = await readSheet(out, { trim: false });
    expect(rows.map(([note]) => note)).toEqual(risky.with(5, -5.5));
    expect(rows[0][2]).toBe(-20);
    expect(strFromU8(unzipSync(readFileSync(out))['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });

  test('numbers keep 15 digits', () => {
    fc.assert(
      fc.property(between(-3, 11), fc.constantFrom(1, -1), fc.boolean(), (digits, sign, round) => {
        const value = sign * (round ? Math.round(10 ** digits * 4) / 4 : 10 ** digits);
        expect(Number(formatResult(value))).toBeNear(value, 6e-15);
      }),
      { numRuns: 5000 },
    );
    expect([0.5, 100, 9.999999999999998, 12.0000001].map(formatResult)).toEqual(['0.5', '100', '10', '12.0000001']);
  });

  test('to a closed pipe ends the run quietly', async () => {
    const child = spawn(process.execPath, [CLI, 'batch', LONG, '--gas', 'CO2']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([stderr.join(''), code]).toEqual(['', 0]);
  });
});

test('progress goes to a log as a line every ten seconds', () => {
  const said = [];
  let now = 0;
  const { update } = progressLines(
    (rows) => rows / 100,
    (line) => said.push(line),
    () => now,
  );
  for (let rows = 1; rows <= 25; rows++) {
    now += 1000;
    update(rows);
  }
  expect(said).toEqual(['10 rows so far: 10 %, about 90 s left.', '20 rows so far: 20 %, about 80 s left.']);
});

test.each([
  ['a long run on eight cores', undefined, 8, 300, 0.5, true],
  ['a short run', undefined, 8, 200, 0, false],
  ['one core', undefined, 1, 9000, 0, false],
  ['two cores, with 3 s left', undefined, 2, 3000, 0.5, false],
  ['two cores, with 9 s left', undefined, 2, 3000, 0.25, true],
  ['two cores, with 9 s left at a cold pace', undefined, 2, 1000, 0.1, false],
  ['two cores and a huge file', undefined, 2, 300, 0.001, true],
  ['two cores and a pipe', undefined, 2, 3000, 0, true],
  ['two cores, when asked for', 2, 2, 300, 0.5, true],
])('workers start only where they repay it: %s', (_, asked, cores, elapsed, share, start) => {
  expect(threadsFor(asked, cores, false).areWorthStarting(elapsed, share)).toBe(start);
});

test("workers give the rows in order, identical to one thread's, also with a project's plugin", () => {
  const run = (workers) =>
    succeeds(
      `batch ${LONG} --config examples/soave-plugin/realgas.config.json --model soave,helmholtz --workers ${workers}`,
    );
  const alone = run(0);
  expect(parse(alone).map(({ note }) => note)).toEqual(Array.from({ length: 12_000 }, (_, i) => `row\n"${i}"`));
  expect(run(2) === alone).toBe(true);
});

test.each([
  ['a line that is too long', `${COMPRESSOR}${'x'.repeat(3e6)}`, /line 2 is longer than the limit/],
  ['too many columns', `P [bar],T [K]${',x'.repeat(20_000)}\n1,300\n`, /limit is 16384/],
  ['a quote that is never closed', `${COMPRESSOR}"a,30,320,90,420,2\nb,30,320,90,420,2\n`, /line 2: a quoted cell/],
  ['a damaged workbook', Buffer.from('PK\x03\x04 and no more'), /Cannot read the workbook/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as XLSX/],
  ['an empty file', '', /is empty/],
])('%s is refused', (_, content, message) => fails(`batch ${write('limit.dat', content)} --gas CO2`, message));
