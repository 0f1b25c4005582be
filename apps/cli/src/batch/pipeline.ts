import { setImmediate } from 'node:timers/promises';
import type { BlockResult, Evaluator, Task } from '@realgas/tables/internal';
import type { Piscina } from 'piscina';

/** Workers take about this long to start, so a shorter run is quicker without them. */
const MILLISECONDS_BEFORE_WORKERS = 250;

async function startPool(workerData: object, workers: number): Promise<Piscina<Task, BlockResult>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: new URL('batch-worker.js', import.meta.url).href,
    workerData,
    minThreads: workers,
    maxThreads: workers,
    // Rows die young, so a small nursery keeps the memory low at little cost.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
}

/** The results of all blocks, in order. Only a few are in flight, so memory does not grow with the file. */
export async function* evaluateBlocks(
  tasks: AsyncIterable<Task>,
  evaluator: Evaluator,
  workers: number,
  workerData: object,
): AsyncGenerator<BlockResult> {
  const started = performance.now();
  const inFlight: Promise<BlockResult>[] = [];
  let pool: Piscina<Task, BlockResult> | undefined;
  try {
    for await (const task of tasks) {
      if (!pool && workers > 0 && performance.now() - started > MILLISECONDS_BEFORE_WORKERS)
        pool = await startPool(workerData, workers);
      if (pool) {
        const result = pool.run(task);
        // When the run stops early, the blocks still in flight are dropped.
        result.catch(() => {});
        inFlight.push(result);
        if (inFlight.length > 3 * workers) yield await (inFlight.shift() as Promise<BlockResult>);
      } else {
        yield evaluator.run(task);
        // Lets a signal be handled.
        await setImmediate();
      }
    }
    for (const result of inFlight) yield await result;
  } finally {
    await pool?.destroy();
  }
}
