import type { BlockResult, Task } from '@realgas/tables/internal';
import { loadProject } from '@realgas/toolkit/config';
import { type Plan, runnerFor } from '@realgas/toolkit/row-gases';
import { workerData } from 'piscina';
import { withFlags } from '../flag-names.js';

const { plan, configPath }: { plan: Plan; configPath: string | undefined } = workerData;
const runner = runnerFor(await loadProject({ path: configPath }), plan, withFlags);

export default function evaluateBlock(task: Task): BlockResult {
  return runner.run(task);
}
