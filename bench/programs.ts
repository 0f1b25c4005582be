import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { evaluateCompression, gas } from 'realgas';
import { findPython } from '../scripts/python.mjs';
import { publishedCases } from '../validation/published-cases.js';
import { printTable } from '../validation/support.js';
import { inTurn, milliseconds, uniform } from './timing.js';

function node(...args: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** To be run first, while nothing is compiled or cached yet. */
export function publishedCaseRows(): string[][] {
  const cases = publishedCases();
  const all = () =>
    cases.reduce(
      (sum, { composition, inlet, outlet }) => sum + evaluateCompression(gas(composition), inlet, outlet).work,
      0,
    );
  const cold = milliseconds(all);
  return [
    ['the 70 compressor cases by `path`, gases built included', `${inTurn([all])[0].toFixed(0)} ms`],
    ['the same as the first work of a process', `${cold.toFixed(0)} ms`],
  ];
}

export function startUpRow(): string[] {
  const [command, empty] = inTurn(
    [() => node('dist/cli.js', 'state', 'CO2', '--P', '77bar', '--T', '32degC').length, () => node('-e', '0').length],
    3000,
  );
  return ['start-up of `realgas state`, above an empty Node', `${(command - empty).toFixed(0)} ms`];
}

export function bundleRow(): string[] {
  const contents = `import { createPureGas, totalState } from '@realgas/core';
    import { pengRobinson } from '@realgas/eos-peng-robinson';
    import { carbonDioxide } from '@realgas/fluids';
    const co2 = createPureGas(pengRobinson, carbonDioxide);
    console.log(totalState(co2, co2.state({ P: 1e7, T: 400 }), { velocity: 100 }));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    tsconfig: 'tsconfig.json',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return [
    'core, Peng-Robinson and one fluid, gzipped',
    `${(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1)} kB`,
  ];
}

export function python(): void {
  const name = findPython('numpy');
  console.log(name ? '| from Python | time |\n| --- | --: |' : 'There is no Python with numpy to time.\n');
  if (!name) return;
  node('scripts/run.mjs', 'wheel');
  spawnSync(name, ['bench/python.py'], { env: { ...process.env, PYTHONPATH: 'python' }, stdio: 'inherit' });
}

const LOG_RANGES = [
  [7, 10],
  [3700, 3850],
  [80, 84],
  [8350, 8500],
  [5300, 5450],
  [5650, 5750],
  [11700, 11760],
];

/** A log in the shape and range of a real one. */
function writePlantLog(path: string, rows: number): void {
  const file = openSync(path, 'w');
  writeSync(file, 'time,TI-1,PI-1,TI-2,PI-2,FI-1,FI-2,SI-1\n');
  const block = 10_000;
  for (let start = 0; start < rows; start += block) {
    const columns = LOG_RANGES.map(([low, high], k) => uniform(low, high, start + 7919 * k, block));
    const timeAt = (i: number) => new Date(1618480800000 + 1000 * (start + i)).toISOString().slice(0, 19);
    writeSync(
      file,
      Array.from(
        { length: block },
        (_, i) => `${timeAt(i)},${columns.map((values) => values[i].toPrecision(7)).join()}\n`,
      ).join(''),
    );
  }
  closeSync(file);
}

/** A run reads the plant log of its size, or the file that an earlier run wrote. */
export function batchRuns(runs: readonly (readonly [size: number, from?: string, to?: string])[]): void {
  const folder = mkdtempSync(join(tmpdir(), 'realgas-bench-'));
  // On Linux the peak of resourceUsage is inherited from this process, so memory is sampled instead.
  const reportMemory =
    'data:text/javascript,let peak=0;setInterval(()=>{peak=Math.max(peak,process.memoryUsage.rss())},20).unref();process.on("exit",()=>console.error("peak",peak))';
  const options =
    '--gas methane=90,ethane=6,propane=2,N2=1,CO2=1 --map T1=TI-1:degC,P1=PI-1:kPa,T2=TI-2:degC,P2=PI-2:kPa,flow=FI-1:m3/h';
  try {
    const rows = runs.map(([size, from = 'log.csv', to = 'out.csv']) => {
      if (from === 'log.csv') writePlantLog(join(folder, from), size);
      const start = performance.now();
      const notes = node(
        '--import',
        reportMemory,
        'dist/cli.js',
        'batch',
        join(folder, from),
        '--out',
        join(folder, to),
        ...options.split(' '),
      );
      if (!notes.includes(`${size} ok`)) throw new Error(notes);
      const peak = Math.max(...[...notes.matchAll(/peak (\d+)/g)].map(([, bytes]) => Number(bytes)));
      return [
        `${size.toExponential(0)}, ${extname(from)} to ${extname(to)}`,
        `${((performance.now() - start) / 1000).toFixed(1)} s`,
        `${(peak / 1e6).toFixed(0)} MB`,
      ];
    });
    printTable(['plant-log rows, GERG-2008, path', 'time', 'peak memory'], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
