// Round trips through every input pair, and independent checks of the phases of mixtures.
// Usage: sweep [--trips N] [--seed N] [--model ID] [--only TEXT]. The checks grow with the trips; `--only` picks
// the parts whose name has that text.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import type { Findings } from './gibbs-hull.js';
import { phaseChecks } from './phase-checks.js';
import { roundTrips, subjects, type Tally, TOLERANCE } from './round-trips.js';
import { printTable, seededRandom } from './support.js';

interface Job {
  readonly trips: number;
  readonly seed: number;
  readonly model: string | undefined;
  readonly only: string;
  readonly shard: number;
  readonly shards: number;
}

interface Results {
  readonly tallies: [model: string, Tally][];
  readonly findings: [check: string, model: string, Findings][];
}

const WHOLE_SWEEP = 1e6;

const emptyTally = (): Tally => ({ trips: 0, hard: 0, twoPhase: 0, twins: 0, refused: 0, worst: 0, problems: [] });

function runShard({ trips, seed, model, only, shard, shards }: Job): Results {
  const isChosen = (item: { model: string }, name: string) =>
    (model ?? item.model) === item.model && name.includes(only);
  // Runs of seven go to a thread, so that each gets its share of the costly models.
  const isOwn = (i: number) => Math.floor(i / 7) % shards === shard;
  const seedOf = (i: number) => seed * 1_000_003 + i * 7919;
  // Half of the imposed phases of a hull do not exist, and their stack traces would take most of its time.
  Error.stackTraceLimit = 0;
  const results: Results = { tallies: [], findings: [] };
  const all = subjects().filter((subject) => isChosen(subject, 'round trips'));
  all.forEach((subject, i) => {
    if (!isOwn(i)) return;
    const tally = emptyTally();
    roundTrips(subject, trips / all.length, seedOf(i), tally);
    results.tallies.push([subject.model, tally]);
  });
  phaseChecks().forEach((check, i) => {
    if (!(isOwn(i) && isChosen(check, check.name))) return;
    const findings: Findings = { states: 0, split: 0, refused: 0, problems: [] };
    check.run(trips / WHOLE_SWEEP, seededRandom(seedOf(i)), findings);
    results.findings.push([check.name, check.model, findings]);
  });
  return results;
}

const sumOf = <T>(items: readonly T[], value: (item: T) => number) =>
  String(items.reduce((total, item) => total + value(item), 0));

function printRoundTrips(tallies: Results['tallies']): void {
  const rows = [...new Set(tallies.map(([name]) => name)), 'all'].map((model) => {
    const own = tallies.filter(([name]) => name === model || model === 'all').map(([, tally]) => tally);
    const counts = (['trips', 'hard', 'twoPhase', 'twins', 'refused'] as const).map((name) =>
      sumOf(own, (tally) => tally[name]),
    );
    const worst = Math.max(...own.map((tally) => tally.worst));
    return [model, ...counts, sumOf(own, ({ problems }) => problems.length), worst.toExponential(1)];
  });
  const counted = [
    'round trips',
    'near critical or dew line',
    'two-phase',
    'second solution',
    'refused',
    'failed or wrong',
  ];
  printTable(['model', ...counted, 'worst error'], rows);
}

function printPhaseChecks(findings: Results['findings']): void {
  const labelOf = ([check, model]: Results['findings'][number]) => `${check}, ${model}`;
  const rows = [...new Set(findings.map(labelOf))].sort().map((label) => {
    const own = findings.filter((entry) => labelOf(entry) === label).map(([, , found]) => found);
    return [
      label,
      sumOf(own, (f) => f.states),
      sumOf(own, (f) => f.split),
      sumOf(own, (f) => f.refused),
      sumOf(own, (f) => f.problems.length),
    ];
  });
  printTable(['check', 'states', 'with several phases', 'refused', 'failed or wrong'], rows);
}

async function main(): Promise<void> {
  const options = {
    trips: { type: 'string', default: String(WHOLE_SWEEP) },
    seed: { type: 'string', default: '1' },
    model: { type: 'string' },
    only: { type: 'string', default: '' },
  } as const;
  const { trips, seed, model, only } = parseArgs({ options }).values;
  const shards = availableParallelism();
  const started = performance.now();
  const results = await Promise.all(
    Array.from({ length: shards }, (_, shard) => {
      const job: Job = { trips: Number(trips), seed: Number(seed), model, only, shard, shards };
      const worker = new Worker(new URL(import.meta.url), { workerData: job });
      return new Promise<Results>((resolve, reject) => worker.once('message', resolve).once('error', reject));
    }),
  );
  const [tallies, findings] = [results.flatMap((part) => part.tallies), results.flatMap((part) => part.findings)];
  if (tallies.length > 0) printRoundTrips(tallies);
  if (findings.length > 0) printPhaseChecks(findings);
  const problems = [
    ...tallies.flatMap(([name, tally]) => tally.problems.map((problem) => `${name} ${problem}`)),
    ...findings.flatMap(([, , found]) => found.problems),
    ...(tallies.length + findings.length === 0 ? ['No part of the sweep has that model and name.'] : []),
  ];
  for (const problem of problems) console.error(problem);
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(`Seed ${seed}, tolerance ${TOLERANCE}, ${seconds} s.`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

if (isMainThread) await main();
else parentPort?.postMessage(runShard(workerData));
