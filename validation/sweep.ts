// Round trips from P,T or a quality through every other input pair. Usage: sweep [--trips N] [--seed N] [--model ID]
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { roundTrips, subjects, type Tally, TOLERANCE } from './round-trips.js';
import { hasShared } from './shared.js';
import { printTable } from './support.js';

interface Job {
  readonly trips: number;
  readonly seed: number;
  readonly model: string | undefined;
  readonly shard: number;
  readonly shards: number;
}

const emptyTally = (): Tally => ({ trips: 0, hard: 0, twoPhase: 0, twins: 0, worst: 0, problems: [] });

function runShard({ trips, seed, model, shard, shards }: Job): Map<string, Tally> {
  const all = subjects().filter((subject) => model === undefined || subject.model === model);
  const tallies = new Map<string, Tally>();
  all.forEach((subject, i) => {
    // Whole gases go to a thread, so that each gets its share of the costly models.
    if (Math.floor(i / 7) % shards !== shard) return;
    const tally = tallies.get(subject.model) ?? emptyTally();
    tallies.set(subject.model, tally);
    roundTrips(subject, trips / all.length, seed * 1_000_003 + i * 7919, tally);
  });
  return tallies;
}

async function main(): Promise<void> {
  const options = {
    trips: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: '1' },
    model: { type: 'string' },
  } as const;
  const { values } = parseArgs({ options });
  const shards = availableParallelism();
  const started = performance.now();
  const results = await Promise.all(
    Array.from({ length: shards }, (_, shard) => {
      const job: Job = { trips: Number(values.trips), seed: Number(values.seed), model: values.model, shard, shards };
      const worker = new Worker(new URL(import.meta.url), { workerData: job });
      return new Promise<Map<string, Tally>>((resolve, reject) =>
        worker.once('message', resolve).once('error', reject),
      );
    }),
  );
  const parts = results.flatMap((tallies) => [...tallies]);
  const rows = [...new Set(parts.map(([name]) => name)), 'all'].map((model) => {
    const own = parts.filter(([name]) => name === model || model === 'all').map(([, tally]) => tally);
    const sum = (value: (tally: Tally) => number) => own.reduce((total, tally) => total + value(tally), 0);
    const counts = [
      sum((t) => t.trips),
      sum((t) => t.hard),
      sum((t) => t.twoPhase),
      sum((t) => t.twins),
      sum((t) => t.problems.length),
    ];
    return [model, ...counts.map(String), Math.max(...own.map(({ worst }) => worst)).toExponential(1)];
  });
  printTable(
    [
      'model',
      'round trips',
      'near critical or dew line',
      'two-phase',
      'second solution',
      'failed or wrong',
      'worst error',
    ],
    rows,
  );
  const problems = parts.flatMap(([model, tally]) => tally.problems.map((problem) => `${model} ${problem}`));
  for (const problem of problems) console.error(problem);
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(
    `Seed ${values.seed}, tolerance ${TOLERANCE}, ${hasShared ? "NIST's 200 gases" : 'the presets as mixtures'}, ${seconds} s.`,
  );
  process.exitCode = problems.length > 0 ? 1 : 0;
}

if (isMainThread) await main();
else parentPort?.postMessage(runShard(workerData));
