// No run loses a file: not an input, not an earlier result, and not a part of its own output.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test, vi } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { RunFiles } from '../../../apps/cli/src/files/run-files.js';
import { CLI, fails, ROOT, scratchFolder, succeeds } from '../../support/command.js';

const { folder, write } = scratchFolder();
const LOG = join(ROOT, 'examples/map/log.csv');
const MAP = join(ROOT, 'examples/map/map.json');
const ANALYSIS = 'Component,mol%\nmethane,90\nethane,10\n';
const EXPORT = 'export --for multall --P1 20bar --T1 300K --P2 30bar --nodes 20';
const at = (name) => join(folder, name);
const textOf = (path) => readFileSync(path, 'utf8');
const temporaries = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));
const inShell = (line) => spawnSync('sh', ['-c', line, process.execPath, CLI], { cwd: folder, encoding: 'utf8' });
const hasShell = process.platform !== 'win32';

describe('an input is never overwritten', () => {
  const lab = write('lab.csv', ANALYSIS);
  const saved = write('gas.json', '{ "methane": 1 }');
  const states = write('states.csv', 'P [bar],T [K]\n1,300\n');
  const configFor = (gas) => `--config ${write(`config-${gas}.json`, JSON.stringify({ gas }))}`;
  linkSync(states, at('hard.csv'));
  symlinkSync(states, at('soft.csv'));
  const acceptance = JSON.parse(textOf(join(ROOT, 'examples/acceptance/case.json')));
  acceptance.specified.gas = 'lab.csv';
  symlinkSync(lab, at('lab.html'));

  test.each([
    ['the log', `batch ${states} --gas N2 --out ${states}`, states],
    ['a hard link to it', `batch ${states} --gas N2 --out ${at('hard.csv')}`, states],
    ['a symbolic link to it', `batch ${states} --gas N2 --out ${at('soft.csv')}`, states],
    ["the config's analysis, by batch", `batch ${states} ${configFor('lab.csv')} --out ${lab}`, lab],
    ['the same when another gas is typed', `batch ${states} --gas N2 ${configFor('lab.csv')} --out ${lab}`, lab],
    ['the same by export', `${EXPORT} ${configFor('lab.csv')} --out ${lab}`, lab],
    ["the config's gas, by map", `map ${MAP} ${configFor('gas.json')} --out ${saved}`, saved],
    [
      "a case's analysis",
      `acceptance ${write('case.json', JSON.stringify(acceptance))} examples/acceptance/points.csv --report ${at('lab.html')}`,
      lab,
    ],
  ])('%s', (_, args, path) => {
    const before = textOf(path);
    fails(args, /never overwritten/);
    expect(textOf(path)).toBe(before);
  });

  test.runIf(hasShell).each(['states.csv >> states.csv', '--out states.csv < states.csv'])(
    'nor by a redirection: %s',
    (rest) => {
      expect(inShell(`"$0" "$1" batch --gas N2 ${rest}`).stderr).toMatch(/never overwritten/);
      expect(textOf(states)).toBe('P [bar],T [K]\n1,300\n');
    },
  );
});

describe('outputs are checked before the work', () => {
  // The work would be refused for another reason, so the message shows which came first.
  const batch = `batch ${write('empty.csv', '')}`;
  test('two in one file', () => {
    fails(`${batch} --format csv --out ${at('both.svg')} --plot ${folder}/./both.svg`, /the same file/);
    expect(existsSync(at('both.svg'))).toBe(false);
  });
  test('one that is read-only', () => {
    const path = write('locked.csv', 'precious');
    chmodSync(path, 0o444);
    fails(`${batch} --out ${path}`, /read-only/);
  });
  test('one in a missing folder', () => fails(`${batch} --plot ${at('no/such.svg')}`, /no such folder/));
  test('a folder', () => fails(`${batch} --format csv --out ${folder}`, /not an ordinary file/));
});

test('a workbook is replaced only if it holds nothing but results', async () => {
  const sheets = ['results', 'Budget'].map((sheet) => ({ sheet, data: [[1]] }));
  const path = write('book.xlsx', await writeWorkbook(sheets).toBuffer());
  fails(`batch ${LOG} --out ${path}`, /sheets that would be lost: "Budget"/);
  expect(await readSheet(path, 'Budget')).toEqual([[1]]);
  for (const units of ['si', 'us']) succeeds(`batch ${LOG} --out ${at('own.xlsx')} --units ${units}`);
  expect((await readSheet(at('own.xlsx')))[0]).toContain('work [Btu/lb]');
});

test('a file that is replaced keeps its permissions', () => {
  const path = write('private.csv', 'old');
  chmodSync(path, 0o600);
  succeeds(`batch ${LOG} --out ${path}`);
  expect([statSync(path).mode & 0o777, textOf(path).split('\n').length]).toEqual([0o600, 62]);
});

describe('a run that fails changes nothing', () => {
  test('where no row has results', () => {
    const out = write('earlier.csv', 'precious');
    fails(`batch test/fixtures/logs/no-good-row.csv --gas methane --out ${out}`, /No row has results.*I\/O Timeout/);
    expect(textOf(out)).toBe('precious');
  });

  test.runIf(hasShell).each([
    ['on standard output', `batch ${LOG} > short.csv`],
    ['of a calculation', `map ${MAP} --json > short.json`],
    ['in a file', `batch ${LOG} --out kept.csv`],
    [
      'in the second of two files',
      `batch ${write('one.csv', 'P1 [bar],T1 [K],P2 [bar],T2 [K]\n1,300,2,390\n')} --gas N2 --out kept.csv --plot p.svg`,
    ],
  ])('after a short write %s', (_, args) => {
    const kept = write('kept.csv', 'precious');
    const { status, stderr } = inShell(`ulimit -f 2; "$0" "$1" ${args}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: Cannot write .*larger than is allowed/m)]);
    expect([textOf(kept), temporaries()]).toEqual(['precious', []]);
  });

  test.each(['SIGINT', 'SIGTERM'])('%s ends it in the middle of a row', async (signal) => {
    write(
      'endless.mjs',
      `import { writeSync } from 'node:fs';
      import { soave } from ${JSON.stringify(join(ROOT, 'examples/soave-plugin/soave.mjs'))};
      export const endless = { ...soave, create() {
        writeSync(2, 'working');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
        writeSync(2, 'finished');
      } };`,
    );
    const config = write('endless.json', JSON.stringify({ plugins: ['./endless.mjs'] }));
    const out = write('interrupted.csv', 'precious');
    const child = spawn(process.execPath, [CLI, 'batch', LOG, '--model', 'soave', '--config', config, '--out', out]);
    let said = String(await once(child.stderr, 'data'));
    child.stderr.on('data', (more) => (said += more));
    child.kill(signal);
    expect([await once(child, 'close'), said]).toEqual([[null, signal], 'working']);
    expect([textOf(out), temporaries()]).toEqual(['precious', []]);
  });
});

test.runIf(hasShell)('a reader that leaves early does not cost the plot', () => {
  inShell(`"$0" "$1" batch ${LOG} --plot piped.svg | true`);
  expect(textOf(at('piped.svg'))).toMatch(/<\/svg>\n$/);
});

describe('a CSV file has the byte-order mark that Excel needs', () => {
  const logWith = (name, count) =>
    write('places.csv', `\uFEFFplace,P [bar],T [K]\n${'Oslo,1,300\n'.repeat(count)}${name},1,300\n`);
  const written = (log) => {
    succeeds(`batch ${log} --gas N2 --out ${at('marked.csv')}`);
    return textOf(at('marked.csv'));
  };
  test.each([0, 9000])('for a name after %d rows', (count) =>
    expect(written(logWith('Kårstø', count))).toMatch(/^\uFEFFplace,[^\uFEFF]*\nKårstø,1,300,[^\n]*\n$/),
  );
  test('but not for plain ASCII', () => expect(written(logWith('Bergen', 0))).toMatch(/^place,/));
  test.runIf(hasShell)('also by redirection', () => {
    inShell(`"$0" "$1" batch ${logWith('Kårstø', 0)} --gas N2 > redirected.csv`);
    expect(textOf(at('redirected.csv'))).toMatch(/^\uFEFFplace,[^\uFEFF]*$/);
  });
});

test('no output takes its place until all are whole on the disk', async () => {
  const [first, second] = ['first.csv', 'second.csv'].map((name) => write(name, 'precious'));
  const files = new RunFiles();
  for (const path of [first, second]) {
    files.addOutput(path);
    files.output(path).write('new');
  }
  vi.spyOn(files.output(second), 'copy').mockRejectedValue(new Error('The disk is full.'));
  await expect(files.commit()).rejects.toThrow(/full/);
  files.close();
  expect([textOf(first), textOf(second), temporaries()]).toEqual(['precious', 'precious', []]);
});
